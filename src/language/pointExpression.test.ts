import { describe, expect, test } from 'vitest';
import { CompileError } from '../diagnostics/diagnostic';
import { parsePointExpression } from './pointExpression';

const at = (text, point = [0.5, 2, 3], time = 4, variables = undefined) =>
  parsePointExpression(text).evaluate(point, time, variables);

function errorOf(text, point = [0, 2]) {
  try {
    at(text, point);
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostic;
    throw error;
  }
  throw new Error(`${text} was accepted`);
}

describe('a point expression', () => {
  test.each([
    ['2', [2]],
    [' 1/2\n', [0.5]],
    ['sin(pi*x)*y + z*t', [14]],
    ['x[0]**2 + x[2] + x', [3.75]],
    ['y, −x', [2, -0.5]],
    ['[[1, 0], [0, t]]', [1, 0, 0, 4]],
    ['1 if x < 0.5 else 7', [7]],
    ['x < y < z', [1]],
    ['conditional(gt(x, 0), ln(e), 5) + max_value(y, z)', [4]],
    ['2*as_vector((x, y))', [1, 4]],
    ['norm([z, t]) + np.sqrt(4) + math.floor(x)', [7]],
    ['sum(x**k for k in range(3))', [1.75]],
  ])('%j', (text, expected) => expect(at(text)).toEqual(expected));

  test('takes missing coordinates for zero', () => expect(at('x + y + z', [5])).toEqual([5]));

  test('does arithmetic on further variables', () => {
    const variables = {
      u: 2,
      grad_u: [1, -1],
      A: [
        [1, 2],
        [3, 4],
      ],
    };
    expect(at('(1 + u**2)*grad_u', [0], 0, variables)).toEqual([5, -5]);
    expect(at('dot(A, grad_u), A.T[0][1], inner(A, A)', [0], 0, variables)).toEqual([-1, -1, 3, 30]);
  });

  test('knows what it depends on', () => {
    expect(parsePointExpression('2*pi')).toMatchObject({ isConstant: true, usesTime: false });
    expect(parsePointExpression('x[0]')).toMatchObject({ isConstant: false, usesTime: false });
    expect(parsePointExpression('u*t')).toMatchObject({ usesTime: true, names: new Set(['u', 't']) });
  });

  test.each([
    ['', 'empty-expression'],
    ['x^2', 'caret-is-no-power'],
    ['2x', 'missing-operator'],
    ['sinn(x)', 'undefined-name'],
    ['"one"', 'not-a-point-value'],
    ['[]', 'not-a-point-value'],
    ['1e308*y', 'value-not-finite'],
    ['ln(x)', 'outside-domain'],
    ['sum(range(10**9))', 'too-many-steps'],
    ['(lambda f: f(f))(lambda f: f(f))', 'recursion-too-deep'],
    ['x.constructor', 'unknown-attribute'],
    ['x+'.repeat(6000) + 'x', 'source-too-large'],
  ])('refuses %.40s', (text, code) => expect(errorOf(text).code).toBe(code));

  test('names the point at which it fails, and works on afterwards', () => {
    expect(errorOf('1 + y/x')).toMatchObject({
      message: 'At x = 0, y = 2: this divides by zero: `x` is 0.',
      span: { start: 4, end: 7 },
    });
    const expression = parsePointExpression('(1, 2) if x > 1 else 1/x');
    expect(() => expression.evaluate([0])).toThrow(CompileError);
    expect(expression.evaluate([0.5])).toEqual([2]);
    expect(() => expression.evaluate([2])).toThrow(/changes from 1 to 2/);
  });

  test('has a fresh budget at each point', () => {
    const expression = parsePointExpression('sum(range(2000))');
    for (let k = 0; k < 100; k++) expect(expression.evaluate([k])).toEqual([1999000]);
  });
});
