import type { SparseMatrix } from './sparseMatrix';

// The rows of one equation share a unit, and so do the columns of one field. These scales take the units out: if
// a block of rows or of columns is multiplied by any factor, the scaled matrix stays the same. All the work is on
// a small table with the logarithm of the largest entry of each block, where −∞ stands for a block of zeros.

/** The block of each unknown, and of the equation with the same number. Blocks count from 0. */
export type Blocks = Int32Array;

export interface BlockScales {
  readonly rowScales: Float64Array;
  readonly columnScales: Float64Array;
  /** For each unknown, the first of the blocks that are coupled to its own. Only within one do sizes compare. */
  readonly subsystems: Int32Array;
}

type Table = readonly Float64Array[];

/** Powers of two for the rows and columns, after which no entry is much above 1, and the pivots are near 1. */
export function blockScales(matrix: SparseMatrix, blocks: Blocks): BlockScales {
  const counts: number[] = [];
  for (const block of blocks) counts[block] = (counts[block] ?? 0) + 1;
  const sizes = logSizes(matrix, blocks, counts.length);
  const largestFirst = [...sizes.keys()].sort((i, j) => (counts[j] ?? 0) - (counts[i] ?? 0));
  const { pivotRows, pivots } = pivotsOf(sizes, largestFirst);
  const { shifts, roots } = balance(pivotRows.map((row, j) => sizes[row].map((size) => size - pivots[j])));
  const rowShifts = new Float64Array(sizes.length);
  pivotRows.forEach((row, j) => (rowShifts[row] = -pivots[j] - shifts[j]));
  const powersOf = (exponents: Float64Array): Float64Array => {
    const powers = exponents.map((exponent) => 2 ** Math.round(exponent));
    return new Float64Array(blocks).map((block) => powers[block]);
  };
  return {
    rowScales: powersOf(rowShifts),
    columnScales: powersOf(shifts),
    subsystems: blocks.map((block) => roots[block]),
  };
}

function logSizes({ rowCount, starts, columns, values }: SparseMatrix, blocks: Blocks, count: number): Table {
  const largest = Array.from({ length: count }, () => new Float64Array(count));
  for (let i = 0; i < rowCount; i++) {
    const row = largest[blocks[i]];
    for (let k = starts[i]; k < starts[i + 1]; k++) {
      const block = blocks[columns[k]];
      if (Math.abs(values[k]) > row[block]) row[block] = Math.abs(values[k]);
    }
  }
  return largest.map((row) => row.map(Math.log2));
}

/**
 * Gaussian elimination on sizes alone, where a sum is as large as its largest term. It gives each block of columns
 * a block of rows and the size of their pivot. A pressure comes after its velocity, and gets the size of B A⁻¹ Bᵀ.
 */
function pivotsOf(sizes: Table, order: readonly number[]): { pivotRows: number[]; pivots: number[] } {
  const table = sizes.map((row) => row.slice());
  const [pivotRows, pivots] = [order.map(() => 0), order.map(() => 0)];
  let [rows, columns] = [order, order];
  const isFilled = (i: number, j: number): boolean => table[i][j] > -Infinity;
  while (columns.length > 0) {
    const diagonal = columns.find((j) => rows.includes(j) && isFilled(j, j));
    const column = diagonal ?? columns.find((j) => rows.some((i) => isFilled(i, j))) ?? columns[0];
    const row = diagonal ?? rows.find((i) => isFilled(i, column)) ?? rows[0];
    pivotRows[column] = row;
    pivots[column] = isFilled(row, column) ? table[row][column] : 0;
    [rows, columns] = [rows.filter((i) => i !== row), columns.filter((j) => j !== column)];
    for (const i of rows) {
      for (const j of columns)
        table[i][j] = Math.max(table[i][j], table[i][column] + table[row][j] - pivots[column]);
    }
  }
  return { pivotRows, pivots };
}

/**
 * Shifts s with sizes[i][j] + s[j] − s[i] ≤ 0. The blocks that already have theirs leave an interval for the next,
 * which takes the middle of it. One that is coupled to none of them is the root of a new subsystem.
 */
function balance(sizes: Table): { shifts: Float64Array; roots: Int32Array } {
  const paths = longestPaths(sizes);
  const [shifts, roots] = [new Float64Array(sizes.length), new Int32Array(sizes.length)];
  const [lowest, highest] = [shifts.map(() => -Infinity), shifts.map(() => Infinity)];
  const boundsOf = (j: number): number[] => [lowest[j], highest[j]].filter(Number.isFinite);
  const waiting = new Set(sizes.keys());
  for (let root = 0; waiting.size > 0;) {
    const next = [...waiting].find((j) => boundsOf(j).length > 0) ?? (root = Math.min(...waiting));
    waiting.delete(next);
    shifts[next] = boundsOf(next).reduce((mean, bound, _, { length }) => mean + bound / length, 0);
    roots[next] = root;
    for (const j of waiting) {
      lowest[j] = Math.max(lowest[j], shifts[next] + paths[j][next]);
      highest[j] = Math.min(highest[j], shifts[next] - paths[next][j]);
    }
  }
  return { shifts, roots };
}

/** By Floyd and Warshall's algorithm. No cycle has a positive sum, because the pivots have been divided out. */
function longestPaths(sizes: Table): Table {
  const paths = sizes.map((row) => row.slice());
  paths.forEach((onward, via) => {
    for (const row of paths)
      for (let j = 0; j < row.length; j++) row[j] = Math.max(row[j], row[via] + onward[j]);
  });
  return paths;
}
