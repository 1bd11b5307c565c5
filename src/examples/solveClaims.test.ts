import { describe, expect, test } from 'vitest';
import { observedRates, solveSource } from '../solver/testing/solveSource';
import { solveDataOf } from './solveData';
import { edited } from './testing/variants';

const solve = ({ id, source, dialect }, change = {}) =>
  solveSource(source, { ...solveDataOf(id), dialect, ...change });
const square = (resolution) => ({ mesh: { shape: 'square', resolution } });

/** The points of the picture of a solution, each with its value. */
async function pointsOf(example, change) {
  const { failure, picture } = await solve(example, change);
  expect(failure).toBeUndefined();
  const { positions, values, componentCount } = picture.sampled;
  return Array.from({ length: positions.length / 3 }, (_, k) => ({
    x: positions[3 * k],
    y: positions[3 * k + 1],
    value: [...values.subarray(k * componentCount, (k + 1) * componentCount)],
  }));
}

const largest = (points, size) => points.reduce((most, point) => Math.max(most, size(point)), -Infinity);

/** The greatest difference between the values that cells have at one place. */
function largestJump(points) {
  const first = new Map();
  return largest(points, ({ x, y, value: [value] }) => {
    const place = `${x.toFixed(5)} ${y.toFixed(5)}`;
    if (!first.has(place)) first.set(place, value);
    return Math.abs(value - first.get(place));
  });
}

describe('what the gallery says of solutions is so', () => {
  test('boundary-layer', async () => {
    // The true solution stays below x.
    const overshoot = async (...edits) =>
      largest(await pointsOf(edited('boundary-layer', ...edits)), ({ x, value }) => value[0] - x);
    expect(await overshoot()).toBeLessThan(0.001);
    expect(await overshoot(['eps = 0.02', 'eps = 0.001'])).toBeGreaterThan(0.2);
  });

  test('robin', async () => {
    const warmth = async (...edits) =>
      (await pointsOf(edited('robin', ...edits)))
        .filter(({ x, y }) => y === 0 && x > 0.2)
        .map(({ value }) => value[0] - 20);
    expect(Math.max(...(await warmth()))).toBeGreaterThan(30);
    expect(Math.max(...(await warmth(['alpha = 5.0', 'alpha = 1e5'])))).toBeLessThan(0.01 * (100 - 20));
  });

  test('heat', async () => {
    const crankNicolson = edited(
      'heat',
      ['+ k*c*', '+ 0.5*k*c*'],
      ['k*v*f*dx', 'k*v*f*dx - 0.5*k*c*dot(grad(v), grad(u0))*dx'],
    );
    const values = { u0: 'sin(pi*x)*sin(pi*y)', c: '0.1', f: '0', k: 'dt' };
    const change = {
      ...square(24),
      time: { coefficient: 'u0', step: 0.25, steps: 4 },
      coefficients: Object.entries(values).map(([name, value]) => ({ name, value })),
    };
    // The scheme multiplies a mode that decays at the rate λ by (1 − λk/2)/(1 + λk/2) in each step.
    const half = (0.2 * Math.PI ** 2 * 0.25) / 2;
    const expected = `${((1 - half) / (1 + half)) ** 4}*${values.u0}`;
    expect((await solve(crankNicolson, change)).distanceFrom(expected)).toBeLessThan(0.002);
  });

  test('beam', async () => {
    const sag = async (...edits) =>
      largest(await pointsOf(edited('beam', ...edits)), ({ value }) => -value[1]);
    const [incompressible, linear] = [
      ['1000.0, 0.3', '1000.0, 0.4999'],
      ['"triangle", 2', '"triangle", 1'],
    ];
    expect(await sag(incompressible, linear)).toBeLessThan((await sag(incompressible)) / 4);
  });

  test.each([
    ['stokes', 'VectorElement("Lagrange", "triangle", 2)', 'VectorElement("Lagrange", "triangle", 1)'],
    ['stokes-mini', 'VectorElement(P1 + B)', 'VectorElement(P1)'],
  ])('%s', async (id, ...equalOrders) => {
    const { failure } = await solve(edited(id, equalOrders), square(6));
    expect(`${failure.message} ${failure.cure}`).toMatch(/unstable|inf-sup/);
  });

  test('mixed-poisson', async () => {
    const { source } = edited('mixed-poisson', [
      'FiniteElement("BDM", "triangle", 1)',
      'FiniteElement("RT", "triangle", 0)',
    ]);
    expect((await observedRates(source, solveDataOf('mixed-poisson'), [4, 8]))['sigma L2']).toBeCloseTo(1, 1);
  });

  test('crouzeix-raviart', async () => {
    const example = edited('crouzeix-raviart');
    expect(largestJump(await pointsOf(example))).toBeGreaterThan(0.02);
    expect((await observedRates(example.source, solveDataOf(example.id), [8, 16]))['u L2']).toBeCloseTo(2, 1);
  });

  test('nitsche', async () => {
    const unsymmetric = edited(
      'nitsche',
      ['gamma = 40.0', 'gamma = 0.0'],
      ['- dot(grad(v), n)', '+ dot(grad(v), n)'],
    );
    expect((await solve(unsymmetric)).distanceFrom(solveDataOf('nitsche').exact)).toBeLessThan(0.02);
  });

  test('dg', async () => {
    const jump = async (...edits) => largestJump(await pointsOf(edited('dg', ...edits)));
    expect(await jump(['alpha = 10.0', 'alpha = 1000.0'])).toBeLessThan((await jump()) / 20);
  });

  test('newton', async () => {
    const { iterations, failure } = await solve(edited('newton', ['+ 2*u0', '+ 0*u0']), square(6));
    expect(failure).toBeUndefined();
    expect(iterations.at(-1).residual / iterations.at(-2).residual).toBeGreaterThan(0.01);
  });

  test('p-laplacian', async () => {
    const { iterations } = await solve(edited('p-laplacian', ['p = 3', 'p = 2']));
    expect(iterations.filter(({ residual }) => residual > 1e-12 && residual < 1)).toEqual([]);
    expect(iterations.length).toBeLessThanOrEqual(2);
  });

  test('navier-stokes', async () => {
    // Above the centre of the vortex, the vertical velocity changes sign.
    const centre = async (...edits) =>
      largest(
        (await pointsOf(edited('navier-stokes', ...edits), square(10))).filter(
          ({ y, value }) => Math.abs(y - 0.7) < 1e-4 && value[1] > 1e-6,
        ),
        ({ x }) => (x < 0.9 ? x : 0),
      );
    expect(await centre()).toBeGreaterThan(0.55);
    expect(Math.abs((await centre(['nu = 0.01', 'nu = 1.0'])) - 0.5)).toBeLessThan(0.04);
  });
});
