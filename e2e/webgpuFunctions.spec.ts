/** Every function on a real adapter, over its range and at its edges: right, or left to the CPU. */
import { readFileSync } from 'node:fs';
import type { Worker } from '@playwright/test';
import { erf } from '../src/common/specialFunctions';
import type { Integrand } from '../src/runtime/testing/harness';
import { expect, test } from './support/playground';
import { startRuntimeWorker } from './support/runtimeWorker';

const { abs, acos, asin, atan, cos, cosh, exp, log, max, min, PI, sign, sin, sinh, sqrt, tan, tanh } = Math;

/** What is promised of a number that the shader does not doubt, and what is expected away from the edges. */
const [AT_WORST, ORDINARILY] = [3e-5, 2e-6];

const between = (from: number, to: number, count: number) =>
  Array.from({ length: count }, (_, k) => from + ((to - from) * k) / (count - 1));
const withNegatives = (values: number[]) => values.flatMap((value) => [value, -value]);
const around = (centre: number) =>
  withNegatives([0, ...between(-12, -1, 45).map((power) => 10 ** power)]).map((step) => centre * (1 + step));

/** Every size, and both sides of each zero, pole and end of a domain, and of where single precision ends. */
const SWEEP = withNegatives([
  ...[0, 5e-324, 1e-300, 1e300, Infinity, NaN],
  ...between(-46, 40, 700).map((power) => 10 ** power),
  ...between(0, 110, 1500),
  ...[0.1, 0.5, 1, 2, PI / 2, PI, 1.5 * PI, 100 * PI, 66.54, 88.72, 2 ** 24, 2 ** 96, 2 ** -96].flatMap(
    around,
  ),
]);
const FEW = withNegatives([0, 1e-40, 1e-20, 1e-7, 0.3, 1, 1 + 1e-9, 1.5, 2, 3, 40, 1e7, 1e20, 1e39, NaN]);

type Case = [expression: string, exact: (f: number, g: number) => number, ordinary: number[]];

const SMALL = [1e-20, 1e-12, 1e-7, 1e-3, 0.1];
const NEAR_ZERO = withNegatives([0, ...SMALL, 0.5, 0.9]);
const POSITIVE = [1e-12, 1e-3, 0.3, 2, 1e5, 1e12];

const OF_ONE: Case[] = [
  ['abs(f)', abs, NEAR_ZERO],
  ['sign(f)', sign, NEAR_ZERO],
  ['sqrt(f)', sqrt, [0, ...POSITIVE]],
  ['exp(f)', exp, [...NEAR_ZERO, -20, 20]],
  ['ln(f)', log, POSITIVE],
  ['sin(f)', sin, [...NEAR_ZERO, 2, 20]],
  ['cos(f)', cos, [...NEAR_ZERO, 3, 25]],
  ['tan(f)', tan, [...NEAR_ZERO, 1.4]],
  ['sinh(f)', sinh, [...NEAR_ZERO, 1.1, -20]],
  ['cosh(f)', cosh, [...NEAR_ZERO, 1.1, -20]],
  ['tanh(f)', tanh, [...NEAR_ZERO, 5, -100, 1e20]],
  ['asin(f)', asin, NEAR_ZERO],
  ['acos(f)', acos, NEAR_ZERO],
  ['atan(f)', atan, [...NEAR_ZERO, 7, -1e5, 1e20]],
  ['erf(f)', erf, [...NEAR_ZERO, 2, -3, 50]],
  ['1/f', (f) => 1 / f, withNegatives(POSITIVE)],
  ['f**1.5', (f) => f ** 1.5, [0, 1e-3, 0.3, 2, 1e3]],
  ['f**-1.5', (f) => f ** -1.5, [1e-3, 0.3, 2, 1e3]],
  ['f**3', (f) => f ** 3, withNegatives([0, 1e-7, 2, 1e7])],
  ['f**-2', (f) => f ** -2, withNegatives([1e-7, 2, 1e7])],
  ['f**101', (f) => f ** 101, [0]],
  ['2**f', (f) => 2 ** f, NEAR_ZERO],
];

