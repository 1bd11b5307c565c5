import { expect, test } from 'vitest';
import { compileForm } from '../../compiler/compileForm';
import { declareArray, entry, forEach, literal, store, sumOver } from '../../compiler/kernel/build';
import type { Kernel, Statement, Value } from '../../compiler/kernel/kernel';
import { DEFAULT_KERNEL_OPTIONS } from '../../compiler/options';
import { lowerSource } from '../../driver/lowerSource';
import { manyFields } from '../../runtime/testing/sampleForms';
import { printWgsl } from './printWgsl';

// What shaders compute is tested in e2e/, on a real adapter. That accepts more than WGSL promises.

const [SMALL] = lowerSource('M = Coefficient(FiniteElement("P", interval, 1))*dx', 'ufl').forms;
const [{ kernel: BASE }] = compileForm(SMALL, DEFAULT_KERNEL_OPTIONS, 'gpu').integrals;
const shaderOf = (changes: Partial<Kernel>) => printWgsl({ ...BASE, outputSize: 64, ...changes });

const several = <T>(count: number, make: (k: number) => T) =>
  Array.from({ length: count }, (_, k) => make(k));
const DOF: Value = { kind: 'dof', coefficient: 0, index: { offset: 0, terms: [] } };

/** The number of members of each struct. */
const structSizes = (code: string) =>
  code.match(/^struct \w+ \{\n[^}]*/gm).map((text) => text.match(/^ +\w+: /gm).length);

test('a nonlinear form on 36 fields has no struct of more than 1,023 members', () => {
  const { source, options } = manyFields(36);
  const form = lowerSource(source, 'ufl').forms.find(({ name }) => name === 'a');
  const { code } = printWgsl(
    compileForm(form, { ...DEFAULT_KERNEL_OPTIONS, ...options }, 'gpu').integrals[0].kernel,
  );
  expect(structSizes(code).reduce((sum, size) => sum + size)).toBeGreaterThan(1100);
  expect(Math.max(...structSizes(code))).toBeLessThanOrEqual(1023);
});

test('nor has a kernel of very many tables and coefficients', () => {
  const { code, excess } = shaderOf({
    tables: several(1500, (k) => ({
      name: `T${k}`,
      description: '',
      shape: [1],
      values: Float64Array.of(k),
    })),
    coefficientSizes: several(1500, () => 1),
    body: [
      store(entry('A', 0), '=', entry('T1499', 0)),
      store(entry('A', 1), '=', { ...DOF, coefficient: 1499 }),
    ],
  });
  expect(Math.max(...structSizes(code))).toBeLessThanOrEqual(1023);
  expect(code).toContain('tables.part1.T1499[0]');
  expect(code).toContain('items[item].part1.w1499[0]');
  expect(excess).toBeUndefined();
});

test('small arrays that together pass the 8,192 bytes of a function go to a buffer', () => {
  const { excess, scratchSize } = shaderOf({ body: several(30, (k) => declareArray(`B${k}`, [100])) });
  expect(excess).toBeUndefined();
  expect(4 * (3000 - scratchSize)).toBeLessThanOrEqual(8192);
});

test('a long sum is not nested deeply, even under a function', () => {
  const sum = several<Value>(1000, () => DOF).reduce((left, right) => ({
    kind: 'binary',
    operator: '+',
    left,
    right,
  }));
  const body = [sum, { kind: 'call', name: 'ln', operands: [sum] } as Value].map((value, k) =>
    store(entry('A', k), '=', value),
  );
  expect(shaderOf({ body }).excess).toBeUndefined();
});

const nested = <T>(depth: number, inner: T, wrap: (inner: T, k: number) => T) =>
  several(depth, (k) => k).reduce(wrap, inner);
const SET = [store(entry('A', 0), '=', literal(1))];

test.each<[string, Statement[]]>([
  [
    'has too many stages',
    several(1023, () => forEach('i', 64, (i) => [store(entry('A', i), '+=', DOF)])).flat(),
  ],
  ['has too many variables', sumOver('q', 2, () => [declareArray('B', [2049]), ...SET])],
  ['has an array with too many axes', [declareArray('B', Array(16).fill(1))]],
  ['nests its loops too deeply', nested(127, SET, (body, k) => sumOver(`q${k}`, 2, () => body))],
  [
    'nests an expression too deeply',
    [
      store(
        entry('A', 0),
        '=',
        nested<Value>(200, DOF, (x) => ({ kind: 'call', name: 'sin', operands: [x] })),
      ),
    ],
  ],
])('a shader says if it %s', (excess, body) => {
  expect(shaderOf({ body }).excess).toBe(excess);
});
