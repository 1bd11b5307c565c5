/** The little dense algebra that elements need, on typed rows: it runs cold, on every start of `ffc`. */
export type Matrix = Float64Array[];

/** Below this share of its original size, what is left of a row is taken for rounding error. */
const NEGLIGIBLE = 1e-10;

export function zeroMatrix(rows: number, columns: number): Matrix {
  const entries = new Float64Array(rows * columns);
  return Array.from({ length: rows }, (_, i) => entries.subarray(i * columns, (i + 1) * columns));
}

export function identityMatrix(size: number): Matrix {
  const matrix = zeroMatrix(size, size);
  matrix.forEach((row, i) => (row[i] = 1));
  return matrix;
}

/** The product of `a` with as many entries of `b`, from `offset` on. */
export function rowProduct(a: Float64Array, b: Float64Array, offset = 0): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[offset + k];
  return sum;
}

/** Adds scale·source to the entries of `target` from `offset` on. */
export function addScaled(target: Float64Array, scale: number, source: Float64Array, offset = 0): void {
  if (scale === 0) return;
  for (let k = 0; k < source.length; k++) target[offset + k] += scale * source[k];
}

/** A⁻¹B, by Gauss-Jordan elimination with partial pivoting. Both matrices are overwritten. */
export function solve(A: Matrix, B: Matrix): Matrix {
  for (let k = 0; k < A.length; k++) {
    let pivot = k;
    for (let i = k + 1; i < A.length; i++) if (Math.abs(A[i][k]) > Math.abs(A[pivot][k])) pivot = i;
    [A[k], A[pivot], B[k], B[pivot]] = [A[pivot], A[k], B[pivot], B[k]];
    const tail = A[k].subarray(k);
    for (let i = 0; i < A.length; i++) {
      if (i === k) continue;
      const scale = -A[i][k] / tail[0];
      addScaled(A[i], scale, tail, k);
      addScaled(B[i], scale, B[k]);
    }
  }
  return B.map((row, k) => row.map((entry) => entry / A[k][k]));
}

/** An orthonormal basis of the span of some rows, by Gram-Schmidt, twice over for accuracy. */
export function orthonormalRows(rows: Matrix): Matrix {
  const basis: Matrix = [];
  for (const original of rows) {
    const row = original.slice();
    for (let pass = 0; pass < 2; pass++)
      for (const unit of basis) addScaled(row, -rowProduct(row, unit), unit);
    const length = Math.sqrt(rowProduct(row, row));
    if (length > NEGLIGIBLE * Math.max(1, Math.sqrt(rowProduct(original, original))))
      basis.push(row.map((entry) => entry / length));
  }
  return basis;
}

/** A row scaled to length one, unless it is zero. */
export function unitRow(row: Float64Array): Float64Array {
  const length = Math.sqrt(rowProduct(row, row));
  return row.map((entry) => entry / (length || 1));
}

/** The first row that depends on those before it, if any, and a combination of the rows up to it that vanishes. Rows are of size about one. */
export function dependentRow(rows: Matrix): { row: number; combination: Float64Array } | undefined {
  const basis: Float64Array[] = [];
  for (const [position, original] of rows.entries()) {
    // Gram-Schmidt on the rows, with the identity carried along beside them.
    const extended = new Float64Array(original.length + rows.length);
    const rest = extended.subarray(0, original.length);
    extended.set(original);
    extended[original.length + position] = 1;
    for (let pass = 0; pass < 2; pass++)
      for (const unit of basis) addScaled(extended, -rowProduct(rest, unit), unit);
    const length = Math.sqrt(rowProduct(rest, rest));
    if (length <= NEGLIGIBLE) return { row: position, combination: extended.slice(original.length) };
    basis.push(extended.map((entry) => entry / length));
  }
  return undefined;
}
