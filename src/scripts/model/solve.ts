/** Variational problems, projections and norms, which all three libraries share. */

import { wrongValue } from '../../diagnostics/catalogue/python';
import { didNotConverge } from '../../diagnostics/catalogue/scripts';
import { fail, type Span } from '../../diagnostics/diagnostic';
import type { Expr } from '../../forms/expr';
import type { Form } from '../../forms/form';
import * as forms from '../../forms/operators';
import { siteOf } from '../../language/dialects/session';
import { failAs } from '../../language/python/catchable';
import type { Context, PyObject } from '../../language/python/protocol';
import {
  fixSymmetrically,
  fixValues,
  lift,
  newton,
  type NewtonOptions,
  type NewtonResult,
  type Space,
  type SparseMatrix,
} from '../../solver/api';
import { refuse } from '../python/objects';
import { scriptOf } from '../script';
import { overCells, PreparedForm } from './assemble';
import { FunctionObject } from './coefficients';
import { type ConditionObject, fixedIn } from './conditions';
import type { MeshObject } from './meshes';
import { argumentOn, type SpaceObject } from './spaces';

/** `a == L`, or `F == 0`. */
export class Equation implements PyObject {
  readonly noun = 'an equation';

  constructor(
    readonly left: Form,
    readonly right?: Form,
  ) {}

  repr(): string {
    return '<equation>';
  }

  isTrue(): boolean {
    return this.left === this.right || refuse('Asking whether two forms are equal');
  }
}

/** The function that each place in the script has last solved for, by the start of that place. */
export const solvedFunctions = (): Map<number, { span: Span; solution: FunctionObject }> => new Map();

export function noteSolved(context: Context, solution: FunctionObject): void {
  const { span } = context.site;
  scriptOf(context).state(solvedFunctions).set(span.start, { span, solution });
}

export function solveSystem(context: Context, A: SparseMatrix, b: Float64Array, space?: Space): Float64Array {
  const script = scriptOf(context);
  script.allocate(b.length);
  script.solves++;
  return script.solver.solve(A, b, space);
}

/** The form, once it is known that all its arguments are in the space of the unknown. */
function formOn(context: Context, form: Form, arity: number, { f }: FunctionObject): PreparedForm {
  const prepared = PreparedForm.of(context, form, arity);
  if (prepared.spaces.some(({ space }) => space !== f.space))
    fail(wrongValue('The test functions, the trial function and the solution must be in one space'));
  return prepared;
}

export interface LinearProblem {
  readonly a: Form;
  readonly L: Form;
  readonly u: FunctionObject;
  readonly conditions: readonly ConditionObject[];
}

function solveQuietly(context: Context, { a, L, u, conditions }: LinearProblem): void {
  const [A, b] = [formOn(context, a, 2, u).matrix(context), formOn(context, L, 1, u).vector(context)];
  const fixed = fixedIn(context, u.f.space, conditions);
  lift(b, A, fixed);
  fixValues(b, fixed);
  fixSymmetrically(A, fixed.dofs);
  u.f.assign(solveSystem(context, A, b, u.f.space));
}

export function solveLinear(context: Context, problem: LinearProblem): void {
  noteSolved(context, problem.u);
  solveQuietly(context, problem);
}

export interface NonlinearProblem {
  readonly F: Form;
  readonly J: Form;
  readonly u: FunctionObject;
  readonly conditions: readonly ConditionObject[];
}

const JACOBIANS = new WeakMap<Form, { u: FunctionObject; J: Form }>();

export function jacobianOf(context: Context, F: Form, u: FunctionObject): Form {
  if (F.arguments.length !== 1)
    fail(
      wrongValue(
        'A residual holds a test function and no trial function',
        'Write the unknown as a `Function`.',
      ),
    );
  const known = JACOBIANS.get(F);
  const J =
    known?.u === u ? known.J : forms.derivative(siteOf(context), F, u.expr, argumentOn(context, u.space, 1));
  JACOBIANS.set(F, { u, J });
  return J;
}

/** The residual that is measured also holds what the mismatch at the fixed dofs does to the others. */
export function solveNonlinear(
  context: Context,
  { F, J, u, conditions }: NonlinearProblem,
  options: NewtonOptions,
): NewtonResult {
  if (u.f.path.length > 0) refuse('Solving for a part of a mixed function');
  noteSolved(context, u);
  const [residualForm, jacobianForm] = [formOn(context, F, 1, u), formOn(context, J, 2, u)];
  const { vector: x, space } = u.f;
  const { dofs, values } = fixedIn(context, space, conditions);
  const mismatch = (): { dofs: Int32Array; values: Float64Array } => ({
    dofs,
    values: values.map((value, k) => x[dofs[k]] - value),
  });
  const residual = (): Float64Array => {
    const [r, fixed] = [residualForm.vector(context), mismatch()];
    if (fixed.values.some(Boolean)) lift(r, jacobianForm.matrix(context), fixed);
    fixValues(r, fixed);
    return r;
  };
  const correction = (r: Float64Array): Float64Array => {
    const A = jacobianForm.matrix(context);
    fixSymmetrically(A, dofs);
    return solveSystem(context, A, r, space);
  };
  return newton({ x, residual, correction }, options);
}

/** The real libraries raise an error that a script may catch, to try a shorter step. */
export function requireConvergence({ met, steps }: NewtonResult): void {
  if (!met) failAs('RuntimeError', didNotConverge("Newton's method", steps));
}

const MASS_FORMS = new WeakMap<Space, Form>();

/** The L² projection. */
export function project(
  context: Context,
  expr: Expr,
  u: FunctionObject,
  conditions: readonly ConditionObject[] = [],
): FunctionObject {
  const against = (factor: Expr): Form =>
    overCells(context, forms.inner(siteOf(context), factor, argumentOn(context, u.space, 0)), u.space.owner);
  const a = MASS_FORMS.get(u.f.space) ?? against(argumentOn(context, u.space, 1));
  MASS_FORMS.set(u.f.space, a);
  solveQuietly(context, { a, L: against(expr), u, conditions });
  return u;
}

export function newFunction(context: Context, space: SpaceObject): FunctionObject {
  return new FunctionObject(context, space.path.length > 0 ? space.collapsed() : space);
}

const DERIVATIVES = new Map([
  ['h1', forms.grad],
  ['hdiv', forms.div],
  ['hcurl', forms.curl],
]);

/** `L2`, `H1`, `Hdiv` or `Hcurl`, in any case. A last `0` leaves out the function itself. */
export function normOf(context: Context, expr: Expr, type: string, owner?: MeshObject): number {
  const [site, word] = [siteOf(context), type.toLowerCase()];
  const derivative = DERIVATIVES.get(word.replace(/0$/, ''));
  if (!derivative && word !== 'l2')
    refuse(`The norm \`${type}\``, 'There are `L2`, `H1`, `H10`, `Hdiv` and `Hcurl`.');
  const parts = [...(word.endsWith('0') ? [] : [expr]), ...(derivative ? [derivative(site, expr)] : [])];
  const integrand = parts
    .map((part) => forms.inner(site, part, part))
    .reduce((a, b) => forms.add(site, a, b) as Expr);
  return Math.sqrt(PreparedForm.of(context, overCells(context, integrand, owner), 0).vector(context)[0]);
}
