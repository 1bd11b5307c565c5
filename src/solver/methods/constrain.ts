import { multiply, type SparseMatrix, squareMatrixByRows } from '../sparse/sparseMatrix';
import { addScaled, dot } from '../sparse/vector';
import type { FreeConstant } from './freeConstants';

/** The matrix with the rows and columns of the identity for the fixed dofs, and without its zeros. */
export function withFixedDofs(
  { rowCount, starts, columns, values }: SparseMatrix,
  fixed: Uint8Array,
): SparseMatrix {
  return squareMatrixByRows(rowCount, columns.length, (i, append) => {
    if (fixed[i]) return append(i, 1);
    for (let k = starts[i]; k < starts[i + 1]; k++)
      if (values[k] !== 0 && !fixed[columns[k]]) append(columns[k], values[k]);
  });
}

/** [A m; mᵀ 0], with a Lagrange multiplier for the mean of each pinned constant. */
export function withMultipliers(matrix: SparseMatrix, pins: readonly FreeConstant[]): SparseMatrix {
  if (pins.length === 0) return matrix;
  const { rowCount, starts, columns, values } = matrix;
  const capacity = pins.reduce((count, { weights }) => count + 2 * weights.length, columns.length);
  return squareMatrixByRows(rowCount + pins.length, capacity, (i, append) => {
    if (i >= rowCount) {
      const { start, weights } = pins[i - rowCount];
      return weights.forEach((weight, k) => append(start + k, weight));
    }
    for (let k = starts[i]; k < starts[i + 1]; k++) append(columns[k], values[k]);
    pins.forEach(({ start, weights }, pin) => {
      if (i >= start && i < start + weights.length) append(rowCount + pin, weights[i - start]);
    });
  });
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
