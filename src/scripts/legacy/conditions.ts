/** `DirichletBC` and `PointSource`. */

import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { isSingleValued, leavesOf } from '../../elements/element';
import type { Expr } from '../../forms/expr';
import * as forms from '../../forms/operators';
import { siteOf } from '../../language/dialects/session';
import { ExprValue } from '../../language/dialects/symbolic';
import type { Given } from '../../language/python/builtin';
import { Dict } from '../../language/python/dict';
import { attributesOf, changing } from '../../language/python/methods';
import type { Value } from '../../language/python/protocol';
import { tuple } from '../../language/python/sequence';
import { entitiesInside, fixRows, fixValues, pointLoad } from '../../solver/api';
import { numbersWhere } from '../../solver/mesh/mesh';
import { MatrixObject, readMatrix, readVector, VectorObject } from '../model/algebra';
import { Known, pointOn } from '../model/coefficients';
import { ConditionObject, dofsOfFacets } from '../model/conditions';
import { exprOf } from '../model/interpolate';
import { Markers } from '../model/meshes';
import { newFunction, project } from '../model/solve';
import { readSpace, type SpaceObject } from '../model/spaces';
import { readNumber } from '../python/arrays';
import { doing, type Members, objectOf, refuse } from '../python/objects';
import { readPoint } from './point';
import { checksMidpoint, readTest } from './subdomains';

function fixedDofs(given: Given, object: SpaceObject): Int32Array {
  const [{ space, owner }, where] = [object, given.value('sub_domain')];
  const { dimension, domain } = owner.mesh;
  const method =
    given.value('method') ??
    (typeof given.value('marker') === 'string' ? given.value('marker') : 'topological');
  if (method === 'pointwise') {
    const [inside, points, axes] = [
      readTest(given, 'sub_domain'),
      object.dofCoordinates(),
      domain.geometricDimension,
    ];
    return numbersWhere(space.size, (dof) =>
      inside([...points.subarray(dof * axes, (dof + 1) * axes)], false),
    );
  }
  // Where each dof on a facet belongs to it, the geometric method finds the same ones.
  const isContinuous = leavesOf(space.element).every(({ element }) => isSingleValued(element));
  if (method !== 'topological' && !(method === 'geometric' && isContinuous))
    refuse('This method of finding the dofs of a condition');
  if (!(where instanceof Markers))
    return dofsOfFacets(
      space,
      entitiesInside(owner.mesh, dimension - 1, readTest(given, 'sub_domain'), checksMidpoint(given)),
    );
  if (where.owner !== owner || where.dimension !== dimension - 1)
    given.refuse('sub_domain', 'markers on the facets of this mesh');
  return dofsOfFacets(space, where.find(given.integer('marker')));
}

/** DOLFIN projects an expression of UFL onto the space, once. */
function readValue(given: Given, space: SpaceObject): Expr {
  const [{ context }, value] = [given, given.value('value')];
  const expr = exprOf(context, value);
  return value instanceof ExprValue && !(value instanceof Known)
    ? project(context, expr, newFunction(context, space)).expr
    : expr;
}

function dirichletCondition(given: Given): Value {
  const [{ context }, first] = [given, given.value('V')];
  if (first instanceof ConditionObject)
    return new ConditionObject(context, first.space, first.value, first.dofs);
  const space = readSpace(given, 'V');
  return new ConditionObject(context, space, readValue(given, space), fixedDofs(given, space));
}

function checkSize({ whole }: SpaceObject, size: number): void {
  if (size !== whole.size) fail(wrongValue(`The space has ${whole.size} dofs, but this has ${size} rows`));
}

/** To a matrix, a vector, or both. With a second vector x, the first gets x − g, as a step of Newton's method needs. */
function apply(condition: ConditionObject, given: Given): void {
  const tensors = given.items('tensors');
  const matrix = tensors[0] instanceof MatrixObject ? (tensors.shift() as MatrixObject).matrix : undefined;
  const [b, x] = tensors.map((each) =>
    each instanceof VectorObject ? each.values : given.refuse('tensors', 'a matrix or vectors'),
  );
  for (const size of [matrix?.rowCount, b?.length, x?.length])
    if (size !== undefined) checkSize(condition.space, size);
  const { dofs, values } = condition.fixed(given.context);
  if (matrix) fixRows(matrix, dofs);
  if (b) fixValues(b, { dofs, values: x ? values.map((value, k) => x[dofs[k]] - value) : values });
}

export const conditionAttributes = attributesOf<ConditionObject>({
  'apply(*tensors)': changing(apply),
  'zero(A)': changing(({ space, dofs }, given) => {
    const { matrix } = readMatrix(given, 'A');
    checkSize(space, matrix.rowCount);
    fixRows(matrix, space.inWhole(dofs), () => 0);
  }),
  'homogenize()': changing((condition, { context }) => (condition.value = forms.zero(siteOf(context), []))),
  'set_value(value)': changing(
    (condition, given) => (condition.value = exprOf(given.context, given.value('value'))),
  ),
  'function_space()': ({ space }) => space,
  'get_boundary_values()': (condition, { context }) => {
    const { dofs, values } = condition.fixed(context);
    return Dict.of(
      context,
      Array.from(dofs, (dof, k) => tuple([BigInt(dof), values[k]])),
    );
  },
});

function pointSource(given: Given): Value {
  const [object, magnitude] = [readSpace(given, 'V'), readNumber(given, 'magnitude', 1)];
  const { space, offset, stride } = object.placement;
  const x = pointOn(space.mesh, readPoint(given, 'p'));
  return objectOf('a point source', {
    'apply(b)': doing((applied) => {
      const { values } = readVector(applied, 'b');
      checkSize(object, values.length);
      for (const [dof, value] of pointLoad(space, x)) values[offset + stride * dof] += magnitude * value;
    }),
  });
}

export const CONDITION_NAMES: Members = {
  'DirichletBC(V, value=None, sub_domain=None, marker=None, method=None, check_midpoint=True)':
    dirichletCondition,
  'PointSource(V, p, magnitude=1.0)': pointSource,
};
