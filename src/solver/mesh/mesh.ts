import { SIMPLEX_NAMES } from '../../cells/polytope';
import { type Point, referenceCell, type CellName } from '../../cells/referenceCell';
import type { IntegralKind } from '../../forms/loweredForm';
import { plainDomain } from '../../cells/domain';
import type { CellGeometry } from '../../runtime/cellGeometry';
import { EntityTable } from './entityTable';

export const NO_CELL = -1;

/** A named region, side or interface. */
export interface MeshGroup {
  /** Distinct within a mesh. */
  readonly name: string;
  readonly kind: IntegralKind;
  /** The subdomain number that it takes if a form integrates over that number. */
  readonly tag: number;
  /** Cells or facets. */
  readonly members: Int32Array;
}

/**
 * A mesh of simplices, numbered by the UFC rules: each cell lists its vertices in rising order, and its edges
 * and faces as the reference cell does. So cells agree on the direction of whatever they share.
 */
export interface Mesh {
  readonly cell: CellName;
  readonly dimension: number;
  readonly cellCount: number;
  /** By vertex, then axis. */
  readonly coordinates: Float64Array;
  /** By dimension. */
  readonly entityCounts: readonly number[];
  /** The entities of each cell: by dimension, cell, then local number. Dimension 0 holds the vertices. */
  readonly cellEntities: readonly Int32Array[];
  /** Two for each facet: its cells, the lower first. On the boundary the second is `NO_CELL`. */
  readonly facetCells: Int32Array;
  /** Two for each facet: its local numbers in those cells. */
  readonly localFacets: Uint8Array;
  readonly groups: readonly MeshGroup[];
}

/** A mesh without groups. `cells` holds the vertices of each cell, in any order. */
export function createMesh(dimension: number, coordinates: Float64Array, cells: Int32Array): Mesh {
  const cell = SIMPLEX_NAMES[dimension - 1];
  const cellCount = cells.length / (dimension + 1);
  const vertices = sortInRuns(cells.slice(), dimension + 1);
  const entityCounts = [coordinates.length / dimension];
  const cellEntities = [vertices];
  for (const entities of referenceCell(cell).entities.slice(1, dimension)) {
    const table = new EntityTable(entities[0].length, cellCount * entities.length);
    const numbers = new Int32Array(cellCount * entities.length);
    const tuple = new Int32Array(entities[0].length);
    for (let c = 0, next = 0; c < cellCount; c++) {
      for (const entity of entities) {
        for (let k = 0; k < tuple.length; k++) tuple[k] = vertices[c * (dimension + 1) + entity[k]];
        numbers[next++] = table.add(tuple);
      }
    }
    entityCounts.push(table.count);
    cellEntities.push(numbers);
  }
  entityCounts.push(cellCount);
  cellEntities.push(numbersWhere(cellCount, () => true));

  const facetCells = new Int32Array(2 * entityCounts[dimension - 1]).fill(NO_CELL);
  const localFacets = new Uint8Array(facetCells.length);
  cellEntities[dimension - 1].forEach((facet, place) => {
    const side = facetCells[2 * facet] === NO_CELL ? 2 * facet : 2 * facet + 1;
    facetCells[side] = Math.floor(place / (dimension + 1));
    localFacets[side] = place % (dimension + 1);
  });
  return {
    cell,
    dimension,
    cellCount,
    coordinates,
    entityCounts,
    cellEntities,
    facetCells,
    localFacets,
    groups: [],
  };
}

/** The number of cells, or of all facets, since both kinds of facet share one numbering. */
export function entityCountOf({ entityCounts, dimension }: Mesh, kind: IntegralKind): number {
  return entityCounts[kind === 'cell' ? dimension : dimension - 1];
}

/** Every cell, or every facet of one kind. */
export function membersOfKind(mesh: Mesh, kind: IntegralKind): Int32Array {
  if (kind === 'cell') return mesh.cellEntities[mesh.dimension];
  return numbersWhere(mesh.facetCells.length / 2, (facet) => kindOfFacet(mesh, facet) === kind);
}

