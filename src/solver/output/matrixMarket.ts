import type { SparseMatrix } from '../sparse/sparseMatrix';

// The files come as pieces of text, since a large one would not fit in a single string.

export function* matrixMarketOfMatrix(
  { rowCount, columnCount, starts, columns, values }: SparseMatrix,
  comment: string,
): Generator<string> {
  const count = values.reduce((sum, value) => sum + (value === 0 ? 0 : 1), 0);
  yield `%%MatrixMarket matrix coordinate real general\n% ${comment}\n${rowCount} ${columnCount} ${count}\n`;
  for (let i = 0; i < rowCount; i++) {
    const lines: string[] = [];
    for (let k = starts[i]; k < starts[i + 1]; k++) {
      if (values[k] !== 0) lines.push(`${i + 1} ${columns[k] + 1} ${values[k]}\n`);
    }
    yield lines.join('');
  }
}

export function* matrixMarketOfVector(vector: Float64Array, comment: string): Generator<string> {
  yield `%%MatrixMarket matrix array real general\n% ${comment}\n${vector.length} 1\n`;
  yield `${vector.join('\n')}\n`;
}
