/** Lagrange polynomials on a grid are products of those on a line. That tabulates them in one step for each value. */
import { type Point, factorsOf, type Polytope } from '../cells/polytope';
import { type PolynomialSpace, completeSpace, dualBasis, tabulateSpace } from './polynomialSpace';
import { polynomialIndices } from './polynomials';

/** Basis function i is Πₐ line[indices[i][a]](Xₐ). */
export interface ProductBasis {
  readonly line: PolynomialSpace;
  readonly indices: readonly (readonly number[])[];
}

/** Coordinates that differ by less than this are those of one line of the grid. */
const SAME_COORDINATE = 1e-12;

/** The basis for the first `count` of the nodes of Qₖ, if they form a grid. */
export function productBasis(
  shape: Polytope,
  degree: number,
  nodes: readonly Point[],
  count: number,
): ProductBasis | undefined {
  if (factorsOf(shape).length < 2) return undefined;
  const coordinates: number[] = [];
  const positionOf = (x: number): number =>
    coordinates.findIndex((known) => Math.abs(known - x) < SAME_COORDINATE);
  for (const x of nodes.flat()) if (positionOf(x) < 0) coordinates.push(x);
  if (coordinates.length !== degree + 1) return undefined;
  coordinates.sort((a, b) => a - b);
  const values = coordinates.map((x) => ({ points: [[x]], weights: [[1]] }));
  return {
    line: dualBasis(completeSpace('interval', degree), values),
    indices: nodes.slice(0, count).map((node) => node.map(positionOf)),
  };
}

/** By point, then function. */
export function tabulateProduct(
  { line, indices }: ProductBasis,
  derivative: readonly number[],
  points: readonly Point[],
): Float64Array {
  const values = new Float64Array(points.length * indices.length).fill(1);
  const width = line.basis.length;
  derivative.forEach((order, axis) => {
    const table = tabulateSpace(
      line,
      [order],
      points.map((point) => [point[axis]]),
    );
    for (let p = 0, next = 0; p < points.length; p++)
      for (let i = 0; i < indices.length; i++) values[next++] *= table[p * width + indices[i][axis]];
  });
  return values;
}

/** The same functions, in the orthonormal polynomials of the box. */
export function productSpace(shape: Polytope, { line, indices }: ProductBasis): PolynomialSpace {
  const powers = polynomialIndices(shape, line.degree);
  const basis = indices.map((index) =>
    Float64Array.from(powers, (power) =>
      index.reduce((product, i, axis) => product * line.basis[i][power[axis]], 1),
    ),
  );
  return { shape, degree: line.degree, valueSize: 1, basis };
}