const COMPOSED: Case[] = [
  ['1/(1 + f**-1.5)', (f) => 1 / (1 + f ** -1.5), [0.3, 2]],
  ['1/(1 - f)', (f) => 1 / (1 - f), [0, 0.5, 3]],
  ['sqrt(1 - f)', (f) => sqrt(1 - f), [0, 0.5, -3]],
  ['ln(1 + f)', (f) => log(1 + f), [0.5, 3]],
  ['1/(1 + exp(-f))', (f) => 1 / (1 + exp(-f)), [-5, 0, 1000]],
  ['atan(f*f*f)', (f) => atan(f * f * f), [0, -2, 1e7]],
  ['1e20*exp(-f)', (f) => 1e20 * exp(-f), [0, 20]],
  ['1.38e-23*f*6.6e-34', (f) => 1.38e-23 * 6.6e-34 * f, []],
  ['1e50*f', (f) => 1e50 * f, []],
  ['sqrt(1e-30*f)', (f) => sqrt(1e-30 * f), []],
  ['sqrt(f*f + 1e-60)', (f) => sqrt(f * f + 1e-60), [1e-3, -2]],
  ['conditional(f < 0.1, 1, 2)', (f) => (f < 0.1 ? 1 : 2), [0, 0.09, 0.11]],
  ['conditional(f <= 1 + 1e-10, 1, 2)', (f) => (f <= 1 + 1e-10 ? 1 : 2), [0, 3]],
  ['conditional(ne(f, 0), 1/f, 7)', (f) => (f !== 0 ? 1 / f : 7), [0, -2]],
  ['conditional(f > 0, ln(f), sqrt(-f))', (f) => (f > 0 ? log(f) : sqrt(-f)), [0, -2, 2]],
  ['conditional(f < 20, exp(f), f)', (f) => (f < 20 ? exp(f) : f), [1, 1000]],
  ['conditional(f > 5, 1e300*f, f)', (f) => (f > 5 ? 1e300 * f : f), [0, 1]],
  [
    'conditional(Not(And(f > -1, f < 1)), 3, acos(f) + acos(f)**2)',
    (f) => (f > -1 && f < 1 ? acos(f) + acos(f) ** 2 : 3),
    [-2, 0.5, 2],
  ],
];

const OF_TWO: Case[] = [
  ['f**g', (f, g) => f ** g, [0.3, 2]],
  ['atan2(f, g)', Math.atan2, [-2, 0.3]],
  ['f*g', (f, g) => f * g, [0, -2, 1e7]],
  ['f/g', (f, g) => f / g, [-2, 1e7]],
  ['max_value(f, g)', max, [0, -2]],
  ['min_value(f, g)', min, [0, -2]],
  ['conditional(eq(f, g), 1, 2)', (f, g) => (f === g ? 1 : 2), [0]],
];

const relativeError = (value: number, exact: number) => (value === exact ? 0 : abs(value / exact - 1));

async function sweep(
  worker: Worker,
  [expression, exact, ordinary]: Case,
  edges: number[][],
  degree: 0 | 1 = 0,
) {
  const points = [...ordinary.map((f) => [f, f]), ...edges];
  const values = await worker.evaluate((given) => harness.shaderValues(given), {
    expression,
    degree,
    points,
  });
  const wrong = points.flatMap(([f, g], k) => {
    const [value, isOrdinary] = [values[k], k < ordinary.length];
    const isRight =
      value === null
        ? !isOrdinary
        : relativeError(value, exact(f, g)) <= (isOrdinary ? ORDINARILY : AT_WORST);
    return isRight ? [] : [{ f, g, value, exact: exact(f, g) }];
  });
  expect.soft(wrong.slice(0, 5), expression).toEqual([]);
}

