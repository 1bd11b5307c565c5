import { expect, test } from 'vitest';
import { latticeIndices } from '../cells/lattice';
import { quadratureRule } from '../cells/quadrature';
import { tabulatePolynomials } from './polynomials';

test.each([
  [1, 20],
  [2, 12],
  [3, 6],
])('the polynomials of dimension %i are orthonormal up to degree %i', (d, degree) => {
  const { points, weights } = quadratureRule(d, 2 * degree);
  const psi = tabulatePolynomials(degree, Array(d).fill(0), points);
  const errors = [...psi[0].keys()].flatMap((m) =>
    [...psi[0].keys()].map((n) =>
      Math.abs(psi.reduce((sum, row, p) => sum + weights[p] * row[m] * row[n], m === n ? -1 : 0)),
    ),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-13);
});

test.each([1, 2, 3])('their derivatives of every order sum to the Taylor series in dimension %i', (d) => {
  const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
  const [from, to] = [[0, 0, 1].slice(-d), [0.1, 0.3, 0.4].slice(-d)];
  const [rest] = tabulatePolynomials(5, Array(d).fill(0), [to]);
  for (const beta of latticeIndices(d, 6)) {
    const scale = beta.reduce((product, n, k) => (product * (to[k] - from[k]) ** n) / factorial(n), 1);
    tabulatePolynomials(5, beta, [from])[0].forEach((value, n) => (rest[n] -= scale * value));
  }
  expect(Math.max(...rest.map(Math.abs))).toBeLessThan(1e-10);
});
