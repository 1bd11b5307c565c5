/** Short vectors, as plain arrays. */
export type Vector = readonly number[];

export function dot(a: Vector, b: Vector): number {
  return a.reduce((sum, x, axis) => sum + x * b[axis], 0);
}

export function cross(a: Vector, b: Vector): [number, number, number] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function difference(a: Vector, b: Vector): number[] {
  return a.map((x, axis) => x - b[axis]);
}

export function distance(a: Vector, b: Vector): number {
  return Math.hypot(...difference(a, b));
}

export function scaled(factor: number, a: Vector): number[] {
  return a.map((x) => factor * x + 0);
}

export function normalised(a: Vector): number[] {
  const length = Math.hypot(...a);
  return a.map((x) => x / length);
}

/** origin + Σ weights[k]·vectors[k] */
export function combination(origin: Vector, weights: Vector, vectors: readonly Vector[]): number[] {
  return origin.map((x, axis) => vectors.reduce((sum, vector, k) => sum + weights[k] * vector[axis], x));
}

/** The average of some points. */
export function centroid(points: readonly Vector[]): number[] {
  return points[0].map((_, axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}
