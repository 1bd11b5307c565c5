import {
  type CellName,
  type Point,
  type ReferenceCell,
  referenceCell,
  type Entity,
} from '../../cells/referenceCell';

import { verticesOf } from './geometry';

/** One of two cells of a mesh that share a facet. */
export interface Neighbour {
  readonly cell: ReferenceCell;
  /** The global number of each local vertex. */
  readonly globals: readonly number[];
  readonly facet: Entity;
  /** The global numbers of the facet's vertices, in the order in which this cell sees them. */
  readonly facetGlobals: readonly number[];
}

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
const MESHES: Record<CellName, Mesh> = {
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
  quadrilateral: {
    points: GRID,
    cells: [
      [0, 1, 4, 5],
      [3, 4, 1, 2],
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
  hexahedron: {
    points: [0, 1].flatMap((z) => GRID.map((point) => [...point, z])),
    cells: [
      [0, 1, 4, 5, 6, 7, 10, 11],
      [3, 4, 1, 2, 9, 10, 7, 8],
    ],
  },
};

/** Any order of its vertices makes a simplex. Not so for the other cells, whose vertices UFC leaves as they are. */
export function canSort(name: CellName): boolean {
  const { vertices, dimension } = referenceCell(name);
  return vertices.length === dimension + 1;
}

/** The cell on the left and the cell on the right. */
export function neighbours(name: CellName, sorted: boolean): Neighbour[] {
  const { points, cells } = MESHES[name];
  return cells.map((listed) => {
    const globals = sorted && canSort(name) ? listed.toSorted((a, b) => a - b) : listed;
    const cell = { ...referenceCell(name), vertices: globals.map((global) => points[global]) };
    const dimension = cell.dimension - 1;
    const index = cell.entities[dimension].findIndex((facet) =>
      facet.every((v) => cell.vertices[v][0] === 0),
    );
    const facet = { dimension, index };
    return { cell, globals, facet, facetGlobals: verticesOf(cell, facet).map((v) => globals[v]) };
  });
}

export function agree([left, right]: readonly Neighbour[]): boolean {
  return left.facetGlobals.join() === right.facetGlobals.join();
}
