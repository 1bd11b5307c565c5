import { filterEntries, multiply, type SparseMatrix } from '../sparse/sparseMatrix';
import { addScaled, dot } from '../sparse/vector';
import type { FreeConstant } from './freeConstants';

/** The matrix with the rows and columns of the identity for the fixed dofs, and without its zeros. */
export function withFixedDofs(matrix: SparseMatrix, fixed: Uint8Array): SparseMatrix {
  const kept = filterEntries(matrix, (i, j, value) => (fixed[i] || fixed[j] ? i === j : value !== 0));
  for (let i = 0; i < fixed.length; i++) if (fixed[i]) kept.values[kept.starts[i]] = 1;
  return kept;
}

/** [A m; mᵀ 0], with a Lagrange multiplier for the mean of each pinned constant. */
export function withMultipliers(matrix: SparseMatrix, pins: readonly FreeConstant[]): SparseMatrix {
  if (pins.length === 0) return matrix;
  const size = matrix.rowCount + pins.length;
  const starts = new Int32Array(size + 1);
  const columns = new Int32Array(
    pins.reduce((count, { weights }) => count + 2 * weights.length, matrix.columns.length),
  );
  const values = new Float64Array(columns.length);
  let count = 0;
  const append = (column: number, value: number): void => {
    columns[count] = column;
    values[count++] = value;
  };
  for (let i = 0; i < matrix.rowCount; i++) {
    for (let k = matrix.starts[i]; k < matrix.starts[i + 1]; k++) append(matrix.columns[k], matrix.values[k]);
    for (let pin = 0; pin < pins.length; pin++) {
      const { start, weights } = pins[pin];
      if (i >= start && i < start + weights.length) append(matrix.rowCount + pin, weights[i - start]);
    }
    starts[i + 1] = count;
  }
  pins.forEach(({ start, weights }, pin) => {
    weights.forEach((weight, k) => append(start + k, weight));
    starts[matrix.rowCount + pin + 1] = count;
  });
  return { rowCount: size, columnCount: size, starts, columns, values };
}

/**
 * The right-hand side for a correction δ to `iterate`, such that A δ = `defect` at the free dofs, δ = `mismatch` at
 * the fixed ones, and the corrected function has mean zero where it is pinned.
 */
export function rightHandSide(
  matrix: SparseMatrix,
  { fixed, pins }: { readonly fixed: Uint8Array; readonly pins: readonly FreeConstant[] },
  { defect, mismatch, iterate }: Record<'defect' | 'mismatch' | 'iterate', Float64Array>,
): Float64Array {
  const b = new Float64Array(fixed.length + pins.length);
  b.set(addScaled(defect, -1, multiply(matrix, mismatch)));
  for (let i = 0; i < fixed.length; i++) if (fixed[i]) b[i] = mismatch[i];
  pins.forEach(({ start, weights }, pin) => (b[fixed.length + pin] = -dot(weights, iterate.subarray(start))));
  return b;
}
