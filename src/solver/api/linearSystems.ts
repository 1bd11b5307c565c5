import { largestMagnitude } from '../../common/numbers';
import { wrongValue } from '../../diagnostics/catalogue/python';
import { singularMatrix, systemNotFinite } from '../../diagnostics/catalogue/scripts';
import { factorsTooLarge, inaccurateSolve } from '../../diagnostics/catalogue/solver';
import { fail } from '../../diagnostics/diagnostic';
import { FACTOR_LIMIT, factorize, type Factors } from '../sparse/factorize';
import { type SparseMatrix, squareMatrixByRows } from '../sparse/sparseMatrix';
import type { Space } from './space';

const WORST_BACKWARD_ERROR = 1e-10;

/** A splitting scheme goes round several matrices, so that many are kept, as far as the limit on entries allows. */
const KEPT_FACTORS = 6;

export function areEqual(a: Float64Array | Int32Array, b: Float64Array | Int32Array): boolean {
  if (a === b || a.length !== b.length) return a === b;
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}

/** Solves sparse systems by LU. It knows a matrix that it has lately factorised by its entries. */
export class DirectSolver {
  /** The one last used comes first. */
  private kept: { matrix: SparseMatrix; factors: Factors }[] = [];

  constructor(private readonly onProgress?: (fraction: number) => void) {}

  /** The space, if it is known, says which unknowns share a unit. */
  solve(matrix: SparseMatrix, b: Float64Array, space?: Space): Float64Array {
    if (b.length !== matrix.rowCount)
      fail(wrongValue(`The matrix has ${matrix.rowCount} rows, but the vector ${b.length}`));
    if (!Number.isFinite(largestMagnitude(b))) fail(systemNotFinite());
    const { x, backwardError } = (this.factorsOf(matrix, space) ?? fail(singularMatrix())).solve(b);
    return backwardError < WORST_BACKWARD_ERROR ? x : fail(inaccurateSolve());
  }

  /** Nothing if the matrix is singular. */
  factorsOf(matrix: SparseMatrix, space?: Space): Factors | undefined {
    const known = this.kept.find(
      (each) =>
        areEqual(each.matrix.values, matrix.values) &&
        areEqual(each.matrix.columns, matrix.columns) &&
        areEqual(each.matrix.starts, matrix.starts),
    );
    const factors = known?.factors ?? this.factor(matrix, space);
    if (!factors) return undefined;
    const used = known ?? { matrix: { ...matrix, values: matrix.values.slice() }, factors };
    let entries = 0;
    this.kept = [used, ...this.kept.filter((each) => each !== used)].filter(
      (each, k) => ((entries += each.factors.entries) <= FACTOR_LIMIT / 2 && k < KEPT_FACTORS) || k === 0,
    );
    return factors;
  }

  private factor(
    { rowCount, columnCount, starts, columns, values }: SparseMatrix,
    space?: Space,
  ): Factors | undefined {
    if (rowCount !== columnCount) fail(wrongValue(`The matrix is ${rowCount} by ${columnCount}, not square`));
    if (!Number.isFinite(largestMagnitude(values))) fail(systemNotFinite());
    const lean = squareMatrixByRows(rowCount, values.length, (row, append) => {
      for (let k = starts[row]; k < starts[row + 1]; k++) if (values[k] !== 0) append(columns[k], values[k]);
    });
    // The rows of fixed dofs have no unit in common with the others.
    const blocks = space
      ?.leafNumbers()
      .map((leaf, row) =>
        lean.starts[row + 1] - lean.starts[row] === 1 && lean.columns[lean.starts[row]] === row
          ? 0
          : leaf + 1,
      );
    const result = factorize(lean, { blocks, onProgress: this.onProgress });
    if (result.kind === 'too large') fail(factorsTooLarge(FACTOR_LIMIT));
    return result.kind === 'regular' ? result : undefined;
  }
}

/** A + factor·B, for square matrices of one size. */
export function combined(A: SparseMatrix, factor: number, B: SparseMatrix): SparseMatrix {
  if (A.rowCount !== B.rowCount || A.columnCount !== B.columnCount)
    fail(wrongValue('The two matrices differ in size'));
  if (A.columns === B.columns)
    return { ...A, values: A.values.map((value, k) => value + factor * B.values[k]) };
  const sum = squareMatrixByRows(A.rowCount, A.values.length + B.values.length, (row, append) => {
    for (let i = A.starts[row], j = B.starts[row]; i < A.starts[row + 1] || j < B.starts[row + 1];) {
      const a = i < A.starts[row + 1] ? A.columns[i] : Infinity;
      const b = j < B.starts[row + 1] ? B.columns[j] : Infinity;
      append(Math.min(a, b), (a <= b ? A.values[i++] : 0) + (b <= a ? factor * B.values[j++] : 0));
    }
  });
  return { ...sum, columnCount: A.columnCount };
}
