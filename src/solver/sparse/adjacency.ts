import { type Lists, type SparseMatrix, transpose } from './sparseMatrix';

/** The graph of A + Aᵀ without its diagonal: the neighbours of each unknown. */
export function adjacencyOf(matrix: SparseMatrix): Lists {
  const size = matrix.rowCount;
  const halves = [matrix, transpose(matrix)];
  const starts = new Int32Array(size + 1);
  const items = new Int32Array(2 * matrix.columns.length);
  const seenBy = new Int32Array(size).fill(-1);
  let count = 0;
  for (let i = 0; i < size; i++) {
    seenBy[i] = i;
    for (const { starts: rowStarts, columns } of halves) {
      for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
        if (seenBy[columns[k]] === i) continue;
        seenBy[columns[k]] = i;
        items[count++] = columns[k];
      }
    }
    starts[i + 1] = count;
  }
  return { starts, items: items.subarray(0, count) };
}
