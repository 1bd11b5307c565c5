/** The spaces and functions of legacy FEniCS, and what is computed from them. */

import { range } from '../../common/shape';
import { type Element, leavesOf } from '../../elements/element';
import { declarationOf } from '../../forms/expr';
import { ElementValue } from '../../language/dialects/elementValues';
import type { ExprValue } from '../../language/dialects/symbolic';
import type { Given } from '../../language/python/builtin';
import { cellValueOf } from '../../language/dialects/cellValues';
import { attributesOf, changing } from '../../language/python/methods';
import type { Attributes, Context, Value } from '../../language/python/protocol';
import { list, tuple } from '../../language/python/sequence';
import { isTrue } from '../../language/python/value';
import { FeFunction } from '../../solver/api';
import { addScaled } from '../../solver/sparse/vector';
import { readVector, VectorObject } from '../model/algebra';
import { withQuadratureDegree } from '../model/assemble';
import { ConstantObject, FunctionObject, Known, lagrangeSpace, readFunction } from '../model/coefficients';
import { readConditions } from '../model/conditions';
import { assignInto, dofsFor, exprOf, interpolateInto } from '../model/interpolate';
import { type MeshObject, meshOn, readMesh } from '../model/meshes';
import { newFunction, normOf, project } from '../model/solve';
import { cellDofsOf, elementBy, readPart, readSpace, SpaceObject, spaceOfArgument } from '../model/spaces';
import { nameOf } from '../output/files';
import { floatArray, wholeArray } from '../python/arrays';
import { doing, joined, type Members, membersOf, objectOf, refuse, type Run } from '../python/objects';
import { scriptOf } from '../script';
import { globalSettings, noteMethod, readDegree } from './parameters';
import { readPeriodicity } from './subdomains';

function spaceBy(constructor: string, ...more: string[]): Run {
  return (given) => {
    const [{ context }, owner] = [given, readMesh(given, 'mesh')];
    const element = elementBy(constructor, given, 'mesh', 'family', 'degree', ...more);
    if (
      element.kind === 'mixed' &&
      !scriptOf(context).state(globalSettings).flag(context, 'reorder_dofs_serial')
    )
      refuse('A vector or mixed space with `reorder_dofs_serial` off');
    return SpaceObject.on(context, owner, element, readPeriodicity(given, 'constrained_domain', owner.mesh));
  };
}

/** A new function, which extrapolates if the parameters say so. */
function functionOn(context: Context, space: SpaceObject): FunctionObject {
  const made = newFunction(context, space);
  made.f.extrapolates = scriptOf(context).state(globalSettings).flag(context, 'allow_extrapolation');
  return made;
}

/** The argument `mesh`, or else the mesh of something. */
function meshFor(given: Given, value: Value): MeshObject {
  if (given.has('mesh')) return readMesh(given, 'mesh');
  return (
    meshOn(exprOf(given.context, value).domain) ??
    refuse(`\`${given.signature.name}\` of an expression without a mesh`, 'Add `mesh=mesh`.')
  );
}

function projected(given: Given): Value {
  const [{ context }, value] = [given, given.value('v')];
  const expr = exprOf(context, value);
  const linear = (owner: MeshObject): SpaceObject =>
    new SpaceObject(owner, lagrangeSpace(owner.mesh, 1, expr.shape));
  const space = given.has('V') ? readSpace(given, 'V') : linear(meshFor(given, value));
  noteMethod(context, given.value('solver_type'));
  const target = given.has('function') ? readFunction(given, 'function') : functionOn(context, space);
  return withQuadratureDegree(context, readDegree(given), () =>
    project(context, expr, target, readConditions(given, 'bcs')),
  );
}

const highestDegree = (element: Element): number =>
  Math.max(...leavesOf(element).map((leaf) => leaf.element.degree));
const normType = (given: Given): string => (given.has('norm_type') ? given.string('norm_type') : 'l2');

