/** `dolfinx.mesh` and `dolfinx.geometry`. */

import type { Point } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import type { Given } from '../../language/python/builtin';
import { attributesOf } from '../../language/python/methods';
import type { Attributes, Context, PyObject, Value } from '../../language/python/protocol';
import { tuple } from '../../language/python/sequence';
import { boundaryMarks, cellsAt, type Mesh, nodesMoved, verticesOfEntities } from '../../solver/api';
import { membersOfKind, midpointOf, numbersWhere } from '../../solver/mesh/mesh';
import { gridOf, Markers, meshInFile, MeshObject, readCounts, readDiagonal, readMesh } from '../model/meshes';
import {
  arrayOver,
  floatArray,
  floatsOf,
  readFloats,
  readPosition,
  readPositions,
  wholeArray,
} from '../python/arrays';
import { enumeration, membersOf, moduleOf, NOTHING, objectOf, read, type Run } from '../python/objects';
import { COMMUNICATOR } from '../python/parallel';

/** Points with three coordinates each, from points that have `axes` of them. */
export function padded(coordinates: ArrayLike<number>, axes: number): Float64Array {
  return new Float64Array((3 * coordinates.length) / axes).map((_, k) =>
    k % 3 < axes ? coordinates[Math.floor(k / 3) * axes + (k % 3)] : 0,
  );
}

/** Calls a function of the user's on all the points at once, as the three rows of an array. */
export function calledOnPoints(
  given: Given,
  name: string,
  coordinates: ArrayLike<number>,
  axes: number,
): Value {
  const count = coordinates.length / axes;
  const rows = new Float64Array(3 * count).map((_, k) =>
    k < axes * count ? coordinates[(k % count) * axes + Math.floor(k / count)] : 0,
  );
  return given.invoke(name, [arrayOver(rows, [3, count])]);
}

/** For each point, whether the function `marker` holds there. */
export function markedPoints(given: Given, coordinates: Float64Array, axes: number): Float64Array {
  const marks = floatsOf(given.context, calledOnPoints(given, 'marker', coordinates, axes));
  return marks.length === coordinates.length / axes
    ? marks
    : given.refuse('marker', 'a function that gives a truth value for each point');
}

export function readDimension(given: Given, { dimension }: Mesh): number {
  return readPosition(given, 'dim', dimension + 1);
}

function located(isOnBoundary: boolean): Run {
  return (given) => {
    const { mesh } = readMesh(given, 'msh');
    const dimension = readDimension(given, mesh);
    const [marks, verticesOf] = [
      markedPoints(given, mesh.coordinates, mesh.domain.geometricDimension),
      verticesOfEntities(mesh, dimension),
    ];
    const eligible = isOnBoundary ? boundaryMarks(mesh, dimension) : undefined;
    const isChosen = (entity: number): boolean =>
      eligible?.[entity] !== 0 && verticesOf(entity).every((vertex) => marks[vertex]);
    return wholeArray(given.context, numbersWhere(mesh.entityCounts[dimension], isChosen));
  };
}

class TagsObject extends Markers {
  readonly noun = 'mesh tags';
  private readonly entities: number[];

  constructor(
    owner: MeshObject,
    dimension: number,
    private readonly tags: ReadonlyMap<number, number>,
  ) {
    super(owner, dimension);
    this.entities = [...tags.keys()].sort((a, b) => a - b);
  }

  find(number: number): Int32Array {
    return Int32Array.from(this.entities.filter((entity) => this.tags.get(entity) === number));
  }

  numbers(): number[] {
    return [...new Set(this.tags.values())];
  }

  attributes(context: Context): Attributes {
    return membersOf(context, {
      dim: BigInt(this.dimension),
      indices: () => wholeArray(context, this.entities),
      values: () =>
        wholeArray(
          context,
          this.entities.map((entity) => this.tags.get(entity) as number),
        ),
      'find(value)': (given) => wholeArray(context, this.find(given.integer('value'))),
    });
  }

  setAttribute(_context: Context, name: string): boolean {
    return name === 'name';
  }
}

function meshTags(given: Given): Value {
  const owner = readMesh(given, 'msh');
  const dimension = readDimension(given, owner.mesh);
  const [entities, values] = [
    readPositions(given, 'entities', owner.mesh.entityCounts[dimension]),
    readFloats(given, 'values'),
  ];
  if ((values.length !== 1 && values.length !== entities.length) || !values.every(Number.isInteger))
    given.refuse('values', 'a whole number for each entity');
  const tags = new Map(Array.from(entities, (entity, k) => [entity, values[k % values.length]]));
  if (tags.size < entities.length) fail(wrongValue('An entity is tagged twice'));
  return new TagsObject(owner, dimension, tags);
}

/** The mesh of a Gmsh file, and the tags of its cells and of its facets. */
export function meshWithTags(given: Given): Value[] {
  const owner = meshInFile(given.context, given.string('filename'));
  const { groups, dimension, domain } = owner.mesh;
  if ((given.has('gdim') ? given.integer('gdim') : 3) !== domain.geometricDimension)
    given.refuse('gdim', `${domain.geometricDimension}, as this mesh has,`);
  const tagsOf = (ofCells: boolean): [number, number][] =>
    groups.flatMap(({ kind, tag, members }) =>
      (kind === 'cell') === ofCells ? Array.from(members, (member): [number, number] => [member, tag]) : [],
    );
  return [
    owner,
    new TagsObject(owner, dimension, new Map(tagsOf(true))),
    new TagsObject(owner, dimension - 1, new Map(tagsOf(false))),
  ];
}

