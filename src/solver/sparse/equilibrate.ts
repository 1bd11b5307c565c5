import { type Blocks, type BlockScales, blockScales } from './blockScales';
import type { SparseMatrix } from './sparseMatrix';

const MOST_SWEEPS = 12;

export interface Equilibrated extends BlockScales {
  /** R A C, for the diagonal matrices R and C of the scales. */
  readonly scaled: SparseMatrix;
}

/**
 * Takes the units out of the blocks, so that neither the choice of pivots nor the test for singularity depends on
 * them. Then scales single rows and columns until the largest entry of each is near 1. The scales are powers of
 * two, which round nothing.
 */
export function equilibrate(
  matrix: SparseMatrix,
  blocks: Blocks = new Int32Array(matrix.rowCount),
): Equilibrated {
  const { rowCount, starts, columns } = matrix;
  const values = matrix.values.slice();
  const { rowScales, columnScales, subsystems } = blockScales(matrix, blocks);
  for (let i = 0; i < rowCount; i++)
    for (let k = starts[i]; k < starts[i + 1]; k++) values[k] *= rowScales[i] * columnScales[columns[k]];
  const scaleFor = (largest: number): number =>
    largest === 0 || (largest >= 0.5 && largest <= 2) ? 1 : 2 ** -Math.round(Math.log2(largest) / 2);
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const inRow = new Float64Array(rowCount);
    const inColumn = new Float64Array(rowCount);
    for (let i = 0; i < rowCount; i++) {
      for (let k = starts[i]; k < starts[i + 1]; k++) {
        const modulus = Math.abs(values[k]);
        if (modulus > inRow[i]) inRow[i] = modulus;
        if (modulus > inColumn[columns[k]]) inColumn[columns[k]] = modulus;
      }
    }
    const [forRow, forColumn] = [inRow.map(scaleFor), inColumn.map(scaleFor)];
    if (forRow.every((scale, i) => scale === 1 && forColumn[i] === 1)) break;
    for (let i = 0; i < rowCount; i++) {
      rowScales[i] *= forRow[i];
      columnScales[i] *= forColumn[i];
      for (let k = starts[i]; k < starts[i + 1]; k++) values[k] *= forRow[i] * forColumn[columns[k]];
    }
  }
  return { scaled: { ...matrix, values }, rowScales, columnScales, subsystems };
}
