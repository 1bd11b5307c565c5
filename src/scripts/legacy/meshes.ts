/** The meshes of legacy FEniCS. */

import type { Point } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { Builtin, type Given } from '../../language/python/builtin';
import { attributesOf, changing } from '../../language/python/methods';
import type { Actuals, Context, PyObject, Value } from '../../language/python/protocol';
import { list } from '../../language/python/sequence';
import { isInteger } from '../../language/python/value';
import { meshSize } from '../../runtime/cellGeometry';
import { bisect, cellsAt, type Mesh, nodesMoved } from '../../solver/api';
import { geometryOf } from '../../solver/mesh/mesh';
import { lagrangeSpace, pointOn } from '../model/coefficients';
import { dofsFor, exprOf } from '../model/interpolate';
import { gridOf, meshInFile, MeshObject, readCounts, readDiagonal, readMesh } from '../model/meshes';
import { floatsOf, readNumber, readPosition, wholeArray } from '../python/arrays';
import {
  callableWith,
  doing,
  enumeration,
  type Members,
  moduleOf,
  NOTHING,
  objectOf,
  read,
  refuse,
  type Run,
} from '../python/objects';
import { COMMUNICATOR } from '../python/parallel';
import { DIMENSIONS, pluralOf } from './entities';
import { PointObject, readPoint } from './point';
import { MESH_DOMAINS, MeshFunctionObject } from './subdomains';

/** A function that may be given a communicator before its arguments. */
export function afterCommunicator(signature: string, run: Run, members: Members = {}): PyObject {
  const builtin = new Builtin(signature, run);
  const call = (context: Context, { positional, keywords }: Actuals): Value => {
    const skipped = Number(positional[0] === COMMUNICATOR);
    context.site = { ...context.site, operands: context.site.operands?.slice(skipped) };
    return builtin.call(context, { positional: positional.slice(skipped), keywords });
  };
  return { ...callableWith(signature, run, members), call };
}

function grid(
  given: Given,
  counts: readonly number[],
  corners?: readonly Point[],
  cell = given.value('cell'),
): MeshObject {
  return new MeshObject(given.context, gridOf(counts, cell, readDiagonal(given, 'right'), corners));
}

/** `Name(…)` of simplices, and `Name.create(…)` of any cell. */
function gridMeshes(name: string, axes: readonly string[], hasCorners: boolean): Members {
  const diagonal = axes.length === 2 ? ', diagonal="right"' : '';
  const create = hasCorners
    ? afterCommunicator(`create(corners, n, cell${diagonal})`, (given) =>
        grid(
          given,
          readCounts(given, 'n'),
          given.items('corners').map((corner) => [...floatsOf(given.context, corner)]),
        ),
      )
    : afterCommunicator(`create(${axes.join(', ')}, cell${diagonal})`, (given) =>
        grid(given, readCounts(given, ...axes)),
      );
  const run: Run = (given) =>
    grid(
      given,
      readCounts(given, ...axes),
      hasCorners ? [readPoint(given, 'p0'), readPoint(given, 'p1')] : undefined,
    );
  return {
    [name]: afterCommunicator(`${name}(${hasCorners ? 'p0, p1, ' : ''}${axes.join(', ')}${diagonal})`, run, {
      create,
    }),
  };
}

function refine(given: Given): Value {
  const owner = readMesh(given, 'mesh');
  const markers = given.has('markers')
    ? read(given, 'markers', MeshFunctionObject, 'a `MeshFunction`')
    : undefined;
  if (markers && (markers.owner !== owner || markers.dimension !== owner.mesh.dimension))
    given.refuse('markers', 'markers on the cells of this mesh');
  return new MeshObject(given.context, bisect(owner.mesh, markers?.find(1) ?? range(owner.mesh.cellCount)));
}

function changeCoordinates(mesh: Mesh, change: (x: number, axis: number, place: number) => number): void {
  mesh.coordinates.set(
    mesh.coordinates.map((x, place) => change(x, place % mesh.domain.geometricDimension, place)),
  );
  nodesMoved(mesh);
}

/** Each vertex moves by the value of a displacement there. */
function move(given: Given): void {
  const owner = readMesh(given, 'mesh');
  const space = lagrangeSpace(owner.mesh, 1, [owner.domain.geometricDimension]);
  const displacement = dofsFor(
    given.context,
    exprOf(given.context, given.value('displacement')),
    owner,
    space,
  );
  changeCoordinates(owner.mesh, (x, _, place) => x + displacement[place]);
}

