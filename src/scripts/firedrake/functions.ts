/** The spaces, functions and conditions of Firedrake. */

import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import type { Expr } from '../../forms/expr';
import * as forms from '../../forms/operators';
import { siteOf } from '../../language/dialects/session';
import { NdArray } from '../../language/modules/arrays/ndArray';
import type { Given } from '../../language/python/builtin';
import { attributesOf, changing } from '../../language/python/methods';
import type { Value } from '../../language/python/protocol';
import { list, Sequence, tuple } from '../../language/python/sequence';
import { isInteger } from '../../language/python/value';
import { fixValues } from '../../solver/api';
import { membersOfKind } from '../../solver/mesh/mesh';
import { ConstantObject, FunctionObject, readFunction } from '../model/coefficients';
import { ConditionObject, dofsOfFacets, fixedIn, readConditions } from '../model/conditions';
import { assignInto, exprOf, interpolateInto } from '../model/interpolate';
import { readMesh, taggedEntities } from '../model/meshes';
import { readPetscOptions } from '../model/petscOptions';
import { newFunction, normOf, project } from '../model/solve';
import { elementBy, readPart, readSpace, SpaceObject } from '../model/spaces';
import { nameOf } from '../output/files';
import { arrayOver, floatArray, tensorOf } from '../python/arrays';
import { type Members, objectOf, refuseGiven, type Run } from '../python/objects';

const spaceBy =
  (constructor: string, ...more: string[]): Run =>
  (given) =>
    SpaceObject.on(
      given.context,
      readMesh(given, 'mesh'),
      elementBy(constructor, given, 'mesh', 'family', 'degree', ...more),
    );

/** The argument `V` is a function to write into, or the space of a new one. */
function targetOf(given: Given): FunctionObject {
  const value = given.value('V');
  const target = value instanceof FunctionObject ? value : newFunction(given.context, readSpace(given, 'V'));
  if (given.has('name')) target.name = given.string('name');
  return target;
}

function projected(given: Given, target: FunctionObject): Value {
  readPetscOptions(given, 'solver_parameters');
  return project(
    given.context,
    exprOf(given.context, given.value('v')),
    target,
    readConditions(given, 'bcs'),
  );
}

function dirichletCondition(given: Given): Value {
  const [{ context }, space, where] = [given, readSpace(given, 'V'), given.value('sub_domain')];
  const { mesh } = space.owner;
  const facets = (where instanceof Sequence ? where.items : [where]).flatMap((side) => {
    if (side === 'on_boundary') return [...membersOfKind(mesh, 'exterior facet')];
    if (!isInteger(side)) return given.refuse('sub_domain', '`"on_boundary"`, or the numbers of sides');
    return [
      ...(taggedEntities(mesh, mesh.dimension - 1, Number(side)) ??
        fail(wrongValue(`The mesh has no side ${side}`))),
    ];
  });
  return new ConditionObject(
    context,
    space,
    exprOf(context, given.value('g')),
    dofsOfFacets(space.space, facets),
  );
}

const normType = (given: Given): string => (given.has('norm_type') ? given.string('norm_type') : 'L2');

export const FUNCTION_NAMES: Members = {
  'FunctionSpace(mesh, family, degree=None, name=None, variant=None)': spaceBy('FunctionSpace', 'variant'),
  'VectorFunctionSpace(mesh, family, degree=None, dim=None, name=None)': spaceBy(
    'VectorFunctionSpace',
    'dim',
  ),
  'TensorFunctionSpace(mesh, family, degree=None, shape=None, symmetry=None, name=None)': spaceBy(
    'TensorFunctionSpace',
    'shape',
    'symmetry',
  ),
  'MixedFunctionSpace(spaces, name=None)': (given) =>
    SpaceObject.product(
      given.context,
      given
        .items('spaces')
        .map((each) => (each instanceof SpaceObject ? each : given.refuse('spaces', 'function spaces'))),
    ),
  'Function(V, val=None, name=None)': (given) => {
    refuseGiven(given, 'val');
    const model = given.value('V');
    const made =
      model instanceof FunctionObject
        ? model.copy(given.context)
        : newFunction(given.context, readSpace(given, 'V'));
    return Object.assign(made, { name: given.has('name') ? given.string('name') : undefined });
  },
  'Constant(value, domain=None, name=None)': (given) =>
    new ConstantObject(
      given.context,
      given.value('value'),
      given.has('domain') ? readMesh(given, 'domain') : undefined,
    ),
  'DirichletBC(V, g, sub_domain)': dirichletCondition,
  'interpolate(v, V)': (given) => interpolateInto(given.context, targetOf(given), given.value('v')),
  'project(v, V, bcs=None, solver_parameters=None, name=None)': (given) => projected(given, targetOf(given)),
  'norm(v, norm_type="L2")': (given) =>
    normOf(given.context, exprOf(given.context, given.value('v')), normType(given)),
  'errornorm(u, uh, norm_type="L2")': (given) => {
    const { context } = given;
    const error = forms.subtract(
      siteOf(context),
      exprOf(context, given.value('u')),
      readFunction(given, 'uh').expr,
    );
    return normOf(context, error as Expr, normType(given));
  },
};

