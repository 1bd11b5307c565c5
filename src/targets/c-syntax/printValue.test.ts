import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { literal, negate, over, plus, times, variable } from '../../compiler/kernel/build';
import { formatNumber } from './number';
import { ValuePrinter } from './printValue';

const [a, b, c] = ['a', 'b', 'c'].map(variable);
const print = (value) =>
  new ValuePrinter({ language: 'c', precision: 15, coordinate: (_, vertex) => `x${vertex}` }).print(value);

describe('C expressions', () => {
  it.each([
    [negate(literal(-2)), '2.0'],
    [{ kind: 'negate', operand: literal(-2) }, '-(-2.0)'],
    [{ kind: 'binary', operator: '-', left: a, right: times(literal(-2), b) }, 'a - (-2.0*b)'],
    [plus(a, times(literal(-2), b)), 'a - 2.0*b'],
    [plus(a, negate(plus(b, c))), 'a - (b + c)'],
    [times(negate(plus(a, b)), c), '-(a + b)*c'],
    [times(a, negate(b)), '-a*b'],
    [over(a, negate(b)), 'a/(-b)'],
    [over(a, times(b, c)), 'a/(b*c)'],
    [times({ kind: 'offset', cell: 0, node: 1, axis: 0 }, a), '(x1 - x0)*a'],
  ])('are bracketed only where they must be: %#', (value, text) => {
    expect(print(value)).toBe(text);
  });

  it('round to within a unit of the last digit, and add no digits', () => {
    const sample = fc.tuple(
      fc.double({ min: 1, max: 10, noNaN: true }),
      fc.integer({ min: -30, max: 30 }),
      fc.integer({ min: 1, max: 15 }),
    );
    fc.assert(
      fc.property(sample, ([mantissa, exponent, precision]) => {
        const value = -mantissa * 10 ** exponent;
        const text = formatNumber(value, precision);
        expect(Math.abs(Number(text) / value - 1)).toBeLessThan(10 ** (1 - precision));
        expect(text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '').length).toBeLessThanOrEqual(precision);
      }),
      { seed: 5, numRuns: 2000 },
    );
  });

  it('write every number as a double', () => {
    expect([1, -0, 1e21, 1 / 3, 2.5e-7].map((value) => formatNumber(value, 4))).toEqual([
      '1.0',
      '0.0',
      '1e+21',
      '0.3333',
      '2.5e-7',
    ]);
  });
});
