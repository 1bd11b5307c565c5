/** The ways to impose Dirichlet conditions on a matrix and a vector. Each changes them in place. */

import type { SparseMatrix } from '../sparse/sparseMatrix';

export interface FixedDofs {
  readonly dofs: Int32Array;
  readonly values: Float64Array;
}

/** Several conditions as one. Where they share a dof, the last decides. */
export function merged(conditions: readonly FixedDofs[]): FixedDofs {
  if (conditions.length === 1) return conditions[0];
  const all = new Map<number, number>();
  for (const { dofs, values } of conditions) dofs.forEach((dof, k) => all.set(dof, values[k]));
  return { dofs: Int32Array.from(all.keys()), values: Float64Array.from(all.values()) };
}

export function fixValues(vector: Float64Array, { dofs, values }: FixedDofs): void {
  dofs.forEach((dof, k) => (vector[dof] = values[k]));
}

/** Clears the rows of the dofs, but for a value on the diagonal. */
export function fixRows(
  { starts, columns, values }: SparseMatrix,
  dofs: Int32Array,
  diagonal: (dof: number) => number = () => 1,
): void {
  for (const row of dofs)
    for (let k = starts[row]; k < starts[row + 1]; k++) values[k] = columns[k] === row ? diagonal(row) : 0;
}

/** Clears their columns too, so that a symmetric matrix stays so. `lift` must come first. */
export function fixSymmetrically(
  matrix: SparseMatrix,
  dofs: Int32Array,
  diagonal?: (dof: number) => number,
): void {
  const { columns, values } = matrix;
  const isFixed = new Uint8Array(matrix.columnCount);
  for (const dof of dofs) isFixed[dof] = 1;
  for (let k = 0; k < values.length; k++) if (isFixed[columns[k]]) values[k] = 0;
  fixRows(matrix, dofs, diagonal);
}

/** Takes from a right-hand side what the fixed values contribute through a matrix. */
export function lift(
  vector: Float64Array,
  { starts, columns, values, columnCount }: SparseMatrix,
  fixed: FixedDofs,
): void {
  const known = new Float64Array(columnCount);
  fixValues(known, fixed);
  for (let row = 0; row < vector.length; row++)
    for (let k = starts[row]; k < starts[row + 1]; k++) vector[row] -= values[k] * known[columns[k]];
}
