import { latticeSize } from '../cells/lattice';
import { cellDimension, type Point, type Polytope } from '../cells/polytope';
import { quadratureRule } from '../cells/quadrature';
import { range } from '../common/shape';
import { type Functional, referenceDerivative } from './functional';
import {
  addScaled,
  identityMatrix,
  rowProduct,
  type Matrix,
  orthonormalRows,
  solve,
  zeroMatrix,
} from './matrix';
import { polynomialIndices, tabulatePolynomials } from './polynomials';

/** A space of polynomials on a reference cell, given by a basis. */
export interface PolynomialSpace {
  readonly shape: Polytope;
  /** In total on a simplex, and in each variable on a box. */
  readonly degree: number;
  readonly valueSize: number;
  /** A row for each basis function: for each component, its coefficients in the orthonormal polynomials. */
  readonly basis: Matrix;
}

/** All that `vandermonde` needs of a functional. */
type WeightedPoints = Pick<Functional, 'points' | 'weights' | 'physical'>;

/** All polynomials up to a degree: Pₖ on a simplex, and Qₖ on a box. */
export function completeSpace(shape: Polytope, degree: number, valueSize = 1): PolynomialSpace {
  return { shape, degree, valueSize, basis: identityMatrix(valueSize * latticeSize(shape, degree)) };
}

/** On a box, the span of the products of Legendre polynomials whose degrees are kept for a component. */
export function selectedSpace(
  shape: Polytope,
  degree: number,
  valueSize: number,
  keeps: (degrees: readonly number[], component: number) => boolean,
): PolynomialSpace {
  const indices = polynomialIndices(shape, degree);
  const complete = completeSpace(shape, degree, valueSize);
  return {
    ...complete,
    basis: complete.basis.filter((_, k) =>
      keeps(indices[k % indices.length], Math.floor(k / indices.length)),
    ),
  };
}

/** The span of some polynomials of at most a degree, which are given as functions. */
export function spaceOfFunctions(
  shape: Polytope,
  degree: number,
  valueSize: number,
  functions: readonly ((point: Point) => ArrayLike<number>)[],
): PolynomialSpace {
  const { points, weights } = quadratureRule(shape, 2 * degree);
  const polynomials = tabulatePolynomials(
    shape,
    degree,
    points[0].map(() => 0),
    points,
  );
  const size = latticeSize(shape, degree);
  const basis = zeroMatrix(functions.length, valueSize * size);
  functions.forEach((f, i) =>
    points.forEach((point, p) =>
      Array.from(f(point)).forEach((value, c) =>
        addScaled(basis[i], weights[p] * value, polynomials[p], c * size),
      ),
    ),
  );
  return { shape, degree, valueSize, basis };
}

/** The entries (i, j) of a square matrix with i ≤ j, by rows. */
export function upperTriangle(size: number): [number, number][] {
  return range(size).flatMap((i) => range(size - i).map((k): [number, number] => [i, i + k]));
}

/** The symmetric matrices whose entries are in a scalar space. */
export function symmetricSpace(scalars: PolynomialSpace, size: number): PolynomialSpace {
  const basis = scalars.basis.flatMap((row) =>
    upperTriangle(size).map(([i, j]) => {
      const matrix = new Float64Array(size * size * row.length);
      for (const component of [i * size + j, j * size + i]) matrix.set(row, component * row.length);
      return matrix;
    }),
  );
  return { ...scalars, valueSize: size * size, basis };
}