const partsOf = (object: SpaceObject): Value =>
  tuple(object.multiplied?.map((_, k) => object.part(k)) ?? [object]);

export const spaceAttributes = attributesOf<SpaceObject>({
  'dim()': ({ space }) => BigInt(space.size),
  dof_count: ({ space }) => BigInt(space.size),
  'mesh()': ({ owner }) => owner,
  'ufl_domain()': ({ owner }) => owner,
  'sub(i)': (object, given) => object.part(readPart(given, object.space)),
  subfunctions: partsOf,
  subspaces: partsOf,
  'collapse()': (object) => object.collapsed(),
});

/** The dofs by node, with an axis for each of the value's. They are the function's own. */
function dataOf(u: FunctionObject, given: Given): Value {
  if (u.space.multiplied) return tuple(u.allParts(given.context).map((part) => dataOf(part, given)));
  const { space, offset, stride } = u.f.placement;
  const { view } = arrayOver(u.f.vector, [
    space.size / space.blockSize,
    ...(space.blockSize > 1 ? space.element.valueShape : []),
  ]);
  return new NdArray({ ...view, offset, strides: view.strides.map((step) => step * stride) });
}

/** One point, as coordinates or a tuple of them; or several points. */
function valuesAt(u: FunctionObject, given: Given): Value {
  const { entries } = tensorOf(given.context, given.value('points'));
  const axes = u.f.space.mesh.domain.geometricDimension;
  const valueAt = (x: number[]): Value =>
    u.space.multiplied
      ? tuple(u.allParts(given.context).map((part) => part.evaluated(given.context, x)))
      : u.evaluated(given.context, x);
  if (entries.length <= axes) return valueAt([...entries]);
  return list(
    Array.from({ length: Math.ceil(entries.length / axes) }, (_, k) =>
      valueAt([...entries.subarray(k * axes, (k + 1) * axes)]),
    ),
  );
}

const subfunctions = (u: FunctionObject, { context }: Given): Value =>
  tuple(u.space.multiplied ? u.allParts(context) : [u]);

export const functionAttributes = attributesOf<FunctionObject>({
  dat: (u, given) => objectOf('data', { data: () => dataOf(u, given), data_ro: () => dataOf(u, given) }),
  subfunctions,
  'split()': subfunctions,
  'sub(i)': (u, given) => u.part(given.context, readPart(given, u.f.space)),
  'function_space()': (u) => u.space,
  'name()': (u, { context }) => nameOf(context, u),
  'rename(name, label=None)': changing((u, given) => (u.name = given.string('name'))),
  'copy(deepcopy=False)': (u, given) => (given.value('deepcopy') ? u.copy(given.context) : u),
  'assign(v)': (u, given) => (assignInto(given.context, u, given.value('v')), u),
  'interpolate(v)': (u, given) => interpolateInto(given.context, u, given.value('v')),
  'project(v, bcs=None, solver_parameters=None)': (u, given) => projected(given, u),
  'at(*points, tolerance=None)': valuesAt,
});

export const constantAttributes = attributesOf<ConstantObject>({
  'assign(value)': (constant, given) => (constant.assign(given.context, given.value('value')), constant),
  'values()': ({ values }, { context }) => floatArray(context, values),
});

export const conditionAttributes = attributesOf<ConditionObject>({
  'apply(u)': changing((condition, given) => {
    const { f } = readFunction(given, 'u');
    fixValues(f.vector, fixedIn(given.context, f.whole, [condition]));
  }),
  'function_space()': ({ space }) => space,
});
