export const CELL_NAMES = ['interval', 'triangle', 'quadrilateral', 'tetrahedron', 'hexahedron'] as const;
export type CellName = (typeof CELL_NAMES)[number];

/** The cells on which elements exist, in order of dimension. */
export const SIMPLEX_NAMES = ['interval', 'triangle', 'tetrahedron'] as const;
export type SimplexName = (typeof SIMPLEX_NAMES)[number];

export type Point = readonly number[];

export interface ReferenceCell {
  readonly name: CellName;
  readonly dimension: number;
  readonly vertices: readonly Point[];
  /** `entities[d][i]` holds the vertices of entity i of dimension d, in rising order. */
  readonly entities: readonly (readonly (readonly number[])[])[];
}

/** Vertex coordinates, a digit an axis. */
const VERTICES: Record<CellName, string> = {
  interval: '0 1',
  triangle: '00 10 01',
  quadrilateral: '00 10 11 01',
  tetrahedron: '000 100 010 001',
  hexahedron: '000 100 110 010 001 101 111 011',
};

const CELLS = new Map(CELL_NAMES.map((name) => [name, buildCell(name)]));

export function referenceCell(name: CellName): ReferenceCell {
  return CELLS.get(name) as ReferenceCell;
}

export function cellDimension(name: CellName): number {
  return referenceCell(name).dimension;
}

export function nonIncidentVertices(vertexCount: number, entity: readonly number[]): number[] {
  return Array.from({ length: vertexCount }, (_, v) => v).filter((v) => !entity.includes(v));
}

/** Maps a point of the reference simplex of the entity's dimension onto that entity of a simplex. */
export function pointOnEntity(name: SimplexName, dimension: number, index: number, local: Point): number[] {
  const cell = referenceCell(name);
  const [origin, ...others] = cell.entities[dimension][index].map((v) => cell.vertices[v]);
  return origin.map((x, axis) => others.reduce((sum, vertex, k) => sum + local[k] * (vertex[axis] - x), x));
}

function buildCell(name: CellName): ReferenceCell {
  const vertices = VERTICES[name].split(' ').map((digits) => [...digits].map(Number));
  const dimension = vertices[0].length;
  const subsets = Array.from({ length: 2 ** vertices.length }, (_, mask) =>
    [...vertices.keys()].filter((v) => (mask >> v) & 1),
  );
  const isEntity = (subset: number[], d: number): boolean =>
    vertices.length === dimension + 1
      ? subset.length === d + 1
      : subset.length === 2 ** d && varyingAxes(subset.map((v) => vertices[v])) === d;
  // The UFC rule: above dimension 0, entities are in lexicographic order of their non-incident vertices.
  const key = (entity: number[]): string => nonIncidentVertices(vertices.length, entity).join('');
  const entities = Array.from({ length: dimension + 1 }, (_, d) => {
    const found = subsets.filter((subset) => isEntity(subset, d));
    return d === 0 ? found : found.sort((a, b) => (key(a) < key(b) ? -1 : 1));
  });
  return { name, dimension, vertices, entities };
}

function varyingAxes(points: Point[]): number {
  return points[0].filter((x, axis) => points.some((point) => point[axis] !== x)).length;
}
