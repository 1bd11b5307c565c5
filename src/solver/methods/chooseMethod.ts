import { CompileError } from '../../diagnostics/diagnostic';
import { formulaOf, isFromGeometry } from '../problem/coefficientValues';
import { DiscreteProblem } from '../problem/discreteProblem';
import { type Equation, isGalerkin, partFedInto, uses } from '../problem/equation';
import { fittingIteration, type Plan, planOf } from '../problem/plan';
import { LINEAR, type ProblemData } from '../problemData';
import { dofCount } from '../spaces/functionSpace';
import { noise } from '../sparse/vector';
import { isTangent, slopesOfResidual } from './slope';

/**
 * The plan for some data. If they name no method, it is Newton's where `a` is the derivative of ±L with respect to
 * a coefficient, and fixed-point iteration where the data of a steady problem depend on the solution.
 */
export async function planWithMethod(equation: Equation, data: ProblemData): Promise<Plan> {
  const linear = planOf(equation, data);
  if (!equation.unknown || fittingIteration(equation, data)) return linear;
  const candidates = linear.coefficients.filter(
    (coefficient) =>
      !coefficient.fedWith &&
      uses(equation.L, coefficient) &&
      partFedInto(equation, coefficient)?.path.length === 0,
  );
  for (const { name } of isGalerkin(equation) ? candidates : []) {
    const newton = planOf(equation, {
      ...data,
      iteration: { ...LINEAR, method: 'newton', coefficient: name },
    });
    if (await unlessFaulty(() => isNewtonStep(newton))) return newton;
  }
  const isImplicit = !linear.time && (await unlessFaulty(() => dependsOnSolution(linear)));
  return isImplicit ? planOf(equation, { ...data, iteration: { ...LINEAR, method: 'fixed-point' } }) : linear;
}

async function isNewtonStep(plan: Plan): Promise<boolean> {
  const { a, L, unknown } = plan.equation;
  const coefficient = plan.coefficients.find(({ fedWith }) => fedWith === 'iterate');
  if (!a || !L || !unknown || !coefficient) return false;
  const problem = new DiscreteProblem({ ...plan, device: 'cpu' }, plan.coarseMesh);
  const zero = new Float64Array(dofCount(plan.coarseMesh, unknown));
  const iterate = problem.coefficients.firstValue('iterate', zero);
  // A projection has L = a(v, f), so the positive sign counts only if the coefficient is in `a` too.
  const signs = uses(a, coefficient) ? [-1, 1] : [-1];
  const isTangentAt = async (dofs: Float64Array): Promise<boolean> => {
    const slopes = await slopesOfResidual(problem, { a, L }, { time: 0, iterate: dofs });
    return slopes.length > 0 && signs.some((sign) => slopes.every((slope) => isTangent(slope, sign)));
  };
  if (await unlessFaulty(() => isTangentAt(iterate))) return true;
  // A tangent that is zero or undefined at the first guess, as that of u² ∇u is at 0, shows itself elsewhere.
  return uses(a, coefficient) && isTangentAt(noise(zero.length).map((entry) => 1 + entry / 100));
}

function dependsOnSolution(plan: Plan): boolean {
  const { a, L } = plan.equation;
  return plan.coefficients
    .filter((coefficient) => !isFromGeometry(coefficient) && (uses(a, coefficient) || uses(L, coefficient)))
    .some((coefficient) => formulaOf(plan, coefficient).usesSolution);
}

/** Faults in the data are reported when the problem is solved, once there is a plan to show with them. */
async function unlessFaulty(test: () => boolean | Promise<boolean>): Promise<boolean> {
  try {
    return await test();
  } catch (error) {
    if (error instanceof CompileError) return false;
    throw error;
  }
}
