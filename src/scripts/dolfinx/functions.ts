/** The spaces, functions and constants of DOLFINx. */

import type { Expr } from '../../forms/expr';
import { ElementValue } from '../../language/dialects/elementValues';
import { readType } from '../../language/modules/arrays/ndArray';
import type { Given } from '../../language/python/builtin';
import { attributesOf, changing } from '../../language/python/methods';
import type { Context, PyObject, Value } from '../../language/python/protocol';
import { tuple } from '../../language/python/sequence';
import { str } from '../../language/python/text';
import { interpolator } from '../../runtime/interpolator';
import { interpolateAt, type Space } from '../../solver/api';
import { numbersWhere } from '../../solver/mesh/mesh';
import { takesDerivativesOnFacets } from '../../solver/spaces/facetData';
import { VectorObject } from '../model/algebra';
import { ConstantObject, FunctionObject } from '../model/coefficients';
import { dofsFor, exprOf } from '../model/interpolate';
import { MeshObject, readMesh } from '../model/meshes';
import { newFunction } from '../model/solve';
import { cellDofsOf, elementBy, readPart, readSpace, SpaceObject } from '../model/spaces';
import { nameOf } from '../output/files';
import { arrayOver, floatArray, floatsOf, readPositions, wholeArray } from '../python/arrays';
import { type Members, NOTHING, objectOf, refuse, refuseGiven } from '../python/objects';
import { calledOnPoints, indexMap, padded, readPoints } from './meshes';

/** `fem.Expression`: an expression of UFL, to be evaluated at the points of some element. */
class CompiledExpression implements PyObject {
  readonly noun = 'an expression';

  constructor(
    readonly expr: Expr,
    readonly points: string,
  ) {}

  repr(): string {
    return '<Expression>';
  }
}

/** A property in 0.10, and a method before. */
class InterpolationPoints implements PyObject {
  readonly noun = 'the interpolation points of an element';

  constructor(readonly key: string) {}

  repr(): string {
    return '<interpolation points>';
  }

  call(): Value {
    return this;
  }
}

const pointsKeyOf = ({ element }: Space): string => String(interpolator(element).points);

/** The function is called once, on all the points that the dofs need. So they are collected in a first pass. */
function dofsOfCallable(given: Given, space: Space, dofs?: Int32Array): Float64Array {
  const [size, axes] = [space.element.valueSize, space.mesh.domain.geometricDimension];
  if (takesDerivativesOnFacets(space.element))
    refuse('Interpolating a function of Python into derivative dofs');
  const coordinates: number[] = [];
  const zero = Array<number>(size).fill(0);
  interpolateAt(space, () => (_cell, _point, x) => (coordinates.push(...x), zero), dofs);
  const count = coordinates.length / axes;
  const values = floatsOf(given.context, calledOnPoints(given, 'u0', coordinates, axes));
  if (values.length !== size * count)
    given.refuse('u0', `a function that gives an array of shape (${size}, x.shape[1])`);
  let next = -1;
  return interpolateAt(
    space,
    () => () => (next++, zero.map((_, component) => values[component * count + next])),
    dofs,
  );
}

function interpolate(u: FunctionObject, given: Given): void {
  const [{ context }, source, { space }] = [given, given.value('u0'), u.f];
  let dofs: Int32Array | undefined;
  if (given.has('cells0')) {
    const [marks, count] = [new Uint8Array(space.size), space.element.dimension];
    for (const cell of readPositions(given, 'cells0', space.mesh.cellCount))
      for (const dof of space.cellDofs.subarray(cell * count, (cell + 1) * count)) marks[dof] = 1;
    dofs = numbersWhere(space.size, (dof) => marks[dof] > 0);
  }
  if (source instanceof CompiledExpression && source.points !== pointsKeyOf(space))
    given.refuse('u0', 'an expression at the interpolation points of this space');
  const isSymbolic = source instanceof CompiledExpression || source instanceof FunctionObject;
  const values = isSymbolic
    ? dofsFor(context, source.expr, u.space.owner, space, dofs)
    : dofsOfCallable(given, space, dofs);
  const all = dofs ? u.f.current().dofs.slice() : values;
  dofs?.forEach((dof, k) => (all[dof] = values[k]));
  u.f.assign(all);
}

function evaluate(u: FunctionObject, given: Given): Value {
  const { mesh, element } = u.f.space;
  const [points, cells, valueAt] = [
    readPoints(given, 'x', mesh),
    readPositions(given, 'cells', mesh.cellCount),
    u.f.evaluator(),
  ];
  if (cells.length !== points.length) given.refuse('cells', 'a cell for each point');
  const values = points.flatMap((x, k) => valueAt(x, cells[k]));
  return floatArray(
    given.context,
    values,
    points.length === 1 ? [element.valueSize] : [points.length, element.valueSize],
  );
}

