import { orientationCount, orientedCorners, sharedOrientation } from '../../cells/orientation';
import { facetShape, isSimplex, type Point, type SIMPLEX_NAMES } from '../../cells/polytope';
import { type Entity, type ReferenceCell, referenceCell } from '../../cells/referenceCell';
import { facetFrame } from './facetFrame';
import { verticesOf } from './geometry';
import type { CellsState } from './state';

/** One of two cells of a mesh that share a facet. */
export interface Neighbour {
  readonly cell: ReferenceCell;
  /** The global number of each local vertex. */
  readonly globals: readonly number[];
  readonly facet: Entity;
  /** The global numbers of the facet's vertices, in the order in which this cell sees them. */
  readonly facetGlobals: readonly number[];
  /** The local vertices at the origin of the facet's parameters, and at the end of each axis. */
  readonly corners: readonly number[];
  /** The orientation that takes this cell's view of the facet to the mesh's. */
  readonly toMesh: number;
}

type Choices = Pick<CellsState, 'cell' | 'sorted' | 'numbering' | 'orientation'>;
type Simplex = (typeof SIMPLEX_NAMES)[number];

interface Mesh {
  readonly points: readonly Point[];
  /** The vertices of the two cells as a mesh generator might list them, so that they disagree. */
  readonly cells: readonly (readonly number[])[];
}

const GRID = [
  [-1, 0],
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
];

/** In each, the shared facet lies in the plane x = 0. */
const SIMPLEX_MESHES: Record<Simplex, Mesh> = {
  interval: {
    points: [[-1], [1], [0]],
    cells: [
      [0, 2],
      [2, 1],
    ],
  },
  triangle: {
    points: [
      [-1, 0.1],
      [0, 0.6],
      [1, -0.05],
      [0, -0.6],
    ],
    cells: [
      [0, 3, 1],
      [1, 3, 2],
    ],
  },
  tetrahedron: {
    points: [
      [-1, 0, -0.1],
      [0, -0.55, -0.4],
      [1, 0, -0.1],
      [0, 0.55, -0.4],
      [0, 0, 0.65],
    ],
    cells: [
      [0, 3, 1, 4],
      [4, 2, 1, 3],
    ],
  },
};

/** Unless the user says, the right box is the left one turned half round the z-axis. */
export function boxOrientation({ cell, orientation }: Choices): number {
  const isGiven = orientation !== undefined && orientation < orientationCount(facetShape(cell));
  return isGiven ? orientation : cell === 'hexahedron' ? 3 : 1;
}

/** Two boxes, each of which has the shared facet at X = 1. The right one sees it in some orientation. */
function boxMesh(cell: ReferenceCell, orientation: number): Mesh {
  const points = cell.dimension === 2 ? GRID : [0, 1].flatMap((z) => GRID.map((point) => [...point, z]));
  const facet = cell.facets.findIndex((vertices) => vertices.every((v) => cell.vertices[v][0] === 1));
  const cells = [0, orientation].map((own, side) =>
    cell.vertices.map((vertex) => {
      const coordinates = facetFrame(cell, facet, own).coordinatesOf(vertex);
      const position = [(2 * side - 1) * coordinates[cell.dimension - 1], ...coordinates.slice(0, -1)];
      return points.findIndex((point) => String(point) === String(position));
    }),
  );
  return { points, cells };
}

/** The cell on the left and the cell on the right. Any order of its vertices makes a simplex, but not a box. */
export function neighbours(choices: Choices): Neighbour[] {
  const { cell: name, sorted, numbering } = choices;
  const reference = referenceCell(name, numbering);
  const { points, cells } = isSimplex(name)
    ? SIMPLEX_MESHES[name as Simplex]
    : boxMesh(reference, boxOrientation(choices));
  return cells.map((listed) => {
    const globals = sorted && isSimplex(name) ? listed.toSorted((a, b) => a - b) : listed;
    const cell = { ...reference, vertices: globals.map((global) => points[global]) };
    const index = cell.facets.findIndex((facet) => facet.every((v) => cell.vertices[v][0] === 0));
    const facet = { dimension: cell.dimension - 1, index };
    const views = orientedCorners(reference, facet);
    const facetGlobals = verticesOf(cell, facet).map((v) => globals[v]);
    return {
      cell,
      globals,
      facet,
      facetGlobals,
      corners: views[0],
      toMesh: sharedOrientation(views, globals),
    };
  });
}

export function agree([left, right]: readonly Neighbour[]): boolean {
  return left.facetGlobals.join() === right.facetGlobals.join();
}
