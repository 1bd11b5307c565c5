import { expect, test } from 'vitest';
import { latticeIndices } from '../cells/lattice';
import { CELL_NAMES, cellDimension } from '../cells/polytope';
import { quadratureRule } from '../cells/quadrature';
import { tabulatePolynomials } from './polynomials';

test.each([
  ['interval', 20],
  ['triangle', 12],
  ['tetrahedron', 6],
  ['quadrilateral', 6],
  ['hexahedron', 3],
])('the polynomials on the %s are orthonormal up to degree %i', (cell, degree) => {
  const d = cellDimension(cell);
  const { points, weights } = quadratureRule(cell, 2 * degree);
  const psi = tabulatePolynomials(cell, degree, Array(d).fill(0), points);
  const errors = [...psi[0].keys()].flatMap((m) =>
    [...psi[0].keys()].map((n) =>
      Math.abs(psi.reduce((sum, row, p) => sum + weights[p] * row[m] * row[n], m === n ? -1 : 0)),
    ),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-13);
});

test.each(CELL_NAMES)('their derivatives of every order sum to the Taylor series on the %s', (cell) => {
  const d = cellDimension(cell);
  const degree = cell === 'hexahedron' ? 3 : 5;
  const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
  const [from, to] = [[0, 0, 1].slice(-d), [0.1, 0.3, 0.4].slice(-d)];
  const [rest] = tabulatePolynomials(cell, degree, Array(d).fill(0), [to]);
  for (const beta of latticeIndices(cell, degree + 1)) {
    const scale = beta.reduce((product, n, k) => (product * (to[k] - from[k]) ** n) / factorial(n), 1);
    tabulatePolynomials(cell, degree, beta, [from])[0].forEach((value, n) => (rest[n] -= scale * value));
  }
  expect(Math.max(...rest.map(Math.abs))).toBeLessThan(1e-10);
});
