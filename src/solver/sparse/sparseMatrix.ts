/** Lists of whole numbers, end to end: list i is `items[starts[i]]` up to `items[starts[i + 1]]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** Compressed rows: row i holds the entries from `starts[i]` up to `starts[i + 1]`, by rising column. */
export interface SparseMatrix {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

export function multiply({ rowCount, starts, columns, values }: SparseMatrix, x: Float64Array): Float64Array {
  const product = new Float64Array(rowCount);
  for (let i = 0; i < rowCount; i++) {
    let sum = 0;
    for (let k = starts[i]; k < starts[i + 1]; k++) sum += values[k] * x[columns[k]];
    product[i] = sum;
  }
  return product;
}

/** |A| |x|: for each row of A x, the size of its terms before they cancel. */
export function multiplyModuli(matrix: SparseMatrix, x: Float64Array): Float64Array {
  return multiply({ ...matrix, values: matrix.values.map(Math.abs) }, x.map(Math.abs));
}

/** The transpose of the matrix whose row k is row `rowOrder[k]` of this one. */
export function transpose(matrix: SparseMatrix, rowOrder?: Int32Array): SparseMatrix {
  const starts = startsOf(matrix.columns, matrix.columnCount);
  const next = starts.slice();
  const columns = new Int32Array(matrix.columns.length);
  const values = new Float64Array(columns.length);
  for (let position = 0; position < matrix.rowCount; position++) {
    const i = rowOrder ? rowOrder[position] : position;
    for (let k = matrix.starts[i]; k < matrix.starts[i + 1]; k++) {
      const target = next[matrix.columns[k]]++;
      columns[target] = position;
      values[target] = matrix.values[k];
    }
  }
  return { rowCount: matrix.columnCount, columnCount: matrix.rowCount, starts, columns, values };
}

/** A matrix with at most `capacity` entries. `writeRow` appends those of a row, by rising column. */
export function squareMatrixByRows(
  size: number,
  capacity: number,
  writeRow: (row: number, append: (column: number, value: number) => void) => void,
): SparseMatrix {
  const starts = new Int32Array(size + 1);
  const columns = new Int32Array(capacity);
  const values = new Float64Array(capacity);
  let count = 0;
  const append = (column: number, value: number): void => {
    columns[count] = column;
    values[count++] = value;
  };
  for (let row = 0; row < size; row++) {
    writeRow(row, append);
    starts[row + 1] = count;
  }
  return {
    rowCount: size,
    columnCount: size,
    starts,
    columns: columns.subarray(0, count),
    values: values.subarray(0, count),
  };
}

/** Where each key, from 0 to `keyCount` − 1, would start if the keys were sorted; and last their number. */
function startsOf(keys: Int32Array, keyCount: number): Int32Array {
  const starts = new Int32Array(keyCount + 1);
  for (let k = 0; k < keys.length; k++) starts[keys[k] + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  return starts;
}

/** For each key, the places that hold it, in rising order. */
export function placesByKey(keys: Int32Array, keyCount: number): Lists {
  const starts = startsOf(keys, keyCount);
  const next = starts.slice();
  const items = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) items[next[keys[k]]++] = k;
  return { starts, items };
}
