import { describe as group, expect, test } from 'vitest';
import { runProgram } from '../language/runProgram';
import { describe } from './describe';
import { plainLatex, typesetForms } from './latex/typesetForms';
import { typesetLowered } from './latex/typesetLowered';
import { lowerForm } from './lowerForm';
import { errorOf, withPrelude } from './testing/sources';
import { valueAt } from './testing/valueAt';

const N = 20_000;
/** More frames than the stack holds. */
const DEPTH = 12_000;

group('large and deep forms are lowered, typeset and described', () => {
  test.each([
    ['a sum of terms', `M = sum((k + 1)*f for k in range(${N}))*dx`, 1, (N * (N + 1)) / 2],
    ['a sum of integrals', `M = 0\nfor k in range(${N}): M += (k + 1)*f*dx`, N, (N * (N + 1)) / 2],
    ['a sum as a factor', `e = f\nfor k in range(${N}): e = e + k*g\nM = e*f*dx`, 1, 1 + (N * (N - 1)) / 2],
    ['a doubled expression', 'e = f\nfor k in range(60): e = e + e\nM = e*dx', 1, 2 ** 60],
    ['a doubled factor', 'e = f\nfor k in range(60): e = e + e\nM = e*g*dx', 1, 2 ** 60],
    ['a doubled form', 'M = f*dx\nfor k in range(60): M = M + M', 1, 2 ** 60],
    ['a squared expression', 'e = f\nfor k in range(60): e = e*e\nM = e.dx(0)*dx', 1, 2 ** 60],
    ['a deep product', `e = f\nfor k in range(${DEPTH}): e = g*e\nM = derivative(e*dx, f, c)`, 1, 1],
    ['nested variables', `e = f\nfor k in range(${DEPTH}): e = variable(-e)\nM = e.dx(0)*dx`, 1, 1],
    ['nested calls', `def h(p): return p*g\ne = f\nfor k in range(${DEPTH}): e = h(e)\nM = e*dx`, 1, 1],
    ['nested multiples', `M = f*dx\nfor k in range(${DEPTH}): M = -M`, 1, 1],
  ])('%s', (_, text, termCount, value) => {
    const { forms } = runProgram(withPrelude('ufl', text), 'ufl');
    const lowered = lowerForm(forms[0].form, 'M');
    expect([lowered.terms.length, valueAt(lowered, () => 1)]).toEqual([termCount, value]);
    expect(plainLatex(typesetForms(forms)).length).toBeLessThan(10_000);
    expect(typesetLowered(lowered).pieces.join('').length).toBeLessThan(10_000);
    expect(describe(forms[0].form).length).toBeLessThan(500);
  });
});

test('a chain of passes over an ever larger graph is refused', () => {
  const text = `e = f\nfor k in range(${DEPTH}): y = variable(e); e = diff(y*y, y)/2\nM = e*dx`;
  expect(errorOf('ufl', text).code).toBe('form-too-large');
});