const CELL_TYPES = enumeration('CellType.Type', 'interval triangle quadrilateral tetrahedron hexahedron');

export const MESH_NAMES: Members = {
  'Point(*coordinates)': (given) => new PointObject(readPoint(given, 'coordinates')),
  CellType: moduleOf('CellType', { Type: CELL_TYPES }),
  ...gridMeshes('UnitIntervalMesh', ['nx'], false),
  ...gridMeshes('UnitSquareMesh', ['nx', 'ny'], false),
  ...gridMeshes('UnitCubeMesh', ['nx', 'ny', 'nz'], false),
  ...gridMeshes('RectangleMesh', ['nx', 'ny'], true),
  ...gridMeshes('BoxMesh', ['nx', 'ny', 'nz'], true),
  IntervalMesh: afterCommunicator('IntervalMesh(nx, a, b)', (given) =>
    grid(given, readCounts(given, 'nx'), [[readNumber(given, 'a')], [readNumber(given, 'b')]]),
  ),
  'UnitQuadMesh(nx, ny)': (given) => grid(given, readCounts(given, 'nx', 'ny'), undefined, true),
  'UnitHexMesh(nx, ny, nz)': (given) => grid(given, readCounts(given, 'nx', 'ny', 'nz'), undefined, true),
  Mesh: afterCommunicator('Mesh(source=None)', (given) => {
    const source =
      given.value('source') ??
      refuse('An empty mesh', 'Meshes are read from Gmsh files: `Mesh("name.msh")`.');
    if (typeof source === 'string') return meshInFile(given.context, source);
    const { mesh } = readMesh(given, 'source');
    return new MeshObject(given.context, { ...mesh, coordinates: mesh.coordinates.slice() });
  }),
  'refine(mesh, markers=None, redistribute=True)': refine,
  ALE: moduleOf('ALE', { 'move(mesh, displacement)': doing(move) }),
};

const extremeSize =
  (pick: (a: number, b: number) => number) =>
  ({ mesh }: MeshObject): number =>
    range(mesh.cellCount)
      .map((cell) => meshSize(geometryOf(mesh, cell)))
      .reduce((a, b) => pick(a, b));

function entityCount({ mesh }: MeshObject, given: Given): Value {
  return BigInt(mesh.entityCounts[readPosition(given, 'dim', mesh.dimension + 1)]);
}

function searchTree({ mesh }: MeshObject): Value {
  const cellsHolding = (given: Given): bigint[] =>
    cellsAt(mesh, pointOn(mesh, readPoint(given, 'point'))).map(({ cell }) => BigInt(cell));
  return objectOf('a search tree', {
    'build(mesh)': NOTHING,
    'compute_entity_collisions(point)': (given) => list(cellsHolding(given)),
    'compute_first_entity_collision(point)': (given) => cellsHolding(given).at(0) ?? 2n ** 32n - 1n,
  });
}

export const meshAttributes = attributesOf<MeshObject>({
  ...Object.fromEntries(
    Object.entries(DIMENSIONS).map(([kind, dimensionIn]) => [
      `num_${pluralOf(kind)}()`,
      ({ mesh }: MeshObject) => BigInt(mesh.entityCounts[dimensionIn(mesh)] ?? 0),
    ]),
  ),
  'num_entities(dim)': entityCount,
  'num_entities_global(dim)': entityCount,
  'init(dim=None, to=None)': (owner, given) =>
    isInteger(given.value('dim')) && !given.has('to') ? entityCount(owner, given) : null,
  'coordinates()': (owner) => owner.coordinates(),
  'cells()': (
    {
      mesh: {
        cellEntities: [vertices],
        cellCount,
        cell,
      },
    },
    { context },
  ) =>
    // DOLFIN lists the corners of a box with x fastest.
    wholeArray(
      context,
      /quad|hex/.test(cell) ? vertices.map((_, k) => vertices[k & 2 ? k ^ 1 : k]) : vertices,
      [cellCount, vertices.length / cellCount],
    ),
  'hmin()': extremeSize(Math.min),
  'hmax()': extremeSize(Math.max),
  'domains()': () => MESH_DOMAINS,
  'mpi_comm()': () => COMMUNICATOR,
  'ufl_domain()': (owner) => owner,
  'bounding_box_tree()': searchTree,
  'translate(point)': changing(({ mesh }, given) =>
    changeCoordinates(mesh, (x, axis) => x + readPoint(given, 'point')[axis]),
  ),
  'scale(factor)': changing(({ mesh }, given) =>
    changeCoordinates(mesh, (x) => x * readNumber(given, 'factor')),
  ),
});