/** Both are interpolated into discontinuous elements of a higher degree, and subtracted there. */
function errorNorm(given: Given): number {
  const [{ context }, uh] = [given, readFunction(given, 'uh')];
  const owner = meshFor(given, uh);
  const rise = given.has('degree_rise') ? given.integer('degree_rise') : 3;
  const space = lagrangeSpace(owner.mesh, highestDegree(uh.space.element) + rise, uh.expr.shape, false);
  const [exact, computed] = [exprOf(context, given.value('u')), uh.expr].map((expr) =>
    dofsFor(context, expr, owner, space),
  );
  const error = new FunctionObject(
    context,
    new SpaceObject(owner, space),
    new FeFunction(space, addScaled(exact, -1, computed)),
  );
  return normOf(context, error.expr, normType(given));
}

/** `assign(w, [u, p])`, `assign([u, p], w)` or `assign(w.sub(0), u)`. */
function assignParts(given: Given): void {
  const isList = (name: string): boolean => !(given.value(name) instanceof FunctionObject);
  const [targets, sources] = [
    ['receiving', 'assigning'],
    ['assigning', 'receiving'],
  ].map(([name, other]) =>
    isList(name)
      ? given.items(name)
      : isList(other)
        ? readFunction(given, name).allParts(given.context)
        : [given.value(name)],
  );
  targets.forEach((target, k) => {
    const source = sources.length === targets.length ? sources[k] : null;
    if (!(
      target instanceof FunctionObject &&
      source instanceof FunctionObject &&
      target.f.space === source.f.space
    ))
      given.refuse('assigning', 'functions in the same spaces as those that receive them');
    target.f.assign(source.f.current().dofs);
  });
}

/** Dofs are numbered as the vertices are, so both maps are the identity. */
const vertexMap: Run = (given) => {
  const { space } = readSpace(given, 'V');
  if (space.size !== space.mesh.entityCounts[0] * space.blockSize || highestDegree(space.element) !== 1)
    given.refuse('V', 'a linear Lagrange space');
  return wholeArray(given.context, range(space.size));
};

export const FUNCTION_NAMES: Members = {
  'FunctionSpace(mesh, family, degree=None, constrained_domain=None)': spaceBy('FunctionSpace'),
  'VectorFunctionSpace(mesh, family, degree, dim=None, constrained_domain=None)': spaceBy(
    'VectorFunctionSpace',
    'dim',
  ),
  'TensorFunctionSpace(mesh, family, degree, shape=None, symmetry=None, constrained_domain=None)': spaceBy(
    'TensorFunctionSpace',
    'shape',
    'symmetry',
  ),
  'Function(V, vector=None, name=None)': (given) => {
    const [{ context }, space] = [given, readSpace(given, 'V')];
    const shared = given.has('vector') ? readVector(given, 'vector').values : undefined;
    if (shared && shared.length !== space.space.size)
      given.refuse('vector', 'a vector of the size of the space');
    const made = shared
      ? new FunctionObject(context, space.collapsed(), new FeFunction(space.space, shared))
      : functionOn(context, space);
    made.name = given.has('name') ? given.string('name') : undefined;
    return made;
  },
  'Constant(value, cell=None, name=None)': (given) => new ConstantObject(given.context, given.value('value')),
  'interpolate(v, V)': (given) =>
    interpolateInto(given.context, functionOn(given.context, readSpace(given, 'V')), given.value('v')),
  'project(v, V=None, bcs=None, mesh=None, function=None, solver_type="lu", preconditioner_type="default", form_compiler_parameters=None)':
    projected,
  'norm(v, norm_type="L2", mesh=None)': (given) => {
    const value = given.value('v');
    if (value instanceof VectorObject) return value.norm(normType(given).toLowerCase());
    return normOf(given.context, exprOf(given.context, value), normType(given), meshFor(given, value));
  },
  'errornorm(u, uh, norm_type="l2", degree_rise=3, mesh=None)': errorNorm,
  'assign(receiving, assigning)': doing(assignParts),
  'FunctionAssigner(receiving, assigning)': () =>
    objectOf('a function assigner', { 'assign(receiving, assigning)': doing(assignParts) }),
  'vertex_to_dof_map(V)': vertexMap,
  'dof_to_vertex_map(V)': vertexMap,
};

