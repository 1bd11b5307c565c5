/** The reference cells: where their vertices are, how their entities are numbered, and how each is parametrised. */
import { centroid, combination, cross, difference, dot, scaled } from '../common/vectors';
import { type CellName, cellDimension, entityShape, isSimplex, type Point, type Polytope } from './polytope';

export { CELL_NAMES, cellDimension, type CellName, type Point } from './polytope';

/** That of the FFC manual, or that of Basix and DOLFINx. They differ on quadrilaterals and hexahedra. */
export const NUMBERINGS = ['ufc', 'basix'] as const;
export type Numbering = (typeof NUMBERINGS)[number];

export interface ReferenceCell {
  readonly name: CellName;
  readonly numbering: Numbering;
  readonly dimension: number;
  readonly vertices: readonly Point[];
  /** `entities[d][i]` holds the vertices of entity i of dimension d, in rising order. */
  readonly entities: readonly (readonly (readonly number[])[])[];
  /** Those of the highest dimension but one. Facet i of an interval is vertex i. */
  readonly facets: readonly (readonly number[])[];
}

/** A vertex, an edge, a face or the cell itself. */
export interface Entity {
  readonly dimension: number;
  readonly index: number;
}

/** The coordinates of the vertices, a digit an axis; then the vertices of the edges and of the faces. */
type Table = readonly string[];

const SIMPLICES = {
  interval: ['0 1'],
  triangle: ['00 10 01', '12 02 01'],
  tetrahedron: ['000 100 010 001', '23 13 12 03 02 01', '123 023 013 012'],
};

const TABLES: Record<Numbering, Record<CellName, Table>> = {
  // The UFC rule: above dimension 0, entities are in lexicographic order of the vertices that they lack.
  ufc: {
    ...SIMPLICES,
    quadrilateral: ['00 10 11 01', '23 12 03 01'],
    hexahedron: [
      '000 100 110 010 001 101 111 011',
      '67 56 47 45 37 26 23 15 12 04 03 01',
      '4567 2367 1256 0347 0145 0123',
    ],
  },
  basix: {
    ...SIMPLICES,
    quadrilateral: ['00 10 01 11', '01 02 13 23'],
    hexahedron: [
      '000 100 010 110 001 101 011 111',
      '01 02 04 13 15 23 26 37 45 46 57 67',
      '0123 0145 0246 1357 2367 4567',
    ],
  },
};

const cells = new Map<Table, ReferenceCell>();

/** Simplices have one numbering, so both names give the same cell. */
export function referenceCell(name: CellName, numbering: Numbering = 'ufc'): ReferenceCell {
  const table = TABLES[numbering][name];
  const cell = cells.get(table) ?? buildCell(name, isSimplex(name) ? 'ufc' : numbering, table);
  cells.set(table, cell);
  return cell;
}

function buildCell(name: CellName, numbering: Numbering, table: Table): ReferenceCell {
  const [vertices, ...between] = table.map((row) => row.split(' ').map((digits) => [...digits].map(Number)));
  const all = [...vertices.keys()];
  const entities = [all.map((vertex) => [vertex]), ...between, [all]];
  const dimension = cellDimension(name);
  return { name, numbering, dimension, vertices, entities, facets: entities[dimension - 1] };
}

export function nonIncidentVertices(vertexCount: number, entity: readonly number[]): number[] {
  return Array.from({ length: vertexCount }, (_, v) => v).filter((v) => !entity.includes(v));
}

/** An entity as the image origin + Σ sₖ·tangents[k] of the reference cell of its own shape. */
export interface EntityMap {
  readonly shape: Polytope;
  /** Its lowest vertex. */
  readonly origin: Point;
  /** The edges that leave that vertex, in rising order of the vertices that they lead to. */
  readonly tangents: readonly Point[];
}

export function entityMap(cell: ReferenceCell, { dimension, index }: Entity): EntityMap {
  const [first, ...others] = cell.entities[dimension][index];
  const neighbours = others.filter((vertex) =>
    cell.entities[1].some(([a, b]) => a === first && b === vertex),
  );
  const origin = cell.vertices[first];
  const tangents = neighbours.map((vertex) => difference(cell.vertices[vertex], origin));
  return { shape: entityShape(cell.name, dimension), origin, tangents };
}

export function pointOnEntity({ origin, tangents }: EntityMap, parameters: Point): number[] {
  return combination(origin, parameters, tangents);
}

/** The normal that the tangents of a facet give, as long as the facet is large. Neighbours agree on it. */
export function normalOfTangents([s, t]: readonly Point[]): Point {
  return t ? cross(s, t) : s ? [s[1], -s[0]] : [1];
}

/** That normal or its opposite, whichever points out of the cell. */
export function outwardNormal(cell: ReferenceCell, facet: number): Point {
  const { origin, tangents } = entityMap(cell, { dimension: cell.dimension - 1, index: facet });
  const normal = normalOfTangents(tangents);
  return scaled(Math.sign(dot(normal, difference(origin, centroid(cell.vertices)))), normal);
}