/** The vector polynomials of degree k − 1, plus some linear vector fields times any polynomial of degree k − 1. */
export function trimmedSpace(
  shape: Polytope,
  degree: number,
  fields: readonly ((x: Point) => Point)[],
): PolynomialSpace {
  const dimension = cellDimension(shape);
  const [lowest, lower, size] = [2, 1, 0].map((less) => latticeSize(shape, degree - less));
  const { points, weights } = quadratureRule(shape, 2 * degree);
  const polynomials = tabulatePolynomials(shape, degree, Array<number>(dimension).fill(0), points);
  // Only the part of degree k is new, so the products are projected onto that.
  const products = fields.flatMap((field) => {
    const rows = zeroMatrix(lower - lowest, dimension * size);
    polynomials.forEach((psi, p) => {
      const top = psi.subarray(lower);
      field(points[p]).forEach((value, component) =>
        rows.forEach((row, n) =>
          addScaled(row, weights[p] * value * psi[lowest + n], top, component * size + lower),
        ),
      );
    });
    return rows;
  });
  const complete = completeSpace(shape, degree - 1, dimension);
  return { ...complete, degree, basis: [...raisedBasis(complete, degree), ...orthonormalRows(products)] };
}

/** The sum of spaces with the same number of components. Their bases are listed one after another. */
export function sumOfSpaces(spaces: readonly PolynomialSpace[]): PolynomialSpace {
  const degree = Math.max(...spaces.map((space) => space.degree));
  return { ...spaces[0], degree, basis: spaces.flatMap((space) => raisedBasis(space, degree)) };
}

/** The basis, written in the orthonormal polynomials up to a higher degree. */
function raisedBasis(space: PolynomialSpace, degree: number): Matrix {
  const [from, to] = [space.degree, degree].map((k) => latticeSize(space.shape, k));
  const raised = zeroMatrix(space.basis.length, space.valueSize * to);
  space.basis.forEach((row, i) => {
    for (let c = 0; c < space.valueSize; c++) raised[i].set(row.subarray(c * from, (c + 1) * from), c * to);
  });
  return raised;
}

/** For each functional, what it gives for each orthonormal polynomial in each component. */
export function functionalActions(
  { shape, degree, valueSize }: PolynomialSpace,
  functionals: readonly WeightedPoints[],
): Matrix {
  const size = latticeSize(shape, degree);
  const values = new Map<readonly Point[], Matrix>();
  return functionals.map((functional) => {
    const { points, weights, physical } = functional;
    const action = new Float64Array(valueSize * size);
    for (const { orders, factor } of referenceDerivative(functional)) {
      const table = (!physical && values.get(points)) || tabulatePolynomials(shape, degree, orders, points);
      if (!physical) values.set(points, table);
      weights.forEach((weight, p) =>
        weight.forEach((w, c) => addScaled(action, factor * w, table[p], c * size)),
      );
    }
    return action;
  });
}

/** The generalised Vandermonde matrix: entry (i, j) is functional j of basis function i. */
export function vandermonde(space: PolynomialSpace, functionals: readonly WeightedPoints[]): Matrix {
  const { basis } = space;
  const actions = functionalActions(space, functionals);
  const matrix = zeroMatrix(basis.length, actions.length);
  basis.forEach((row, i) => actions.forEach((action, j) => (matrix[i][j] = rowProduct(row, action))));
  return matrix;
}

/** The part of a space on which the constraints vanish, in the basis that is dual to the functionals. */
export function dualBasis(
  space: PolynomialSpace,
  functionals: readonly WeightedPoints[],
  constraints: readonly WeightedPoints[] = [],
): PolynomialSpace {
  const dual = solve(
    vandermonde(space, [...functionals, ...constraints]),
    space.basis.map((row) => row.slice()),
  );
  return { ...space, basis: dual.slice(0, functionals.length) };
}

/** A derivative of the basis, by point, then function, then component. */
export function tabulateSpace(
  space: PolynomialSpace,
  derivative: readonly number[],
  points: readonly Point[],
): Float64Array {
  const { shape, degree, valueSize, basis } = space;
  const values = new Float64Array(points.length * basis.length * valueSize);
  let next = 0;
  for (const psi of tabulatePolynomials(shape, degree, derivative, points))
    for (let i = 0; i < basis.length; i++)
      for (let c = 0; c < valueSize; c++) values[next++] = rowProduct(psi, basis[i], c * psi.length);
  return values;
}
