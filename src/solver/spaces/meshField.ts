import type { Point } from '../../cells/referenceCell';

/**
 * A function on a mesh, with a flat value. Told the reference points at which it will be wanted, it gives the
 * value at the image `x` of one of them on a cell.
 */
export type MeshField = (
  points: readonly Point[],
) => (cell: number, point: number, x: Point) => readonly number[];
