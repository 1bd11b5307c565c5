import { type Domain, hasSortedVertices } from '../../cells/domain';
import { type CellName, type Point, referenceCell } from '../../cells/referenceCell';
import { dimensionOfKind, type IntegralKind } from '../../forms/loweredForm';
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
 * Each cell lists its edges and faces as the reference cell does. Simplices that fill their space list their vertices
 * in rising order, so they agree on the direction of whatever they share. Other cells keep the order they were given.
 */
export interface Mesh {
  readonly domain: Domain;
  readonly cell: CellName;
  /** That of the cells. A point may have more coordinates. */
  readonly dimension: number;
  readonly cellCount: number;
  /** By node, then axis. The vertices are the first nodes, and on straight cells the only ones. */
  readonly coordinates: Float64Array;
  /** By cell, then dof of the coordinate element. */
  readonly cellNodes: Int32Array;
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

/** Points, and the vertices of cell after cell as positions among them. */
export interface CellList {
  readonly points: readonly Point[];
  readonly cells: readonly number[];
}

/**
 * A mesh of straight cells, without groups; `withDegree` curves it. `cells` holds the vertices of each cell: those of a
 * simplex in any order, and those of a box in the order of the reference cell, turned or mirrored at will.
 */
export function createMesh(
  { cell, geometricDimension }: Omit<Domain, 'degree'>,
  coordinates: Float64Array,
  cells: Int32Array,
): Mesh {
  const domain = { cell, geometricDimension, degree: 1 };
  const { dimension, facets, vertices: corners, entities: localEntities } = referenceCell(cell);
  const cellCount = cells.length / corners.length;
  const isSorted = hasSortedVertices(domain);
  const vertices = isSorted ? sortInRuns(cells.slice(), corners.length) : cells;
  const entityCounts = [coordinates.length / geometricDimension];
  const cellEntities = [vertices];
  for (const entities of localEntities.slice(1, dimension)) {
    const table = new EntityTable(entities[0].length, cellCount * entities.length);
    const numbers = new Int32Array(cellCount * entities.length);
    const tuple = new Int32Array(entities[0].length);
    for (let c = 0, next = 0; c < cellCount; c++) {
      for (const entity of entities) {
        for (let k = 0; k < tuple.length; k++) tuple[k] = vertices[c * corners.length + entity[k]];
        numbers[next++] = table.add(isSorted ? tuple : sortInRuns(tuple, tuple.length));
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
    facetCells[side] = Math.floor(place / facets.length);
    localFacets[side] = place % facets.length;
  });
  return {
    domain,
    cell,
    dimension,
    cellCount,
    coordinates,
    cellNodes: vertices,
    entityCounts,
    cellEntities,
    facetCells,
    localFacets,
    groups: [],
  };
}

/** How many entities of a dimension each cell has. */
export function entitiesPerCell({ cell }: Mesh, dimension: number): number {
  return referenceCell(cell).entities[dimension].length;
}

/** The number of cells, of vertices, or of all facets, since both kinds of facet share one numbering. */
export function entityCountOf({ entityCounts, dimension }: Mesh, kind: IntegralKind): number {
  return entityCounts[dimensionOfKind(kind, dimension)];
}

/** Every cell, every vertex, or every facet of one kind. */
export function membersOfKind(mesh: Mesh, kind: IntegralKind): Int32Array {
  if (kind === 'cell') return mesh.cellEntities[mesh.dimension];
  if (kind === 'vertex') return numbersWhere(mesh.entityCounts[0], () => true);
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

export function verticesOfCell({ cellEntities, cellCount }: Mesh, cell: number): number[] {
  return runOf(cellEntities[0], cellCount, cell);
}

export function nodesOfCell({ cellNodes, cellCount }: Mesh, cell: number): number[] {
  return runOf(cellNodes, cellCount, cell);
}

/** One of so many runs of equal length. */
function runOf(numbers: Int32Array, runCount: number, run: number): number[] {
  const length = numbers.length / runCount;
  const found = new Array<number>(length);
  for (let k = 0; k < length; k++) found[k] = numbers[run * length + k];
  return found;
}

export function verticesOfFacet(mesh: Mesh, facet: number): number[] {
  const vertices = verticesOfCell(mesh, mesh.facetCells[2 * facet]);
  const facets = referenceCell(mesh.cell).entities[mesh.dimension - 1];
  return facets[mesh.localFacets[2 * facet]].map((k) => vertices[k]);
}

/** Finds facets by their vertices, given in any order. */
export function facetFinder(mesh: Mesh): (vertices: readonly number[]) => number | undefined {
  const count = mesh.entityCounts[mesh.dimension - 1];
  const { cellEntities, facetCells, localFacets } = mesh;
  const { facets, vertices: corners } = referenceCell(mesh.cell);
  const width = facets[0].length;
  const table = new EntityTable(width, count);
  const tuple = new Int32Array(width);
  for (let facet = 0; facet < count; facet++) {
    const first = facetCells[2 * facet] * corners.length;
    for (let k = 0; k < width; k++) tuple[k] = cellEntities[0][first + facets[localFacets[2 * facet]][k]];
    table.add(sortInRuns(tuple, width));
  }
  return (vertices) =>
    vertices.length === width ? table.find(vertices.toSorted((a, b) => a - b)) : undefined;
}

export function pointOf({ coordinates, domain }: Mesh, node: number): Point {
  const at = node * domain.geometricDimension;
  // Array literals are made far faster than arrays that are filled.
  if (domain.geometricDimension === 1) return [coordinates[at]];
  if (domain.geometricDimension === 2) return [coordinates[at], coordinates[at + 1]];
  return [coordinates[at], coordinates[at + 1], coordinates[at + 2]];
}

export function midpointOf({ coordinates, domain }: Mesh, vertices: readonly number[]): Point {
  const dimension = domain.geometricDimension;
  const midpoint = new Array<number>(dimension).fill(0);
  for (const vertex of vertices) {
    for (let axis = 0; axis < dimension; axis++) midpoint[axis] += coordinates[vertex * dimension + axis];
  }
  return midpoint.map((sum) => sum / vertices.length);
}

export function geometryOf(mesh: Mesh, cell: number): CellGeometry {
  const nodes = nodesOfCell(mesh, cell);
  // The vertices are the first nodes, and nothing reads past them.
  return { domain: mesh.domain, nodes: nodes.map((node) => pointOf(mesh, node)), vertexNumbers: nodes };
}

/** The least and the greatest coordinate of the nodes along each axis. */
export function boundsOf({ coordinates, domain }: Mesh): { lower: number[]; upper: number[] } {
  const dimension = domain.geometricDimension;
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
