import type { FactoredFront } from './front';

/** Solves L U x = b. */
export function substitute(fronts: readonly FactoredFront[], b: Float64Array): Float64Array {
  const y = b.slice();
  const local = new Float64Array(b.length);
  for (const { rows, pivotCount, left } of fronts) {
    const size = rows.length;
    for (let i = 0; i < size; i++) local[i] = y[rows[i]];
    for (let k = 0; k < pivotCount; k++) {
      const value = local[k];
      for (let i = k + 1, at = k * size; i < size; i++) local[i] -= left[at + i] * value;
    }
    for (let i = 0; i < size; i++) y[rows[i]] = local[i];
  }
  return substituteBack(fronts, y, new Float64Array(b.length));
}

/** Solves U x = y for the entries of x in pivot columns. Any others keep the values that they have. */
export function substituteBack(
  fronts: readonly FactoredFront[],
  y: Float64Array,
  x: Float64Array,
): Float64Array {
  const local = new Float64Array(y.length);
  for (let f = fronts.length - 1; f >= 0; f--) {
    const { rows, columns, pivotCount, left, right } = fronts[f];
    const size = rows.length;
    for (let i = 0; i < pivotCount; i++) local[i] = y[rows[i]];
    for (let j = pivotCount, at = 0; j < size; j++, at += pivotCount) {
      const value = x[columns[j]];
      if (value !== 0) for (let i = 0; i < pivotCount; i++) local[i] -= right[at + i] * value;
    }
    for (let k = pivotCount - 1; k >= 0; k--) {
      const value = local[k] / left[k * size + k];
      x[columns[k]] = value;
      for (let i = 0, at = k * size; i < k; i++) local[i] -= left[at + i] * value;
    }
  }
  return x;
}
