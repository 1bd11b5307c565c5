import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { jit } from '../library';
import { observedRates, solveSource } from '../solver/testing/solveSource';
import { solveDataOf } from './solveData';
import { edited } from './testing/variants';

const dataOf = ({ id, dialect }, change = {}) => ({ ...solveDataOf(id), dialect, ...change });
const ONE_POINT = ['*full', '*centre'];

describe('what the gallery says of other cells is so', () => {
  test('bilinear: one point lowers the rank', () => {
    const rankOf = ({ source }) => {
      const form = jit(source.replace(/^L = .*/m, ''), { dialect: 'ufl' });
      const A = form({
        cell: [
          [0, 0],
          [1, 0],
          [1.2, 1],
          [0, 0.8],
        ],
      });
      return new SingularValueDecomposition(Matrix.from1DArray(4, 4, [...A])).diagonal.filter(
        (value) => value > 1e-12,
      ).length;
    };
    expect([rankOf(edited('bilinear')), rankOf(edited('bilinear', ONE_POINT))]).toEqual([3, 2]);
  });

  test('bilinear: one point spreads a checkerboard', async () => {
    // How often the solution turns between rising and falling, along the row of vertices through the load.
    const turns = async (example) => {
      const row = (await solveSource(example.source, dataOf(example))).session.solution.dofs.subarray(
        8 * 17,
        9 * 17,
      );
      return row.filter((value, k) => (value - row[k - 1]) * (row[k + 1] - value) < 0).length;
    };
    expect(await turns(edited('bilinear'))).toBe(1);
    expect(await turns(edited('bilinear', ONE_POINT))).toBeGreaterThan(6);
  });

  test.each([
    [2, 3, 2],
    [1, 2, 1.5],
  ])('curved-disc: cells of degree %i give the rates %d and %d', async (degree, L2, H1) => {
    const example = edited('curved-disc', ['triangle, 2', `triangle, ${degree}`]);
    const rates = await observedRates(example.source, dataOf(example), [16, 32]);
    expect(Math.abs(rates['u L2'] - L2)).toBeLessThan(0.15);
    expect(Math.abs(rates['u H1'] - H1)).toBeLessThan(0.15);
  });

  test('laplace-beltrami', async () => {
    const example = edited('laplace-beltrami');
    const { distanceFrom } = await solveSource(
      example.source,
      dataOf(example, { coefficients: [{ name: 'f', value: 'z' }] }),
    );
    expect(distanceFrom('z/2')).toBeLessThan(1e-3);
  });
});
