import { largestMagnitude } from '../../common/numbers';
import * as causes from '../../diagnostics/catalogue/singularSystem';
import type { Problem } from '../../diagnostics/diagnostic';
import { type Element, leavesOf } from '../../elements/element';
import type { LoweredForm } from '../../forms/loweredForm';
import { meshSize } from '../../runtime/cellGeometry';
import { geometryOf } from '../mesh/mesh';
import { couplesToItself } from '../problem/couplings';
import type { DiscreteProblem } from '../problem/discreteProblem';
import { SolveError } from '../solveError';
import type { MeshFunction } from '../spaces/functionSpace';
import { dofRange, partOfFunction, partsWithin } from '../spaces/parts';
import { samplersOf } from '../spaces/sample';
import type { SparseMatrix } from '../sparse/sparseMatrix';
import { spreadNullVector } from '../sparse/spreadNullVector';

/** What is less than this, in a null vector whose largest entry is 1, is rounding. */
const NOISE = 1e-6;

/** Reads the cause of a singular system from a null vector. `canPin` tells if a field has a constant to pin. */
export function explainSingular(
  problem: DiscreteProblem,
  a: LoweredForm,
  matrix: SparseMatrix,
  nullFunction: MeshFunction,
  canPin: (field: number) => boolean,
): SolveError {
  const { mesh, plan } = problem;
  const sizes = plan.fields.map((part) =>
    largestMagnitude(nullFunction.dofs.subarray(...dofRange(mesh, part))),
  );
  const field = sizes.indexOf(Math.max(...sizes));
  const part = plan.fields[field];
  const error = (cause: Problem, pin?: number, dofs = nullFunction.dofs): SolveError =>
    new SolveError(cause, { nullFunction: { ...nullFunction, dofs, field }, pin });

  const uncovered = problem.uncoveredCells(a);
  if (uncovered > 0) return error(causes.uncoveredCells(uncovered));
  const isMultiplier = plan.fields.length > 1 && !couplesToItself(a, part, 'cell');
  const isConstant = partsWithin(part).every(
    (leaf) =>
      leaf.element.kind === 'mixed' || spread(nullFunction.dofs.subarray(...dofRange(mesh, leaf))) < NOISE,
  );
  if (isConstant && canPin(field)) {
    const isPressure =
      plan.fields.length > 1 && part.element.valueSize === 1 && (isMultiplier || plan.dirichlet.length > 0);
    return error((isPressure ? causes.constantPressure : causes.noDirichletCondition)(part.name), field);
  }
  if (isMultiplier) {
    const pattern = spreadNullVector(matrix, ...dofRange(mesh, part))?.subarray(0, nullFunction.dofs.length);
    return error(causes.unstablePair(part.name), undefined, pattern);
  }
  const { sobolevSpace } = leavesOf(part.element)[0].element;
  const hasDerivatives = couplesToItself(a, part, 'cell', 1);
  if (hasDerivatives && (sobolevSpace === 'HCurl' || sobolevSpace === 'HDiv')) {
    return error(causes.kernelOfOperator(part.name, sobolevSpace === 'HCurl' ? 'curl' : 'div'));
  }
  if (isRigid(partOfFunction(nullFunction, part))) return error(causes.rigidMotion(part.name));
  const isUncoupled =
    hasDerivatives && isDiscontinuous(part.element) && !couplesToItself(a, part, 'interior facet');
  return error((isUncoupled ? causes.uncoupledCells : causes.singularSystem)(part.name));
}

function spread(dofs: Float64Array): number {
  return largestMagnitude(dofs.map((dof) => dof - dofs[0]));
}

function isDiscontinuous(element: Element): boolean {
  return leavesOf(element).every(
    ({ element: { spec } }) => spec.kind === 'family' && spec.family === 'Discontinuous Lagrange',
  );
}

/** Whether a vector field has the same skew gradient on every cell. */
function isRigid(f: MeshFunction): boolean {
  const { mesh, element } = f.space;
  const d = mesh.dimension;
  if (d === 1 || element.valueSize !== d) return false;
  const gradientOn = samplersOf(f)([new Array<number>(d).fill(1 / (d + 1))], 1);
  const first = gradientOn(0);
  const tolerance = NOISE / meshSize(geometryOf(mesh, 0));
  const isSkewOfFirst = (entry: number, k: number): boolean =>
    Math.abs(entry + first[(k % d) * d + Math.floor(k / d)]) < tolerance;
  return mesh.cellEntities[d].every((cell) => gradientOn(cell).every(isSkewOfFirst));
}