export const spaceAttributes = attributesOf<SpaceObject>({
  'dim()': ({ space }) => BigInt(space.size),
  'mesh()': ({ owner }) => owner,
  'ufl_domain()': ({ owner }) => owner,
  'ufl_cell()': ({ owner }) => cellValueOf(owner.domain),
  'element()': ({ element }) => new ElementValue(element),
  'sub(i)': (object, given) => object.part(readPart(given, object.space)),
  'split()': (object) => list(object.space.parts.map((_, k) => object.part(k))),
  'num_sub_spaces()': ({ space }) => BigInt(space.parts.length),
  'collapse()': (object) => object.collapsed(),
  'tabulate_dof_coordinates()': (object, { context }) =>
    floatArray(context, object.dofCoordinates(), [object.space.size, object.owner.domain.geometricDimension]),
  'dofmap()': (object) =>
    objectOf('a dof map', {
      'cell_dofs(cell)': (given) => cellDofsOf(object, given),
      'dofs()': () => list(Array.from(object.inWhole(), BigInt)),
      'global_dimension()': () => BigInt(object.space.size),
      'ownership_range()': () => tuple([0n, BigInt(object.whole.size)]),
    }),
});

const isDeep = (given: Given): boolean => isTrue(given.context, given.value('deepcopy'));

const functionAttributes = attributesOf<FunctionObject>({
  'vector()': (u) => new VectorObject(u.f.vector, u),
  'function_space()': (u) => u.space,
  'ufl_function_space()': (u) => u.space,
  'assign(rhs)': changing((u, given) => assignInto(given.context, u, given.value('rhs'))),
  'interpolate(v)': changing((u, given) => interpolateInto(given.context, u, given.value('v'))),
  'copy(deepcopy=False)': (u, given) =>
    isDeep(given) ? u.copy(given.context) : new FunctionObject(given.context, u.space, u.f),
  'sub(i, deepcopy=False)': (u, given) => {
    const part = u.part(given.context, readPart(given, u.f.space));
    return isDeep(given) ? part.copy(given.context) : part;
  },
  'split(deepcopy=False)': (u, given) =>
    tuple(u.allParts(given.context).map((part) => (isDeep(given) ? part.copy(given.context) : part))),
  'set_allow_extrapolation(allow)': changing(
    (u, given) => (u.f.extrapolates = isTrue(given.context, given.value('allow'))),
  ),
});

/** At the vertices of any mesh, by component and then vertex. */
function vertexValues(known: Known, given: Given): Value {
  const [{ context }, owner] = [given, meshFor(given, known)];
  if (known instanceof FunctionObject && known.owner === owner)
    return floatArray(context, known.f.vertexValues());
  const space = lagrangeSpace(owner.mesh, 1, known.expr.shape);
  return floatArray(
    context,
    new FeFunction(space, dofsFor(context, known.expr, owner, space)).vertexValues(),
  );
}

export function expressionAttributes(context: Context, value: ExprValue): Attributes | undefined {
  const space = spaceOfArgument(declarationOf(value.expr));
  if (space)
    return membersOf(context, { 'function_space()': () => space, 'ufl_function_space()': () => space });
  if (!(value instanceof Known)) return undefined;
  return joined(
    membersOf(context, {
      'name()': () => nameOf(context, value),
      'rename(name, label=None)': doing((given) => (value.name = given.string('name'))),
      'compute_vertex_values(mesh=None)': (given) => vertexValues(value, given),
      'value_rank()': () => BigInt(value.expr.shape.length),
      ...(value instanceof ConstantObject && {
        'assign(value)': doing((given) => value.assign(context, given.value('value'))),
        'values()': () => floatArray(context, value.values),
      }),
    }),
    value instanceof FunctionObject ? functionAttributes(context, value) : undefined,
  );
}
