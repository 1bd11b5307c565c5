import { isSimplex } from '../../cells/polytope';
import { type CellName, type Point, referenceCell } from '../../cells/referenceCell';
import { range, sizeOf } from '../../common/shape';
import { dot } from '../../common/vectors';
import type { CellList } from './mesh';

/** A box as simplices, one for each path along its edges from its lowest to its highest corner. */
export const SIMPLICES_OF_BOX = [
  ['01'],
  ['012', '032'],
  ['0126', '0156', '0326', '0376', '0456', '0476'],
].map((simplices) => simplices.map((vertices) => [...vertices].map(Number)));

const BOXES = ['interval', 'quadrilateral', 'hexahedron'] as const;

/**
 * The box from `lower` to `upper`, in small boxes of side 1/n, of which it keeps those whose lowest corner passes
 * `keep`. If the cell is a simplex, each is cut up.
 */
export function gridMesh(
  cell: CellName,
  [lower, upper]: readonly Point[],
  n: number,
  keep: (corner: Point) => boolean = () => true,
): CellList {
  const counts = lower.map((x, axis) => n * (upper[axis] - x) + 1);
  const strides = counts.map((_, axis) => sizeOf(counts.slice(0, axis)));
  const pointCount = counts.reduce((a, b) => a * b);
  const pointAt = (index: number): number[] =>
    lower.map((x, axis) => (x * n + (Math.floor(index / strides[axis]) % counts[axis])) / n);
  const { vertices } = referenceCell(BOXES[lower.length - 1]);
  const pattern = isSimplex(cell) ? SIMPLICES_OF_BOX[lower.length - 1].flat() : range(vertices.length);
  const offsets = pattern.map((vertex) => dot(vertices[vertex], strides));

  const corners: number[] = [];
  for (let index = 0; index < pointCount; index++) {
    const corner = pointAt(index);
    if (corner.some((x, axis) => x === upper[axis]) || !keep(corner)) continue;
    for (const offset of offsets) corners.push(index + offset);
  }
  // Points that no cell uses are left out.
  const used = new Uint8Array(pointCount);
  for (const index of corners) used[index] = 1;
  const vertexOf = new Int32Array(pointCount);
  const points: Point[] = [];
  for (let index = 0; index < pointCount; index++) {
    vertexOf[index] = points.length;
    if (used[index]) points.push(pointAt(index));
  }
  return { points, cells: corners.map((index) => vertexOf[index]) };
}

/**
 * A grid of the unit square or cube with its vertices moved up and down in turn, along y and z. The cells do not
 * approach parallelograms as n grows, and in 3D their faces are not flat.
 */
export function distorted({ points, cells }: CellList, n: number): CellList {
  const move = (point: Point): Point => {
    const [i, j, k = 0] = point.map((x) => Math.round(n * x));
    const steps = [0, 0.2 * (-1) ** (i + j + k), 0.15 * (-1) ** (i + k)];
    return point.map((x, axis) => (x > 0 && x < 1 ? x + steps[axis] / n : x));
  };
  return { points: points.map(move), cells };
}
