import type { SparseMatrix } from '../sparse/sparseMatrix';

const MOST_PIXELS = 400;
/** An entry this far below the largest of its row is a zero that rounding has missed. */
const ROUNDING = 1e-14;

/** Where a matrix has its entries, as an image. */
export interface Sparsity {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly nonzeros: number;
  /** So many rows and columns share a pixel. */
  readonly step: number;
  readonly width: number;
  /** The number of nonzero entries in each pixel, row by row. */
  readonly counts: Uint32Array;
}

export function sparsityOf({ rowCount, columnCount, starts, columns, values }: SparseMatrix): Sparsity {
  const step = Math.max(1, Math.ceil(Math.max(rowCount, columnCount) / MOST_PIXELS));
  const width = Math.ceil(columnCount / step);
  const counts = new Uint32Array(width * Math.ceil(rowCount / step));
  let nonzeros = 0;
  for (let i = 0; i < rowCount; i++) {
    let largest = 0;
    for (let k = starts[i]; k < starts[i + 1]; k++) largest = Math.max(largest, Math.abs(values[k]));
    for (let k = starts[i]; k < starts[i + 1]; k++) {
      if (Math.abs(values[k]) <= ROUNDING * largest) continue;
      counts[Math.floor(i / step) * width + Math.floor(columns[k] / step)]++;
      nonzeros++;
    }
  }
  return { rowCount, columnCount, nonzeros, step, width, counts };
}