/** The numbers below `count` that pass a test. This is many times faster than `filter` on a typed array. */
export function numbersWhere(count: number, test: (number: number) => boolean): Int32Array {
  const numbers = new Int32Array(count);
  let found = 0;
  for (let number = 0; number < count; number++) if (test(number)) numbers[found++] = number;
  return numbers.slice(0, found);
}

export function kindOfFacet(mesh: Mesh, facet: number): IntegralKind {
  return mesh.facetCells[2 * facet + 1] === NO_CELL ? 'exterior facet' : 'interior facet';
}

export function verticesOfCell({ cellEntities, dimension }: Mesh, cell: number): number[] {
  const vertices: number[] = [];
  for (let k = 0; k <= dimension; k++) vertices.push(cellEntities[0][cell * (dimension + 1) + k]);
  return vertices;
}

export function verticesOfFacet(mesh: Mesh, facet: number): number[] {
  const vertices = verticesOfCell(mesh, mesh.facetCells[2 * facet]);
  const facets = referenceCell(mesh.cell).entities[mesh.dimension - 1];
  return facets[mesh.localFacets[2 * facet]].map((k) => vertices[k]);
}

/** Finds facets by their vertices, given in any order. */
export function facetFinder(mesh: Mesh): (vertices: readonly number[]) => number | undefined {
  const count = mesh.entityCounts[mesh.dimension - 1];
  const table = new EntityTable(mesh.dimension, count);
  const { dimension, cellEntities, facetCells, localFacets } = mesh;
  const facets = referenceCell(mesh.cell).entities[dimension - 1];
  const tuple = new Int32Array(dimension);
  for (let facet = 0; facet < count; facet++) {
    const first = facetCells[2 * facet] * (dimension + 1);
    for (let k = 0; k < dimension; k++) tuple[k] = cellEntities[0][first + facets[localFacets[2 * facet]][k]];
    table.add(tuple);
  }
  return (vertices) => table.find(vertices.toSorted((a, b) => a - b));
}

export function pointOf({ coordinates, dimension }: Mesh, vertex: number): Point {
  const point: number[] = [];
  for (let axis = 0; axis < dimension; axis++) point.push(coordinates[vertex * dimension + axis]);
  return point;
}

export function midpointOf({ coordinates, dimension }: Mesh, vertices: readonly number[]): Point {
  const midpoint = new Array<number>(dimension).fill(0);
  for (const vertex of vertices) {
    for (let axis = 0; axis < dimension; axis++) midpoint[axis] += coordinates[vertex * dimension + axis];
  }
  return midpoint.map((sum) => sum / vertices.length);
}

export function geometryOf(mesh: Mesh, cell: number): CellGeometry {
  return {
    domain: plainDomain(mesh.cell),
    nodes: verticesOfCell(mesh, cell).map((vertex) => pointOf(mesh, vertex)),
  };
}

/** The least and the greatest coordinate along each axis. */
export function boundsOf({ coordinates, dimension }: Mesh): { lower: number[]; upper: number[] } {
  const lower = new Array<number>(dimension).fill(Infinity);
  const upper = new Array<number>(dimension).fill(-Infinity);
  coordinates.forEach((x, k) => {
    lower[k % dimension] = Math.min(lower[k % dimension], x);
    upper[k % dimension] = Math.max(upper[k % dimension], x);
  });
  return { lower, upper };
}

/** Sorts each run of so many numbers in place. */
export function sortInRuns(numbers: Int32Array, length: number): Int32Array {
  for (let start = 0; start < numbers.length; start += length) {
    for (let k = start + 1; k < start + length; k++) {
      const number = numbers[k];
      let j = k;
      for (; j > start && numbers[j - 1] > number; j--) numbers[j] = numbers[j - 1];
      numbers[j] = number;
    }
  }
  return numbers;
}
