import type { Point } from '../../cells/referenceCell';
import { sizeOf } from '../../common/shape';
import { createMesh, type Mesh } from './mesh';

/** The orders in which a path along the edges of a box can take the axes, by dimension less one. */
const PATHS = [['0'], ['01', '10'], ['012', '021', '102', '120', '201', '210']].map((paths) =>
  paths.map((path) => [...path].map(Number)),
);

/**
 * The box from `lower` to `upper`, in small boxes of side 1/n, of which it keeps those whose lowest corner passes
 * `keep`. Each is cut into one simplex for each path from its lowest to its highest corner.
 */
export function gridMesh(
  lower: Point,
  upper: Point,
  n: number,
  keep: (corner: Point) => boolean = () => true,
): Mesh {
  const counts = lower.map((x, axis) => n * (upper[axis] - x) + 1);
  const strides = counts.map((_, axis) => sizeOf(counts.slice(0, axis)));
  const pointCount = counts.reduce((a, b) => a * b);
  const pointAt = (index: number): number[] =>
    lower.map((x, axis) => (x * n + (Math.floor(index / strides[axis]) % counts[axis])) / n);

  const corners: number[] = [];
  for (let index = 0; index < pointCount; index++) {
    const corner = pointAt(index);
    if (corner.some((x, axis) => x === upper[axis]) || !keep(corner)) continue;
    for (const path of PATHS[lower.length - 1]) {
      corners.push(index);
      for (const axis of path) corners.push(corners[corners.length - 1] + strides[axis]);
    }
  }
  // Points that no cell uses are left out.
  const used = new Uint8Array(pointCount);
  for (const index of corners) used[index] = 1;
  const vertexOf = new Int32Array(pointCount);
  const coordinates: number[] = [];
  for (let index = 0; index < pointCount; index++) {
    vertexOf[index] = coordinates.length / lower.length;
    if (used[index]) coordinates.push(...pointAt(index));
  }
  const cells = new Int32Array(corners).map((index) => vertexOf[index]);
  return createMesh(lower.length, new Float64Array(coordinates), cells);
}
