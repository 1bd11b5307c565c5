import { DEFAULT_KERNEL_OPTIONS } from '../../compiler/options';
import { lowerSource } from '../../driver/lowerSource';
import { planWithMethod } from '../methods/chooseMethod';
import { convergenceStudy } from '../methods/convergence';
import { errorNorms } from '../methods/errorNorms';
import { shapeMesh } from '../mesh/shapeMesh';
import { equationOf } from '../problem/equation';
import { Formula } from '../problem/formula';
import { DEFAULT_PROBLEM_DATA, WHOLE_BOUNDARY } from '../problemData';
import { reportOf } from '../session/reportOf';
import { SolveSession } from '../session/solveSession';

/** `data` is part of the problem data, with a `dialect` if that is UFL, and coefficients as `values`, by name. */
export function planOfSource(source, { dialect = 'form', values, ...data } = {}) {
  const coefficients = Object.entries(values ?? {}).map(([name, value]) => ({ name, value }));
  const equation = equationOf(lowerSource(source, dialect).forms, DEFAULT_KERNEL_OPTIONS);
  return planWithMethod(equation, { ...DEFAULT_PROBLEM_DATA, coefficients, ...data });
}

/** Solves to the last step of time. */
export async function solveSource(source, data = {}) {
  const plan = await planOfSource(source, data);
  const session = await new SolveSession(plan).solveUpTo(plan.time?.steps ?? 1);
  const { field, slice, vectors } = data.view ?? DEFAULT_PROBLEM_DATA.view;
  const report = reportOf(session, { field, slice, deformed: vectors === 'deformed' });
  /** The L² distance of the solution from an expression. */
  const distanceFrom = (text) => {
    if (!session.solution) throw new Error(report.failure?.message);
    const formula = new Formula(text, session.solution.space.element.valueSize, 'exact', 'the test', plan);
    return errorNorms(session.solution, formula.field(session.simulation.state.time), false).L2;
  };
  return { ...report, plan, session, distanceFrom, codes: report.notes.map(({ code }) => code) };
}

/** The rates between meshes of two resolutions, under names such as `u L2`. */
export async function observedRates(source, data, resolutions) {
  const plan = await planOfSource(source, data);
  let finest;
  for await (finest of convergenceStudy(
    plan,
    resolutions.map((n) => shapeMesh(plan.mesh.shape, n, plan.equation.domain)),
  ));
  return Object.fromEntries(finest.errors.map(({ field, norm, rate }) => [`${field} ${norm}`, rate]));
}

export const held = (value, part = [], sides = [WHOLE_BOUNDARY]) => ({ sides, part, value });
export const square = (resolution) => ({ shape: 'square', resolution });

/** The start of a source, in either dialect, with `v` and `u` on an element. */
export const onElement = (element) => `V = ${element}\nv = TestFunction(V)\nu = TrialFunction(V)\n`;
export const lagrange = (degree, cell = 'triangle') => `FiniteElement("Lagrange", "${cell}", ${degree})`;

export const poisson = (element) =>
  `${onElement(element)}f = Function(V)\na = dot(grad(v), grad(u))*dx\nL = v*f*dx`;

export const stokes = (velocityDegree, pressure = lagrange(1), cell = 'triangle') => `
V = VectorElement("Lagrange", "${cell}", ${velocityDegree})
W = V + ${pressure}
(v, q) = TestFunctions(W)
(u, p) = TrialFunctions(W)
f = Function(V)
a = (dot(grad(v), grad(u)) - div(v)*p + q*div(u))*dx
L = dot(v, f)*dx`;
