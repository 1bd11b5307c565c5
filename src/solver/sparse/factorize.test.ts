import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { largestMagnitude } from '../../common/numbers';
import { factorize } from './factorize';
import { multiply } from './sparseMatrix';
import { fromEntries, gridEdges, gridLaplacian } from './testing/matrices';
import { addScaled, noise } from './vector';

function errorOfSolve(matrix, x = noise(matrix.rowCount)) {
  const factors = factorize(matrix);
  expect(factors.kind).toBe('regular');
  const solution = factors.solve(multiply(matrix, x));
  expect(solution.backwardError).toBeLessThan(1e-14);
  return largestMagnitude(addScaled(solution.x, -1, x));
}

/** Flows along the edges of a grid with a potential at its points: [I Bᵀ; B 0], with a zero diagonal block. */
function network(n, grounded) {
  const edges = gridEdges(n);
  const entries = edges.flatMap(([from, to], e) => [
    [e, e, 1 + (e % 3)],
    ...[
      [from, -1],
      [to, 1],
    ]
      .filter(([point]) => !grounded || point < n * n - 1)
      .flatMap(([point, sign]) => [
        [e, edges.length + point, sign],
        [edges.length + point, e, sign],
      ]),
  ]);
  return fromEntries(edges.length + n * n - (grounded ? 1 : 0), entries);
}

describe('a regular matrix', () => {
  it.each([1, 2, 7, 60])('is solved: the Laplacian of a grid of width %i', (n) => {
    expect(errorOfSolve(gridLaplacian(n, 0.01))).toBeLessThan(1e-12);
  });

  it('is solved when it is indefinite, or a saddle point', () => {
    expect(errorOfSolve(gridLaplacian(40, -3.9))).toBeLessThan(1e-10);
    expect(errorOfSolve(network(30, true))).toBeLessThan(1e-10);
  });

  it('is solved whatever its pattern, with no diagonal to pivot on', () => {
    const matrices = fc.integer({ min: 1, max: 120 }).chain((size) => {
      const index = fc.nat(size - 1);
      const rows = fc.shuffledSubarray([...Array(size).keys()], { minLength: size });
      const others = fc.array(fc.tuple(index, index, fc.integer({ min: -9, max: 9 })), {
        maxLength: 6 * size,
        size: 'max',
      });
      // The rows of a diagonally dominant matrix, shuffled.
      return fc.tuple(rows, others).map(([row, entries]) => {
        const diagonal = Array(size).fill(1);
        for (const [i, , value] of entries) diagonal[i] += Math.abs(value);
        const all = [...entries, ...diagonal.map((value, i) => [i, i, value])];
        return fromEntries(
          size,
          all.map(([i, j, value]) => [row[i], j, value]),
        );
      });
    });
    fc.assert(
      fc.property(matrices, (matrix) => errorOfSolve(matrix) < 1e-12),
      { seed: 7, numRuns: 150 },
    );
  });

  it('is solved when it is dense, and wider than a panel', () => {
    const entries = [...noise(101 * 101)].map((value, k) => [Math.floor(k / 101), k % 101, value]);
    expect(errorOfSolve(fromEntries(101, entries))).toBeLessThan(1e-11);
  });

  it('is not taken for singular because of its units', () => {
    const matrix = gridLaplacian(10, 0.1);
    for (let i = 0; i < 100; i++) {
      for (let k = matrix.starts[i]; k < matrix.starts[i + 1]; k++) matrix.values[k] *= i % 2 ? 1e-9 : 1e11;
    }
    expect(errorOfSolve(matrix)).toBeLessThan(1e-12);
  });

  it('has sparse factors, and an estimate of its condition', () => {
    // In the natural order the band would fill: 2·100³ entries.
    expect(factorize(gridLaplacian(100, 1)).entries).toBeLessThan(600_000);
    const { condition } = factorize(gridLaplacian(20, 1e-8));
    expect(condition).toBeGreaterThan(1e8);
    expect(condition).toBeLessThan(1e9);
  });
});

describe('a singular matrix', () => {
  it.each([2, 9, 150])('gives its null vector: the constant on a free grid of width %i', (n) => {
    const { kind, nullVector } = factorize(gridLaplacian(n, 0));
    expect(kind).toBe('singular');
    expect(largestMagnitude(nullVector.map((entry) => Math.abs(entry) - 1))).toBeLessThan(1e-9);
  });

  it('gives the constant potential of a saddle point', () => {
    const { nullVector } = factorize(network(20, false));
    expect(largestMagnitude(nullVector.subarray(0, -400))).toBeLessThan(1e-10);
    expect(largestMagnitude(nullVector.subarray(-400).map((entry) => Math.abs(entry) - 1))).toBeLessThan(
      1e-10,
    );
  });

  it.each([
    ['no entries', []],
    [
      'an empty column',
      [
        [0, 0, 1],
        [1, 0, 2],
        [2, 2, 1],
      ],
    ],
    [
      'an empty row',
      [
        [0, 0, 1],
        [0, 1, 2],
        [2, 2, 1],
        [2, 1, 3],
      ],
    ],
  ])('gives a null vector when it has %s', (_, entries) => {
    const matrix = fromEntries(3, entries);
    const { nullVector } = factorize(matrix);
    expect(largestMagnitude(nullVector)).toBe(1);
    expect(largestMagnitude(multiply(matrix, nullVector))).toBeLessThan(1e-15);
  });
});
