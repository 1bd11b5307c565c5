/**
 * The shapes of cells and of their entities. Each is a product of simplices: a triangle is one, and a hexahedron is
 * three intervals. Lattices, polynomials and rules are defined on simplices and multiplied up.
 */
import { factorial } from '../common/numbers';

export const CELL_NAMES = ['interval', 'triangle', 'quadrilateral', 'tetrahedron', 'hexahedron'] as const;
export type CellName = (typeof CELL_NAMES)[number];

/** In order of dimension. */
export const SIMPLEX_NAMES = ['interval', 'triangle', 'tetrahedron'] as const;

/** The products of several intervals. */
export const BOX_NAMES = ['quadrilateral', 'hexahedron'] as const;

export type Polytope = CellName | 'point';

export type Point = readonly number[];

const FACTORS: Record<Polytope, readonly number[]> = {
  point: [],
  interval: [1],
  triangle: [2],
  tetrahedron: [3],
  quadrilateral: [1, 1],
  hexahedron: [1, 1, 1],
};

/** The dimensions of the simplices of which a shape is the product. */
export function factorsOf(shape: Polytope): readonly number[] {
  return FACTORS[shape];
}

export function cellDimension(shape: Polytope): number {
  return FACTORS[shape].reduce((sum, dimension) => sum + dimension, 0);
}

export function isSimplex(shape: Polytope): boolean {
  return FACTORS[shape].length < 2;
}

export function simplexOf(dimension: number): Polytope {
  return dimension === 0 ? 'point' : SIMPLEX_NAMES[dimension - 1];
}

/** The shape of the entities of a cell that have some dimension. */
export function entityShape(cell: Polytope, dimension: number): Polytope {
  return isSimplex(cell) || dimension < 2 ? simplexOf(dimension) : BOX_NAMES[dimension - 2];
}

export function facetShape(cell: CellName): Polytope {
  return entityShape(cell, cellDimension(cell) - 1);
}

export function referenceVolume(shape: Polytope): number {
  return 1 / FACTORS[shape].reduce((product, dimension) => product * factorial(dimension), 1);
}

export function referenceCentroid(shape: Polytope): number[] {
  return FACTORS[shape].flatMap((dimension) => Array<number>(dimension).fill(1 / (dimension + 1)));
}

/** Cuts a point, or a multi-index, into the parts that belong to each factor. */
export function byFactor(shape: Polytope, values: readonly number[]): number[][] {
  let end = 0;
  return FACTORS[shape].map((dimension) => values.slice(end, (end += dimension)));
}

/** The degree of the monomial with these powers in each factor: one total on a simplex, and each power on a box. */
export function factorDegrees(shape: Polytope, powers: readonly number[]): number[] {
  return byFactor(shape, powers).map((part) => part.reduce((sum, power) => sum + power, 0));
}
