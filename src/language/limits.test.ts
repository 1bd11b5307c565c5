import { expect, test } from 'vitest';
import { integralsOf } from '../forms/terms';
import { runProgram } from './runProgram';
import { diagnosticOf, inSetting, printedBy } from './testing/run';

const TERMS = 20_000;

test.each([
  ['written out', `a = ${Array.from({ length: TERMS }, (_, k) => `${k + 1}*v*u*dx`).join(' + ')}`],
  ['in a loop', `a = 0\nfor c in range(${TERMS}): a += (c + 1)*f*dot(grad(v), grad(u))*dx`],
  [
    'by sum',
    `term = lambda w, c: (c + 1)*grad(w)\na = sum(dot(term(v, c), grad(u))*dx for c in range(${TERMS}))`,
  ],
])('a sum of 20,000 terms %s is within the budgets', (_, lines) => {
  expect(integralsOf(runProgram(inSetting(lines), 'form').forms[0].form)).toHaveLength(TERMS);
});

test('so are deep recursion and long integers of an everyday size', () => {
  expect(printedBy('g = lambda c: c*g(c - 1) if c else 1\nprint(len(str(g(190))), g(190)/g(188))')).toBe(
    '352 35910.0\n',
  );
});

const DOUBLED = 'y, z = [1], [1]\nfor c in range(99): y, z = [y, y], [z, z]\n';

test.each(
  [
    ['while True: pass', 'too-many-steps'],
    ['z = []\nwhile True: z.append([0]*900000)', 'too-many-steps'],
    [`${DOUBLED}y == z`, 'too-many-steps'],
    ['c = 3**2500\nwhile True: c//7', 'too-many-steps'],
    ['while True: VectorElement("CG", "triangle", 1, 3000)', 'too-many-steps'],
    ['while True:\n  try: 1/0\n  except: pass', 'too-many-steps'],
    ['class A: pass\nwhile True:\n  class A(A): pass', 'too-many-steps'],
    ['class A:\n  def __repr__(self): return repr(self)\nprint(A())', 'recursion-too-deep'],
    ['1 << 10**30', 'object-too-large'],
    ['import numpy\nnumpy.linalg.inv(numpy.eye(900))', 'too-many-steps'],
    ['import numpy\nnumpy.identity(10**5)', 'object-too-large'],
    ['import numpy\nA = numpy.ones(10**5)\nwhile True: A[::-1] = A', 'too-many-steps'],
    ['c = 2\nwhile True: c = c**c', 'object-too-large'],
    ['c = 2\nwhile True: c *= c', 'object-too-large'],
    ['s = "a"\nwhile True: s += s', 'object-too-large'],
    ['z = [0]\nwhile True: z += z', 'object-too-large'],
    ['f"{1:999999}"*9', 'object-too-large'],
    ['z = (1,)\nfor c in range(99): z = z, z\n{z: 1}', 'object-too-large'],
    ['compile([v*dx]*101)', 'object-too-large'],
    ['z = []\nz.append(z)\nprint(z)', 'recursion-too-deep'],
    ['z = []\nz.append(z)\nz*f', 'recursion-too-deep'],
    ['z = [1]\nfor c in range(20000): z = zip(z)\nlist(z)', 'recursion-too-deep'],
    [`g = lambda: ${'[1 + '.repeat(45)}g()${']'.repeat(45)}\ng()`, 'recursion-too-deep'],
    [`c = ${'-'.repeat(10_000)}1`, 'nested-too-deeply'],
    [`c = ${'2**'.repeat(10_000)}1`, 'nested-too-deeply'],
    [`f${'.T'.repeat(10_000)}`, 'nested-too-deeply'],
    [`${'lambda: '.repeat(10_000)}1`, 'nested-too-deeply'],
    [Array.from({ length: 200 }, (_, k) => `${' '.repeat(k)}if f:`).join('\n'), 'nested-too-deeply'],
    ['VectorElement("CG", "triangle", 1, 10**9)', 'element-too-large'],
  ].map(([lines, code]) => [lines.slice(-40), code, lines]),
)('%j is refused as %s', (_, code, lines) => {
  expect(diagnosticOf(inSetting(lines))?.code).toBe(code);
});
