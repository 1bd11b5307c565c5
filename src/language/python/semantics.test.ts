import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runProgram } from '../runProgram';
import { diagnosticOf, inSetting, printedBy } from '../testing/run';

const read = (name) => readFileSync(new URL(`../testing/${name}`, import.meta.url), 'utf8');

test.each(['form', 'ufl'])('a .%s file prints what CPython does', (dialect) => {
  const source = `${read('semantics.py')}\nelement = FiniteElement("CG", "triangle", 1)`;
  expect(runProgram(source, dialect).printed.split('\n')).toEqual(read('semantics.txt').split('\n'));
});

test('views, masks and types of arrays are those of NumPy', () => {
  const source = `${read('arrays.py')}\nelement = FiniteElement("CG", "triangle", 1)`;
  expect(runProgram(source, 'ufl').printed.split('\n')).toEqual(read('arrays.txt').split('\n'));
});

test.each([
  'if A == A: pass',
  '[A] == [A.copy()]',
  '{A: 1}',
  'A @ 2',
  '-(A > 0)',
  '(A > 0) - (A > 0)',
  'A[True]',
  'A[[True]]',
  'A[A]',
  'A.reshape(3)',
  'A[0] = [1, 2, 3]',
  'np.array([2])**-1',
  'np.array([2**62])*4',
  'np.zeros(2, dtype="float32")',
  'np.zeros((0, 10**9))',
])('NumPy: %s is an error', (line) => {
  expect(diagnosticOf(inSetting(`import numpy as np\nA = np.eye(2)\n${line}`))?.severity).toBe('error');
});

test.each([
  ['numpy.einsum("i", [1])', 'unknown-attribute'],
  ['eigs(1)', 'undefined-name'],
  ['numpy.array([1.0])/0', 'division-by-zero'],
  ['while True: pass', 'too-many-steps'],
  ['(lambda g: g(g))(lambda g: g(g))', 'recursion-too-deep'],
])('`except` does not hide %s, at which Python would not stop', (line, code) => {
  expect(diagnosticOf(inSetting(`import numpy\ntry:\n  ${line}\nexcept:\n  pass`))?.code).toBe(code);
});

test('an exception that passes a `finally` keeps its place and its calls', () => {
  const source = inSetting('def g(): 1/0\ndef h(): pass\ntry: g()\nfinally: h()');
  const { span, calls } = diagnosticOf(source);
  expect([source.slice(span.start, span.end), calls.map(({ name }) => name)]).toEqual(['1/0', ['g']]);
});

test.each(['ValueError.mark = 1', 'object.mark = 1', 'v.mark = 1', 'len.mark = 1'])(
  'a run cannot leave %s for the next',
  (line) => expect(diagnosticOf(inSetting(line))?.code).toBe('unknown-attribute'),
);

test('an array of numbers takes an expression of a form, and its views see it', () => {
  expect(printedBy('import numpy\nA = numpy.zeros((2, 2))\nB = A.T\nA[0, 1] = f\nprint(B[1, 0])')).toBe(
    'f\n',
  );
});

test('print is also the statement of Python 2', () => {
  expect(printedBy('print "rank", 2\nprint\nprint 1,\nprint (1 + 2)*3\nprint (1), 2; print(1, 2)')).toBe(
    'rank 2\n\n1 9\n1 2\n1 2\n',
  );
});

test('the script goes on when it has printed all that is kept', () => {
  const { printed, warnings } = runProgram(
    inSetting('for r in range(200): print("x"*999)\nprint("more")'),
    'form',
  );
  expect([printed.length, warnings.map(({ code }) => code)]).toEqual([100_000, ['printed-too-much']]);
});

test.each([
  ['np.array([[1, 2], [3, 4]]).T.tolist()', '[[1, 3], [2, 4]]'],
  ['np.dot([[1, 2], [3, 4]], [[0, 1], [1, 0]])', 'array([[2, 1], [4, 3]])'],
  ['np.array([1, 2]) @ np.array([[1, 2], [3, 4]]), np.dot([1, 2], [3, 4])', 'array([7, 10]) 11'],
  ['2*np.identity(2) - [1, 2]', 'array([[1.0, -2.0], [-1.0, 0.0]])'],
  ['np.array([[1], [2]])*np.array([3, 4])', 'array([[3, 4], [6, 8]])'],
  ['np.outer([1, 2], [3, 4])[:, 1], np.trace([[1, 2], [3, 4]])', 'array([4, 8]) 5'],
  ['np.cross([1, 2, 3], [4, 5, 6]), np.cross([1, 2], [3, 4])', 'array([-3, 6, -3]) -2'],
  [
    'np.sqrt([4, 9]), np.sqrt(4), -np.array([1, 2.5]), np.zeros((2, 3)).shape',
    'array([2.0, 3.0]) 2.0 array([-1.0, -2.5]) (2, 3)',
  ],
  ['np.dot(b, b), np.transpose(grad(b))[0][1]', 'b[0]*b[0] + b[1]*b[1] grad(b)[1][0]'],
])('NumPy: %s', (expression, text) => {
  expect(printedBy(`import numpy as np\nprint(${expression})`)).toBe(`${text}\n`);
});

test('the entries of an array can be set', () => {
  const lines =
    'import numpy\nA = numpy.zeros((2, 2))\nA[0][1] = 1.0\nA[1, :] = [2.0, 3.0]\nA[:, 0] += 1\nprint(A)';
  expect(printedBy(lines)).toBe('array([[1.0, 1.0], [3.0, 3.0]])\n');
});

test('an array changes in place under `+=` and its like', () => {
  const lines = 'import numpy\nA = numpy.eye(2)\nB = A\nB += 1\nfor row in A: row *= 2\nprint(A)';
  expect(printedBy(lines)).toBe('array([[4.0, 2.0], [2.0, 4.0]])\n');
});

describe('nothing of the host is reachable', () => {
  const owners = [
    'v',
    'V',
    'dx',
    'v*dx',
    'i',
    '[]',
    '()',
    '{}',
    '""',
    '1.5',
    'len',
    'lambda: 0',
    'range(1)',
    'math',
    'None',
  ];
  const names = ['constructor', '__proto__', '__class__', 'toString', 'noun', 'expr', 'length', 'call'];
  test.each(owners)('through %s', (owner) => {
    for (const name of names)
      expect(diagnosticOf(inSetting(`import math\n(${owner}).${name}`))?.code).toBe('unknown-attribute');
  });
  test.each(['constructor', '__proto__', 'globalThis', 'toString', 'process'])('as %s', (name) => {
    expect(diagnosticOf(inSetting(name))?.code).toBe('undefined-name');
    expect(diagnosticOf(inSetting(`import ${name}`))?.code).toBe('unknown-module');
    expect(diagnosticOf(inSetting(`FiniteElement("${name}", "triangle", 1)`))?.code).toBe('unknown-word');
  });
});
