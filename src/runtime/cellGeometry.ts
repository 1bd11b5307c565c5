import type { Point } from '../cells/referenceCell';

type Matrix = readonly (readonly number[])[];

/** A simplex, as the image x = x₀ + J X of the reference cell. */
export interface CellGeometry {
  readonly vertices: readonly Point[];
  /** J[i][j] = ∂xᵢ/∂Xⱼ */
  readonly J: Matrix;
  /** J⁻¹ */
  readonly K: Matrix;
  /** Negative if the cell is mirrored. */
  readonly detJ: number;
}

/** A cell is flat if it is thinner than this part of its diameter, or than the rounding of its coordinates. */
const FLAT = 1e-12;

export function cellGeometry(vertices: readonly Point[]): CellGeometry {
  const [origin, ...others] = vertices;
  const J = origin.map((x, axis) => others.map((vertex) => vertex[axis] - x));
  const adjugate = adjugateOf(J);
  const detJ = J[0].reduce((sum, entry, j) => sum + entry * adjugate[j][0], 0);
  return { vertices, J, K: adjugate.map((row) => row.map((entry) => entry / detJ)), detJ };
}

/** Whether the cell has no volume to speak of, whatever its size, or a coordinate that is not finite. */
export function isDegenerate(cell: CellGeometry): boolean {
  const diameter = meshSize(cell);
  const rounding = 4 * Number.EPSILON * Math.max(...cell.vertices[0].map(Math.abs));
  return !(Math.abs(cell.detJ) > (FLAT * diameter + rounding) * diameter ** (cell.J.length - 1));
}

/** The diameter, which is the longest edge. */
export function meshSize({ vertices }: CellGeometry): number {
  let squared = 0;
  for (let v = 1; v < vertices.length; v++) {
    for (let u = 0; u < v; u++) {
      squared = Math.max(
        squared,
        vertices[v].reduce((sum, x, axis) => sum + (x - vertices[u][axis]) ** 2, 0),
      );
    }
  }
  return Math.sqrt(squared);
}

/** The outward unit normal: against the gradient of the barycentric coordinate that vanishes on the facet. */
export function facetNormal({ K }: CellGeometry, facet: number): number[] {
  const opposite = oppositeVertex(K.length, facet);
  const normal =
    opposite === 0
      ? K.map((_, axis) => K.reduce((sum, row) => sum + row[axis], 0))
      : K[opposite - 1].map((entry) => -entry);
  const length = Math.hypot(...normal);
  return normal.map((entry) => entry / length);
}

/** Facet i faces vertex i, except on an interval, where it is vertex i. */
export function oppositeVertex(dimension: number, facet: number): number {
  return dimension === 1 ? 1 - facet : facet;
}

export function toPhysical({ vertices, J }: CellGeometry, X: Point): number[] {
  return J.map((row, axis) => row.reduce((sum, entry, j) => sum + entry * X[j], vertices[0][axis]));
}

export function toReference({ vertices, K }: CellGeometry, x: Point): number[] {
  return K.map((row) => row.reduce((sum, entry, axis) => sum + entry * (x[axis] - vertices[0][axis]), 0));
}

function adjugateOf(J: Matrix): Matrix {
  if (J.length === 1) return [[1]];
  if (J.length === 2) {
    return [
      [J[1][1], -J[0][1]],
      [-J[1][0], J[0][0]],
    ];
  }
  const cyclic = (i: number, j: number): number => J[i % 3][j % 3];
  return J.map((_, j) =>
    J.map(
      (_, i) => cyclic(i + 1, j + 1) * cyclic(i + 2, j + 2) - cyclic(i + 1, j + 2) * cyclic(i + 2, j + 1),
    ),
  );
}