test.describe('a shader is right or says that it doubts', { tag: '@webgpu' }, () => {
  const line = SWEEP.map((f) => [f, 0]);

  test('for every function', async ({ page }) => {
    const worker = await startRuntimeWorker(page);
    for (const each of OF_ONE) await sweep(worker, each, line);
    const plane = FEW.flatMap((f) => FEW.map((g) => [f, g]));
    for (const each of OF_TWO) await sweep(worker, each, plane);
  });

  for (const degree of [0, 1] as const) {
    test(`for formulas and conditionals, in a coefficient of degree ${degree}`, async ({ page }) => {
      const worker = await startRuntimeWorker(page);
      for (const each of COMPOSED) await sweep(worker, each, line, degree);
    });
  }
});

test.describe('what the shader doubts, the CPU answers', { tag: '@webgpu' }, () => {
  const onGpu = (worker: Worker, integrand: Integrand) =>
    worker.evaluate((given) => harness.valuesOnGpu(given), integrand);

  test('and takes over a job where that is most of it', async ({ page }) => {
    const worker = await startRuntimeWorker(page);
    const [BEYOND, NOT_FINITE] = [
      /^These numbers are beyond the single/,
      /^The GPU cannot give numbers that/,
    ];
    for (const [expression, f, exact, note] of [
      ['1/(1 + f**-1.5)', 0, 0, BEYOND],
      ['1.38e-23*f*6.6e-34', 1e30, 9.108e-27, BEYOND],
      ['sin(f)', 1e22, -0.8522008497671888, BEYOND],
      ['exp(f) - 1', 1e-6, 1.0000005e-6, BEYOND],
      ['(f - 5e6)*g', 5e6 + 0.125, 0.125, BEYOND],
      ['bessel_K(1, f)', 2, 0.13986588181652243, BEYOND],
      ['ln(f)', -1, NaN, NOT_FINITE],
      ['f**1.5', -1, NaN, NOT_FINITE],
      ['acos(f)', -1.5, NaN, NOT_FINITE],
      ['1/f', 0, Infinity, NOT_FINITE],
    ] as const) {
      const report = await onGpu(worker, { expression, points: [[f, 1]] });
      if (Number.isNaN(exact)) expect(report.values, expression).toEqual([NaN]);
      else expect(relativeError(report.values[0], exact), expression).toBeLessThan(1e-9);
      expect(report.note, expression).toMatch(note);
    }
  });

  test('and leaves the other items to the GPU', async ({ page }) => {
    const points = [4, -1, 9, 1e100, 16, 25].map((f) => [f]);
    const report = await onGpu(await startRuntimeWorker(page), { expression: 'sqrt(f)', points });
    expect(report).toMatchObject({ device: 'gpu', note: undefined });
    expect(report.values).toEqual([2, NaN, 3, 1e50, 4, 5].map((x) => (x < 10 ? expect.closeTo(x, 5) : x)));
    expect(report.description).toMatch(/single precision, with 2 tensors from the CPU$/);
  });

  test("as for the gallery's hyperelastic solid on an inverted cell", async ({ page }) => {
    const worker = await startRuntimeWorker(page);
    const source = readFileSync('src/examples/sources/Hyperelasticity.ufl', 'utf8');
    const run = (dofs: number[]) =>
      worker.evaluate((given) => harness.compareForms(...given), [
        { source, dialect: 'ufl' },
        { count: 1, dofs: [dofs] },
      ] as Parameters<typeof harness.compareForms>);
    // Vertex 3 moves down through the opposite face.
    for (const { device, notFinite } of await run([...Array(11).fill(0), -5])) {
      expect(device).toBe('cpu');
      expect(notFinite).toBeGreaterThan(0);
    }
    for (const { device, error } of await run([...Array(11).fill(0), 0.5])) {
      expect(device).toBe('gpu');
      expect(error).toBeLessThan(1e-5);
    }
  });
});