export const functionAttributes = attributesOf<FunctionObject>({
  x: (u) =>
    objectOf('a vector', {
      array: () => arrayOver(u.f.vector),
      petsc_vec: () => new VectorObject(u.f.vector, u),
      'scatter_forward()': NOTHING,
      'scatter_reverse(mode)': NOTHING,
    }),
  vector: (u) => new VectorObject(u.f.vector, u),
  name: (u, { context }) => nameOf(context, u),
  function_space: (u) => u.space,
  'ufl_function_space()': (u) => u.space,
  'interpolate(u0, cells0=None)': changing(interpolate),
  'eval(x, cells)': evaluate,
  'sub(i)': (u, given) => u.part(given.context, readPart(given, u.f.space)),
  'split()': (u, { context }) => tuple(u.allParts(context)),
  'collapse()': (u, { context }) => u.copy(context),
  'copy()': (u, { context }) => u.copy(context),
});

export const constantAttributes = attributesOf<ConstantObject>({
  value: ({ values, expr: { shape } }) => (shape.length === 0 ? values[0] : arrayOver(values, shape)),
});

export function setAttribute(context: Context, owner: Value, name: string, value: Value): boolean {
  if (owner instanceof ConstantObject && name === 'value') owner.assign(context, value);
  else if (owner instanceof FunctionObject && name === 'name') owner.name = str(context, value);
  else return owner instanceof MeshObject && name === 'name';
  return true;
}

/** The dofs of a vector space are counted by node, but those of a part of a space one by one. */
export function blockSizeOf({ space, path }: SpaceObject): number {
  return path.length === 0 ? space.blockSize : 1;
}

/** Three coordinates for each node. */
export function nodePoints(context: Context, object: SpaceObject): Value {
  const axes = object.owner.domain.geometricDimension;
  const points = padded(
    object.dofCoordinates().filter((_, k) => Math.floor(k / axes) % blockSizeOf(object) === 0),
    axes,
  );
  return floatArray(context, points, [points.length / 3, 3]);
}

export const spaceAttributes = attributesOf<SpaceObject>({
  mesh: ({ owner }) => owner,
  'ufl_domain()': ({ owner }) => owner,
  num_sub_spaces: ({ space }) => BigInt(space.parts.length),
  value_shape: ({ element }) => tuple(element.valueShape.map(BigInt)),
  'ufl_element()': ({ element }) => new ElementValue(element),
  element: ({ space }) =>
    objectOf('an element', { interpolation_points: () => new InterpolationPoints(pointsKeyOf(space)) }),
  dofmap: (object) => {
    const size = BigInt(object.whole.blockSize);
    const nodes = object.path.length === 0 && size > 1 ? object.part(0).collapsed() : object;
    return objectOf('a dof map', {
      index_map: () => indexMap(object.whole.size / object.whole.blockSize),
      index_map_bs: size,
      bs: BigInt(blockSizeOf(object)),
      'cell_dofs(cell)': (given) => cellDofsOf(nodes, given),
    });
  },
  'sub(i)': (object, given) => object.part(readPart(given, object.space)),
  'collapse()': (object, { context }) => tuple([object.collapsed(), wholeArray(context, object.inWhole())]),
  'clone()': (object) => object.collapsed(),
  'tabulate_dof_coordinates()': (object, { context }) => nodePoints(context, object),
});

export const FUNCTION_NAMES: Members = {
  ...Object.fromEntries(
    ['functionspace', 'FunctionSpace'].map((name) => [
      `${name}(mesh, family)`,
      (given: Given) =>
        SpaceObject.on(
          given.context,
          readMesh(given, 'mesh'),
          elementBy('FunctionSpace', given, 'mesh', 'family'),
        ),
    ]),
  ),
  'Function(V, x=None, name=None, dtype=None)': (given) => {
    refuseGiven(given, 'x');
    if ((readType(given) ?? 'float64') !== 'float64') given.refuse('dtype', '`float64`');
    const name = given.has('name') ? given.string('name') : undefined;
    return Object.assign(newFunction(given.context, readSpace(given, 'V')), { name });
  },
  'Constant(domain, c)': (given) =>
    new ConstantObject(given.context, given.value('c'), readMesh(given, 'domain')),
  'Expression(e, X, comm=None)': (given) => {
    const points = given.value('X');
    if (!(points instanceof InterpolationPoints))
      return given.refuse('X', '`V.element.interpolation_points`');
    return new CompiledExpression(exprOf(given.context, given.value('e')), points.key);
  },
};
