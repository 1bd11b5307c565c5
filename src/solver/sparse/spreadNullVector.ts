import { largestMagnitude } from '../../common/numbers';
import type { Blocks } from './blockScales';
import { equilibrate } from './equilibrate';
import { factorize } from './factorize';
import { type SparseMatrix, squareMatrixByRows } from './sparseMatrix';
import { noise } from './vector';

const SHIFT = 1e-11;
const ROUNDS = 6;

/**
 * A null vector of a singular matrix that is spread over the entries from `start` up to `end`, and is not constant
 * there. The first that elimination meets is often a single spike, where a checkerboard would teach more.
 * Solving with the matrix slightly shifted projects on its null space, and projecting signs evens out the sizes.
 */
export function spreadNullVector(
  matrix: SparseMatrix,
  blocks: Blocks,
  start: number,
  end: number,
): Float64Array | undefined {
  const { scaled, columnScales } = equilibrate(matrix, blocks);
  const factors = factorize(shifted(scaled));
  if (factors.kind !== 'regular') return undefined;
  let vector = noise(matrix.rowCount);
  for (let round = 0; round < ROUNDS; round++) {
    const mean = vector.subarray(start, end).reduce((sum, entry) => sum + entry, 0) / (end - start);
    const signs = vector.map((entry, k) =>
      k >= start && k < end ? Math.sign(entry - mean) / columnScales[k] : 0,
    );
    vector = factors.solve(signs).x.map((entry, k) => entry * columnScales[k]);
  }
  const size = largestMagnitude(vector.subarray(start, end));
  return size > 0 ? vector.map((entry) => entry / size) : undefined;
}

/** A + SHIFT·I */
function shifted({ rowCount, starts, columns, values }: SparseMatrix): SparseMatrix {
  return squareMatrixByRows(rowCount, columns.length + rowCount, (i, append) => {
    let k = starts[i];
    for (; k < starts[i + 1] && columns[k] < i; k++) append(columns[k], values[k]);
    append(i, SHIFT + (k < starts[i + 1] && columns[k] === i ? values[k++] : 0));
    for (; k < starts[i + 1]; k++) append(columns[k], values[k]);
  });
}