export function indexMap(size: number): Value {
  const count = BigInt(size);
  return objectOf('an index map', {
    size_local: count,
    size_global: count,
    num_ghosts: 0n,
    local_range: tuple([0n, count]),
  });
}

function adjacencyList(count: number, linksOf: (node: number) => readonly number[]): PyObject {
  return objectOf('an adjacency list', {
    num_nodes: BigInt(count),
    'links(i)': (given) => wholeArray(given.context, linksOf(readPosition(given, 'i', count))),
    array: ({ context }) => wholeArray(context, range(count).flatMap(linksOf)),
  });
}

class TopologyObject implements PyObject {
  readonly noun = 'a topology';

  constructor(readonly mesh: Mesh) {}

  repr(): string {
    return '<Topology>';
  }

  attributes(context: Context): Attributes {
    const { mesh } = this;
    return membersOf(context, {
      dim: BigInt(mesh.dimension),
      cell_type: mesh.cell,
      'cell_name()': () => mesh.cell,
      'create_connectivity(d0, d1)': NOTHING,
      'create_entities(dim)': NOTHING,
      'index_map(dim)': (given) => indexMap(mesh.entityCounts[readDimension(given, mesh)]),
    });
  }
}

/** Writing into them moves the mesh. */
function nodesOf({ mesh }: MeshObject): Value {
  const axes = mesh.domain.geometricDimension;
  const x = padded(mesh.coordinates, axes);
  return arrayOver(x, [x.length / 3, 3], (place) => {
    if (place % 3 < axes) mesh.coordinates[Math.floor(place / 3) * axes + (place % 3)] = x[place];
    else if (x[place] !== 0) fail(wrongValue(`The points of this mesh have only ${axes} coordinates`));
    nodesMoved(mesh);
  });
}

export const meshAttributes = attributesOf<MeshObject>({
  comm: () => COMMUNICATOR,
  topology: ({ mesh }) => new TopologyObject(mesh),
  geometry: (owner) =>
    objectOf('a geometry', { dim: BigInt(owner.domain.geometricDimension), x: () => nodesOf(owner) }),
  'ufl_domain()': (owner) => owner,
});

function grid(given: Given, counts: readonly number[], corners?: readonly Point[]): Value {
  return new MeshObject(
    given.context,
    gridOf(counts, given.value('cell_type'), readDiagonal(given, 'right'), corners),
  );
}

const between: Run = (given) =>
  grid(
    given,
    readCounts(given, 'n'),
    given.items('points').map((corner) => [...floatsOf(given.context, corner)]),
  );

export const MESH = moduleOf('dolfinx.mesh', {
  CellType: enumeration('CellType', 'interval triangle quadrilateral tetrahedron hexahedron'),
  DiagonalType: enumeration('DiagonalType', 'left right crossed left_right right_left'),
  GhostMode: enumeration('GhostMode', 'none shared_facet shared_vertex'),
  'create_unit_interval(comm, nx, ghost_mode=None)': (given) => grid(given, readCounts(given, 'nx')),
  'create_unit_square(comm, nx, ny, cell_type=None, ghost_mode=None, diagonal=None)': (given) =>
    grid(given, readCounts(given, 'nx', 'ny')),
  'create_unit_cube(comm, nx, ny, nz, cell_type=None, ghost_mode=None)': (given) =>
    grid(given, readCounts(given, 'nx', 'ny', 'nz')),
  'create_interval(comm, n, points, ghost_mode=None)': between,
  'create_rectangle(comm, points, n, cell_type=None, ghost_mode=None, diagonal=None)': between,
  'create_box(comm, points, n, cell_type=None, ghost_mode=None)': between,
  'locate_entities(msh, dim, marker)': located(false),
  'locate_entities_boundary(msh, dim, marker)': located(true),
  'exterior_facet_indices(topology)': (given) =>
    wholeArray(
      given.context,
      membersOfKind(read(given, 'topology', TopologyObject, '`mesh.topology`').mesh, 'exterior facet'),
    ),
  'compute_midpoints(msh, dim, entities)': (given) => {
    const { mesh } = readMesh(given, 'msh');
    const dimension = readDimension(given, mesh);
    const verticesOf = verticesOfEntities(mesh, dimension);
    const points = Array.from(readPositions(given, 'entities', mesh.entityCounts[dimension]), (entity) =>
      midpointOf(mesh, verticesOf(entity)),
    );
    return floatArray(given.context, padded(points.flat(), mesh.domain.geometricDimension), [
      points.length,
      3,
    ]);
  },
  'meshtags(msh, dim, entities, values)': meshTags,
});

/** Rows of three coordinates, without those that the mesh lacks. */
export function readPoints(given: Given, name: string, { domain }: Mesh): Point[] {
  const all = readFloats(given, name);
  if (all.length % 3 !== 0) given.refuse(name, 'points with three coordinates each');
  return range(all.length / 3).map((k) => all.slice(3 * k, 3 * k + domain.geometricDimension));
}

/** Both searches give the cells that really hold each point, so the tree is just the mesh. */
const collisions: Run = (given) => {
  const { mesh } = readMesh(given, 'msh');
  const cells = readPoints(given, 'x', mesh).map((x) => cellsAt(mesh, x).map(({ cell }) => cell));
  return adjacencyList(cells.length, (k) => cells[k]);
};

export const GEOMETRY = moduleOf('dolfinx.geometry', {
  'bb_tree(msh, dim, padding=0.0)': (given) => {
    const owner = readMesh(given, 'msh');
    return given.integer('dim') === owner.mesh.dimension
      ? owner
      : given.refuse('dim', 'the dimension of the cells');
  },
  'compute_collisions_points(msh, x)': collisions,
  'compute_colliding_cells(msh, candidates, x)': collisions,
});
