import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { problemDataSchema } from '../solver/problemData';
import { observedRates, solveSource } from '../solver/testing/solveSource';
import { findExample } from './gallery';
import { solveDataOf } from './solveData';
import { COMPILING_EXAMPLES } from './testing/variants';

function solveExample(id, change = {}, edit = (source) => source) {
  const { source, dialect } = findExample(id);
  const data = solveDataOf(id);
  return solveSource(edit(source), {
    ...data,
    time: data.time && { ...data.time, steps: 2 },
    dialect,
    ...change,
  });
}

/** The pictures in 3D, and of flows, need not be as fine here as on the page. */
function coarsened(mesh, source) {
  if (source.includes('tetrahedron')) return { shape: 'cube', resolution: 4 };
  return mesh ?? { shape: 'square', resolution: 8 };
}

describe.each(COMPILING_EXAMPLES)('the Solve data of $id', ({ id, source, dialect }) => {
  const data = solveDataOf(id);

  it('fit a link, and make a picture that is not blank, with no warning', async () => {
    expect(v.parse(problemDataSchema, data)).toEqual(data);
    const { failure, notes, picture, plan } = await solveExample(id, { mesh: coarsened(data.mesh, source) });
    expect([failure, notes.filter(({ severity }) => severity === 'warning')]).toEqual([undefined, []]);
    expect(picture.of).toBe(plan.equation.unknown ? 'solution' : 'coefficient');
    expect(new Set(picture.sampled.values).size).toBeGreaterThan(20);
    expect(plan.coefficients.map(({ name }) => name)).toEqual(
      expect.arrayContaining(data.coefficients.map(({ name }) => name)),
    );
  });

  if (data.exact === '') return;
  it('hold the exact solution', async () => {
    const resolutions = { 'boundary-layer': [32, 64], maxwell: [3, 4] }[id] ?? [4, 6];
    const rates = Object.entries(await observedRates(source, { ...data, dialect }, resolutions));
    // The multiplier c is exact on every mesh, so it has no rate.
    expect(
      Math.min(...rates.filter(([name]) => name.endsWith('L2') && name !== 'c L2').map(([, rate]) => rate)),
    ).toBeGreaterThan(0.85);
  });
});

describe('Newton’s method with a material law that is computed elsewhere', () => {
  const residualsOf = async (...example) =>
    (await solveExample(...example)).iterations.map(({ residual }) => residual);
  const quadratic = (source) => source.replace('"triangle", 1', '"triangle", 2');

  it('converges with quadrature elements as it does with the law in the form: quadratically', async () => {
    const reference = await residualsOf('newton', { mesh: solveDataOf('newton-quadrature').mesh }, quadratic);
    const residuals = await residualsOf('newton-quadrature');
    expect(residuals).toHaveLength(reference.length);
    for (let k = 1; k < residuals.length; k++)
      expect(residuals[k]).toBeLessThan(Math.max(residuals[k - 1] ** 1.8, 1e-13));
  });

  it('converges only linearly with interpolated coefficients', async () => {
    const toElevenDigits = (id) =>
      residualsOf(id, { iteration: { ...solveDataOf(id).iteration, tolerance: 1e-11 } });
    const residuals = await toElevenDigits('newton-interpolated');
    expect(residuals.length).toBeGreaterThanOrEqual(2 * (await toElevenDigits('newton-quadrature')).length);
    expect(residuals.at(-1) / residuals.at(-2)).toBeGreaterThan(0.02);
  });
});

it.each(['newton', 'p-laplacian', 'navier-stokes'])(
  'the forms of %s alone show that they need Newton’s method',
  async (id) => {
    const { plan } = await solveExample(id, { iteration: null, mesh: { shape: 'square', resolution: 2 } });
    expect(plan.iteration).toEqual(solveDataOf(id).iteration);
  },
);
