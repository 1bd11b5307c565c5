/**
 * Generated code writes every basis in Lagrange polynomials, which are products of affine factors and so need no
 * table of coefficients. Their nodes are equispaced on a triangle or a tetrahedron, and on any grid on the other cells.
 */
import { latticeIndices, latticePoints } from '../../../cells/lattice';
import { type CellName, cellDimension, factorsOf, type Point } from '../../../cells/polytope';
import type { SimpleElement } from '../../../elements/element';

export interface LagrangeNodes {
  /** For each node: its barycentric coordinates times the degree or, on a grid, its line along each axis. */
  readonly indices: readonly (readonly number[])[];
  /** The coordinate of each line of the grid. */
  readonly grid?: readonly number[];
}

const SAME_COORDINATE = 1e-12;

/** Equispaced lines give plain fractions. At higher degrees they magnify rounding errors, and Chebyshev's do not. */
const HIGHEST_EQUISPACED = 4;

/** Whether the cell is a product of intervals. */
export function hasGrid(cell: CellName): boolean {
  return factorsOf(cell).length === cellDimension(cell);
}

/** Set if basis function i is the Lagrange polynomial of node i. */
export function ownNodes({ cell, degree, dimension, nodes }: SimpleElement): LagrangeNodes | undefined {
  if (!nodes) return undefined;
  const grid = hasGrid(cell) ? distinct(nodes.flat()) : undefined;
  if (grid && grid.length !== degree + 1) return undefined;
  const lines = grid ?? latticePoints('interval', degree).flat();
  const lineOf = (x: number): number =>
    degree === 0 ? 0 : lines.findIndex((line) => Math.abs(line - x) < SAME_COORDINATE);
  const indices = nodes.map((node) => node.map(lineOf));
  if (indices.some((index) => index.includes(-1))) return undefined;
  const own = indices.slice(0, dimension);
  return grid ? { indices: own, grid } : { indices: own.map((index) => barycentric(index, degree)) };
}

/** Nodes whose polynomials span all those of the element's degree. */
export function latticeNodes({ cell, degree }: SimpleElement): LagrangeNodes & { points: Point[] } {
  const indices = latticeIndices(cell, degree);
  if (!hasGrid(cell))
    return {
      indices: indices.map((index) => barycentric(index, degree)),
      points: latticePoints(cell, degree),
    };
  const grid = latticePoints('interval', degree).map(([x]) =>
    degree <= HIGHEST_EQUISPACED ? x : Math.sin((Math.PI * x) / 2) ** 2,
  );
  return { indices, grid, points: indices.map((index) => index.map((line) => grid[line])) };
}

function barycentric(index: readonly number[], degree: number): number[] {
  return [index.reduce((rest, i) => rest - i, degree), ...index];
}

function distinct(coordinates: readonly number[]): number[] {
  return coordinates
    .toSorted((a, b) => a - b)
    .filter((x, k, sorted) => k === 0 || x - sorted[k - 1] >= SAME_COORDINATE);
}
