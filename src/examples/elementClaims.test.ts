import { describe, expect, test } from 'vitest';
import { lowerSource } from '../driver/lowerSource';
import { held, observedRates, solveSource, square } from '../solver/testing/solveSource';
import { solveDataOf } from './solveData';
import { edited } from './testing/variants';

const dataOf = ({ id, dialect }, change = {}) => ({ ...solveDataOf(id), dialect, ...change });
const solve = (example, change) => solveSource(example.source, dataOf(example, change));
const ratesOf = (example, resolutions, change) =>
  observedRates(example.source, dataOf(example, change), resolutions);
const withElement = (example, element) => ({
  ...example,
  source: example.source.replace(/CiarletElement\([^]*?\)\n(?=\n|DG0)/, `${element}\n`),
});

async function expectSameSolution(example, element) {
  const builtIn = withElement(example, element);
  expect(builtIn.source).not.toContain('CiarletElement');
  const [own, other] = [await solve(example), await solve(builtIn)].map(({ session }) => [
    ...session.solution.dofs,
  ]);
  expect(Math.max(...own)).toBeGreaterThan(0.9);
  expect(own).toEqual(other.map((dof) => expect.closeTo(dof, 11)));
}

describe('what the gallery says of elements of one’s own is so', () => {
  test('own-crouzeix-raviart', async () => {
    await expectSameSolution(edited('own-crouzeix-raviart'), 'FiniteElement("CR", triangle, 1)');
    await expectSameSolution(
      edited('own-crouzeix-raviart', ['T.edges', 'T.vertices']),
      'FiniteElement("P", triangle, 1)',
    );
  });

  test('own-raviart-thomas', async () => {
    await expectSameSolution(edited('own-raviart-thomas'), 'FiniteElement("RT", triangle, 1)');
    expect(() => lowerSource(edited('own-raviart-thomas', ['(x, y)', '(x, -y)']).source, 'ufl')).toThrow(
      'zero for `(x, -y)`',
    );
  });

  const GAUSS = '[0.5 - 3**0.5/6, 0.5 + 3**0.5/6]';
  // On the edge y = 0 the first is Legendre's polynomial, and the second is (1 − 3x)(2 − 3x)/2.
  test.each([
    [GAUSS, '1 - 6*x - 6*y + 6*x**2 + 6*x*y + 6*y**2'],
    ['[1/3, 2/3]', '1 - 4.5*x - 4.5*y + 4.5*x**2 + 4.5*x*y + 4.5*y**2'],
  ])('gauss-points: the points %s lie on an ellipse', (points, polynomial) => {
    expect(() => lowerSource(edited('gauss-points', [GAUSS, points]).source, 'ufl')).toThrow(polynomial);
  });

  test('gauss-points: points that are not symmetric make an element that does not converge', async () => {
    expect((await ratesOf(edited('gauss-points', [GAUSS, '[0.1, 0.6]']), [8, 16]))['u L2']).toBeLessThan(
      0.25,
    );
  });

  test('rannacher-turek', async () => {
    const example = edited('rannacher-turek');
    expect(await ratesOf(example, [8, 16])).toEqual({
      'u L2': expect.closeTo(2, 1),
      'u H1': expect.closeTo(1, 1),
    });
    const distorted = await ratesOf(example, [16, 32], {
      mesh: { shape: 'distorted-square', resolution: 8 },
    });
    expect(distorted['u H1']).toBeLessThan(0.5);
    expect(() => lowerSource(edited('rannacher-turek', ['x**2 - y**2', 'x*y']).source, 'ufl')).toThrow(
      '1 - 2*x - 2*y + 4*x*y',
    );
  });
});

describe('what the gallery says of plates is so', () => {
  // The deflections at the centre of a square plate, in units of q a⁴/D. The second is the sum of Navier's series.
  const [CLAMPED, SUPPORTED] = [0.00126532, 0.00406235];
  const deflection = async (id, change) => {
    const { mesh } = dataOf({ id }, change);
    const { dofs } = (await solve(edited(id), change)).session.solution;
    const centre = ((mesh.resolution + 1) ** 2 - 1) / 2;
    return dofs[centre * (id === 'argyris-plate' ? 6 : 1)];
  };

  test.each([
    ['clamped', {}, CLAMPED],
    ['simply supported', { dirichlet: [held('0')] }, SUPPORTED],
  ])('morley-plate: %s, it converges from above as h²', async (_, change, limit) => {
    const coarse = await deflection('morley-plate', { ...change, mesh: square(16) });
    const fine = await deflection('morley-plate', { ...change, mesh: square(32) });
    expect(fine).toBeGreaterThan(limit);
    expect(Math.log2((coarse - limit) / (fine - limit))).toBeCloseTo(2, 1);
    expect((4 * fine - coarse) / 3).toBeCloseTo(limit, 5);
  });

  test('morley-plate: on its own mesh, the supported plate sags to about 0.0041', async () => {
    expect(await deflection('morley-plate', { dirichlet: [held('0')] })).toBeCloseTo(0.0041, 4);
  });

  test('argyris-plate', async () => {
    expect((await deflection('argyris-plate')).toPrecision(4)).toBe('0.001265');
    expect(await deflection('argyris-plate', { mesh: square(12) })).toBeCloseTo(CLAMPED, 8);
    expect(await deflection('argyris-plate', { mesh: square(12), dirichlet: [held('0')] })).toBeCloseTo(
      SUPPORTED,
      8,
    );
    const { failure } = await solve(edited('argyris-plate'), { mesh: { shape: 'disc', resolution: 4 } });
    expect(failure).toMatchObject({
      code: 'condition-on-slanted-side',
      cure: expect.stringContaining('Nitsche'),
    });
  });
});

test.each([
  ['0', 1, 'cos(pi*x)*cos(pi*y)'],
  ['1', 5, 'cos(pi*x)*cos(pi*y) + x**2 - x + y**2 - y + 1/3'],
])('pure-neumann: with g = %s the multiplier is %d, and the solution has mean zero', async (g, c, exact) => {
  const example = edited('pure-neumann', ['L = ', 'w = Coefficient(P2*R)\nM = w[0]*dx\nL = ']);
  const [f] = solveDataOf(example.id).coefficients;
  const { plan, reals, functionals, distanceFrom } = await solve(example, {
    coefficients: [f, { name: 'g', value: g }],
  });
  expect(plan.dirichlet).toEqual([]);
  expect(reals).toEqual([{ name: 'c', value: expect.closeTo(c, 10) }]);
  expect(functionals).toEqual([{ name: 'M', value: expect.closeTo(0, 13) }]);
  expect(distanceFrom(`${exact}, ${c}`)).toBeLessThan(1e-4);
});
