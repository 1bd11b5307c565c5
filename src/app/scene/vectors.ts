import type { Point } from '../../cells/referenceCell';

// Arithmetic in space, in which a missing coordinate is zero.

const AXES = [0, 1, 2];

/** a + t b */
export function moved(a: Point, b: Point, t = 1): Point {
  return AXES.map((axis) => (a[axis] ?? 0) + t * (b[axis] ?? 0));
}

export function difference(a: Point, b: Point): Point {
  return moved(a, b, -1);
}

export function scaled(a: Point, t: number): Point {
  return moved([], a, t);
}

export function withLength(a: Point, length: number): Point {
  return scaled(a, length / (Math.hypot(...a) || 1));
}

export function centroid(points: readonly Point[]): Point {
  return points.reduce((sum, point) => moved(sum, point, 1 / points.length), []);
}

/** Point k of the positions of a shape. */
export function pointAt(positions: Float32Array, k: number): Point {
  return [positions[3 * k], positions[3 * k + 1], positions[3 * k + 2]];
}
