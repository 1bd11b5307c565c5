import { expect, test } from 'vitest';
import { numberLatex, tupleLatex } from './numberLatex';

test.each([
  [3 + 1e-14, 1e-13, '3'],
  [3 - 1e-14, 1e-13, '3'],
  [-1e-17, 1e-13, '0'],
  [-22 / 7, 1e-13, '-\\tfrac{22}{7}'],
  [Math.PI, 1e-13, '3.14159'],
  [Math.SQRT2 * 1e9, 1e-3, '1.41421 \\times 10^{9}'],
  [Math.E, 2e-3, '2.72'],
])('%d, right to %d, is %s', (value, error, latex) => {
  expect(numberLatex({ value, error })).toBe(latex);
});

test('a Gauss point is no fraction', () => {
  expect(tupleLatex([1 / 3, 0.5 - 0.5 / Math.sqrt(3)])).toBe('(\\tfrac{1}{3}, 0.211325)');
});
