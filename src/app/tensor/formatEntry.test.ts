import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatEntry, simpleFraction } from './formatEntry';

test('a simple fraction is found through rounding', () => {
  const numerator = fc.integer({ min: -999, max: 999 });
  fc.assert(
    fc.property(numerator, fc.integer({ min: 1, max: 999 }), (p, q) => {
      const [top, bottom] = simpleFraction((p / q) * (1 + 1e-14)) ?? [NaN, NaN];
      expect(top * q - bottom * p).toBeCloseTo(0);
    }),
    { seed: 1 },
  );
});

test.each([
  [-1 / 360, '−1/360', '−0.002778'],
  [0, '0', '0'],
  [-0, '0', '0'],
  [2, '2', '2'],
  [Math.SQRT2, '1.414', '1.414'],
  [0.333333, '0.3333', '0.3333'],
  [1234 / 4567, '0.2702', '0.2702'],
  [-1.2345e-7, '−1.23e−7', '−1.23e−7'],
  [1e-320, '1e−320', '1e−320'],
  [1e300, '1e300', '1e300'],
])('%d is written %s or %s', (x, fraction, decimal) => {
  expect([formatEntry(x, true), formatEntry(x, false)]).toEqual([fraction, decimal]);
});
