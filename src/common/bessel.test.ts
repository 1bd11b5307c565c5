import { expect, test } from 'vitest';
import { besselI, besselJ, besselK, besselY } from './bessel';
import ROWS from './testing/bessel.json';

test.each([besselJ, besselY, besselI, besselK].map((f, column) => [f.name, f, column]))(
  "%s has SciPy's values",
  (_, f, column) => {
    for (const [n, x, ...values] of ROWS)
      expect(Math.abs(f(n, x) / values[column] - 1), `${n}, ${x}`).toBeLessThan(1e-12);
  },
);

test('at the ends of their domains', () => {
  expect([besselJ(0, 0), besselJ(3, 0), besselI(0, 0), besselY(1, 0), besselK(1, 0)]).toEqual([
    1,
    0,
    1,
    -Infinity,
    Infinity,
  ]);
  expect([besselJ(1, -2), besselI(1, -2), besselI(2, -2)]).toEqual([
    -besselJ(1, 2),
    -besselI(1, 2),
    besselI(2, 2),
  ]);
  expect([besselY(0, -1), besselK(0, -1), besselJ(0, NaN), besselI(0, NaN)]).toEqual([NaN, NaN, NaN, NaN]);
  expect([besselI(0, 1e300), besselK(0, Infinity), besselY(100, 1e-9), besselK(100, 1e-9)]).toEqual([
    Infinity,
    0,
    -Infinity,
    Infinity,
  ]);
});
