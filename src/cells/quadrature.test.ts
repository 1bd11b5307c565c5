import { expect, test } from 'vitest';
import { latticeIndices } from './lattice';
import { BOX_NAMES, simplexOf } from './polytope';
import { gaussRule, MAX_POINTS_PER_AXIS, quadratureRule } from './quadrature';

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
const sum = (values) => values.reduce((a, b) => a + b, 0);
const upTo = (n) => Array.from({ length: n + 1 }, (_, i) => i);

/** The largest relative error over the monomials up to a degree, with ∫ xᵅ = α! / (|α| + d)!. */
function error({ points, weights }, degree) {
  const d = points[0].length;
  const errors = latticeIndices(simplexOf(d), degree).map((alpha) => {
    const exact = alpha.reduce((product, n) => product * factorial(n), 1) / factorial(sum(alpha) + d);
    const given = sum(points.map((x, p) => alpha.reduce((product, n, k) => product * x[k] ** n, weights[p])));
    return Math.abs(given / exact - 1);
  });
  return Math.max(...errors);
}

test.each([
  [0, 3],
  [1, 40],
  [2, 32],
  [3, 16],
])('rules of dimension %i are exact, positive and within the cell up to degree %i', (d, highest) => {
  for (const degree of upTo(highest)) {
    const rule = quadratureRule(simplexOf(d), degree);
    expect(rule.degree).toBeGreaterThanOrEqual(degree);
    expect(error(rule, d === 0 ? 0 : rule.degree)).toBeLessThan(2e-14);
    expect(Math.min(...rule.weights)).toBeGreaterThan(0);
    expect(Math.min(...rule.points.flatMap((x) => [...x, 1 - sum(x)]))).toBeGreaterThanOrEqual(0);
  }
});

test('a low rule is exact no further than it says, so that under-integration can be shown', () => {
  for (const d of [1, 2, 3])
    for (const degree of [1, 2, 3, 4, 5, 6]) {
      const rule = quadratureRule(simplexOf(d), degree);
      expect(error(rule, rule.degree + 1)).toBeGreaterThan(1e-6);
    }
});

test('the rules have the published numbers of points', () => {
  const counts = (d) => upTo(8).map((degree) => quadratureRule(simplexOf(d), degree).points.length);
  expect(counts(2)).toEqual([1, 1, 3, 6, 6, 7, 12, 15, 16]);
  expect(counts(3)).toEqual([1, 1, 4, 6, 14, 14, 24, 31, 44]);
});

test('a name tells the rules of one dimension apart, since the compiler groups terms by it', () => {
  for (const d of [0, 1, 2, 3]) {
    const rules = upTo(32).flatMap((n) => [
      quadratureRule(simplexOf(d), n),
      gaussRule(simplexOf(d), (n >> 1) + 1),
    ]);
    for (const rule of rules)
      expect(rules.find(({ name }) => name === rule.name).degree, rule.name).toBe(rule.degree);
  }
});

test('collapsed rules are exact to degree 2n − 1', () => {
  for (const d of [1, 2, 3])
    for (const n of [1, 2, 3, 6]) expect(error(gaussRule(simplexOf(d), n), 2 * n - 1)).toBeLessThan(2e-14);
  expect(error(gaussRule(simplexOf(1), MAX_POINTS_PER_AXIS), 2 * MAX_POINTS_PER_AXIS - 1)).toBeLessThan(
    1e-12,
  );
  for (const n of upTo(MAX_POINTS_PER_AXIS).filter((n) => n % 9 === 1))
    expect(sum(gaussRule(simplexOf(3), n).weights)).toBeCloseTo(1 / 6, 12);
});

test('the last axis of a collapsed rule runs fastest', () => {
  const [low, high] = [-1, 1].map((sign) => (4 + sign * Math.sqrt(6)) / 10);
  const [left, right] = [-1, 1].map((sign) => (1 + sign / Math.sqrt(3)) / 2);
  const expected = [left, right].flatMap((x) => [low, high].flatMap((y) => [x * (1 - y), y]));
  expect(gaussRule(simplexOf(2), 2).points.flat()).toEqual(expected.map((x) => expect.closeTo(x, 14)));
});

test('a rule past the limit is refused', () => {
  expect(() => quadratureRule(simplexOf(3), 1e9)).toThrow(/limit of 64/);
});

test.each(BOX_NAMES)('the rules of the %s are exact in each variable', (cell) => {
  for (const degree of upTo(7)) {
    const { points, weights } = quadratureRule(cell, degree);
    expect(points.length).toBe(((degree >> 1) + 1) ** points[0].length);
    for (const alpha of latticeIndices(cell, degree)) {
      const given = sum(
        points.map((x, p) => alpha.reduce((product, n, k) => product * (n + 1) * x[k] ** n, weights[p])),
      );
      expect(given).toBeCloseTo(1, 13);
    }
  }
});
