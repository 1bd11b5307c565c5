import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CompileError } from '../../diagnostics/diagnostic';
import { parseC } from './cExpression';

const valueOf = (text) => parseC(text, ['x', 't'])([[0.5, 2], [3]]);

test.each([
  ['1/2 + 7/2 - -7/2', 6],
  ['1./2 + 1e1/4 + t/2', 4.5],
  ['(double)1/2 + int(2.7) + 7 % 4', 5.5],
  ['2 - 3 - 4*2/4', -3],
  ['x[0] < 1 ? x[1] > 5 ? 1 : 2 : 3', 2],
  ['(x[0] < 1)/2 + abs(-3)/2 + std::max(1, 4)/3', 2],
  ['!0 + (1 || 0 && 0) + (3 > 2 > 1) + (not 0 and 1)', 3],
  ['pow(x[1], 1/2) + near(x[0], 0.6, 0.2) + cos(pi);', 1],
  ['0 && 1/0', 0],
])('%s is %d, as in C', (text, value) => expect(valueOf(text)).toBe(value));

test.each([
  ['x[0]^2', 'no power'],
  ['x[0]**2', 'no power'],
  ['2x[0]', 'not a decimal number'],
  ['010', 'not a decimal number'],
  ['x[2]', 'no component 2'],
  ['x + 1', 'is a vector'],
  ['y', 'not known'],
  ['constructor(1)', 'no function'],
  ['1/0', 'divided by zero'],
  ['t % 2', 'whole numbers'],
  ['t = 1', 'out of place'],
  ['sin(1', 'too soon'],
  ['('.repeat(500), 'nested'],
  ['1+'.repeat(6000), 'characters'],
])('bad C number %# is refused', (text, words) => expect(() => valueOf(text)).toThrow(words));

test('any text gives a number or a diagnostic', () => {
  const pieces = [
    ...'()[]?:,+-*/%!<>=&|^.;0129 xt',
    '&&',
    '<=',
    'x[0]',
    'sin(',
    'pow(',
    'int',
    'e',
    '__proto__',
    'std::',
    '\n',
    'é',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((words) => words.join(''));
  const isHarmless = (text) => {
    try {
      return typeof valueOf(text) === 'number';
    } catch (error) {
      return error instanceof CompileError;
    }
  };
  fc.assert(fc.property(texts, isHarmless), { seed: 16, numRuns: 3000 });
});

test('a random formula, written with the fewest brackets, has the value of its tree', () => {
  const RULES = {
    '+': [1, (a, b) => a + b],
    '-': [1, (a, b) => a - b],
    '*': [2, (a, b) => a * b],
    '/': [2, (a, b) => a / b],
  };
  const within = (part, level) => (part.level < level ? `(${part.text})` : part.text);
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 5 },
      fc
        .constantFrom(['x[0]', 0.5], ['t', 3], ['1.25', 1.25], ['.7e1', 7])
        .map(([text, value]) => ({ text, value, level: 3 })),
      fc.tuple(tie('formula'), fc.constantFrom(...Object.keys(RULES)), tie('formula')).map(([a, sign, b]) => {
        const [level, apply] = RULES[sign];
        return {
          text: `${within(a, level)}${sign}${within(b, level + 1)}`,
          value: apply(a.value, b.value),
          level,
        };
      }),
    ),
  }));
  fc.assert(
    fc.property(formula, ({ text, value }) => Object.is(valueOf(text), value)),
    { seed: 16, numRuns: 500 },
  );
});
