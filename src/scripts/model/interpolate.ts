/** Turns numbers, functions and expressions of UFL into dofs. */

import { referenceCentroid } from '../../cells/polytope';
import { sizeOf } from '../../common/shape';
import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { declarationOf, type Expr, unnamed } from '../../forms/expr';
import { sumOfForms } from '../../forms/form';
import type { LoweredForm } from '../../forms/loweredForm';
import { lowerForm } from '../../forms/lowerForm';
import { isPlainZero } from '../../forms/operand';
import * as forms from '../../forms/operators';
import { siteOf } from '../../language/dialects/session';
import { toOperand } from '../../language/dialects/symbolic';
import type { Context, Value } from '../../language/python/protocol';
import { nounOf } from '../../language/python/value';
import { boxMesh, interpolateAt, type MeshField, pointwiseField, type Space } from '../../solver/api';
import { addScaled } from '../../solver/sparse/vector';
import { refuse } from '../python/objects';
import { scriptOf } from '../script';
import { overCells, valuesOf } from './assemble';
import { bindForm, type BoundForm } from './bindForm';
import { ConstantObject, FunctionObject, knownAs } from './coefficients';
import { MeshObject, meshOn } from './meshes';

export function exprOf(context: Context, value: Value): Expr {
  const operand =
    toOperand(context, value) ??
    fail(wrongValue(`A number, a function or an expression is needed here, not ${nounOf(value)}`));
  return forms.toExpr(siteOf(context), operand);
}

const LOWERED = new WeakMap<Expr, { bound: BoundForm; lowered: LoweredForm }>();

export function fieldOf(context: Context, expr: Expr, owner: MeshObject): MeshField {
  const known = knownAs(declarationOf(expr));
  if (known) return known.fieldOn(context, owner.mesh);
  if (expr.arguments.length > 0) refuse('Interpolating a test or trial function');
  let entry = LOWERED.get(expr);
  if (entry?.bound.owner !== owner) {
    // The components are lowered together, as the integrands of a form with one subdomain for each.
    const site = siteOf(context);
    const flat = (part: Expr): Expr[] =>
      part.shape.length === 0 ? [part] : forms.components(site, part).flatMap(flat);
    const bound = bindForm(
      context,
      sumOfForms(site, ...flat(expr).map((part, k) => [1, overCells(context, part, owner, k)] as const)),
    );
    LOWERED.set(expr, (entry = { bound, lowered: lowerForm(bound.form, 'f') }));
  }
  const { bound, lowered } = entry;
  return pointwiseField(
    owner.mesh,
    lowered.terms.map(({ integrand }) => integrand),
    valuesOf(context, bound, lowered),
  );
}

/** The values that some dofs of a space, or else all, take for an expression. */
export function dofsFor(
  context: Context,
  expr: Expr,
  owner: MeshObject,
  space: Space,
  dofs?: Int32Array,
): Float64Array {
  scriptOf(context).allocate(dofs?.length ?? space.size);
  if (isPlainZero(expr)) return new Float64Array(dofs?.length ?? space.size);
  if (sizeOf(expr.shape) !== space.element.valueSize)
    fail(
      wrongValue(
        `The value has ${sizeOf(expr.shape)} components, but the space has ${space.element.valueSize}`,
      ),
    );
  const known = knownAs(declarationOf(expr));
  if (!(known instanceof FunctionObject && known.f.space === space))
    return interpolateAt(space, fieldOf(context, expr, owner), dofs);
  const all = known.f.current().dofs;
  return dofs ? Float64Array.from(dofs, (dof) => all[dof]) : all.slice();
}

export function interpolateInto(context: Context, target: FunctionObject, value: Value): FunctionObject {
  target.f.assign(dofsFor(context, exprOf(context, value), target.space.owner, target.f.space));
  return target;
}

const anyMesh = (context: Context): MeshObject => new MeshObject(context, boxMesh('interval', [0], [1], [1]));

/** The present value of a scalar that holds only numbers and constants. */
export function constantValue(context: Context, expr: Expr): number | undefined {
  if (expr.varies || expr.shape.length > 0) return undefined;
  const known = knownAs(declarationOf(expr));
  if (known instanceof ConstantObject) return known.values[0];
  const owner = meshOn(expr.domain) ?? scriptOf(context).state(anyMesh);
  return fieldOf(context, expr, owner)([referenceCentroid(owner.mesh.cell)])(0, 0, [])[0];
}

/** `u.assign(2*v - w)`: a linear combination of functions in the same space, and of constants. */
export function assignInto(context: Context, target: FunctionObject, value: Value): void {
  const { owner, space } = target.space;
  const dofsOf = (expr: Expr): Float64Array => {
    const known = knownAs(declarationOf(expr));
    if (known instanceof FunctionObject && known.f.space !== space)
      refuse('Assigning a function of another space', 'Use `project` or `interpolate`.');
    if (!expr.varies || known) return dofsFor(context, expr, owner, space);
    const {
      operation,
      operands: [a, b],
    } = unnamed(expr);
    const scaled = (factor: number, part: Expr): Float64Array => dofsOf(part).map((dof) => factor * dof);
    if (operation.kind === 'negate') return scaled(-1, a);
    if (operation.kind === 'add' || operation.kind === 'subtract')
      return addScaled(dofsOf(a), operation.kind === 'add' ? 1 : -1, dofsOf(b));
    if (operation.kind === 'multiply' || operation.kind === 'divide') {
      const [left, right] = [a, b].map((side) => constantValue(context, side));
      if (right !== undefined) return scaled(operation.kind === 'divide' ? 1 / right : right, a);
      if (left !== undefined && operation.kind === 'multiply') return scaled(left, b);
    }
    return refuse('Assigning what is no linear combination of functions', 'Use `project` or `interpolate`.');
  };
  target.f.assign(dofsOf(exprOf(context, value)));
}
