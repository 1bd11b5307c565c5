import { latticeIndices, latticePoints } from '../../cells/lattice';
import { cellDimension, type Point } from '../../cells/referenceCell';
import { type PolynomialSpace, tabulateSpace } from '../polynomialSpace';

/** A function at enough points to plot it. */
export interface Samples {
  /** A curve's points are in order, and the triangles of a surface or of slices join theirs. */
  readonly points: readonly Point[];
  /** By point, then component. */
  readonly values: Float64Array;
  /** Three points each. */
  readonly triangles: readonly number[];
}

/** The distance between the slices of a tetrahedron. */
const SLICE_SPACING = 0.3;

const CURVE_STEPS = 400;

/** The first function of a space all over an interval or a triangle, or on level slices, one through a height. */
export function sampleDensely(space: PolynomialSpace, height = 0): Samples {
  if (cellDimension(space.shape) === 1) return at(space, latticePoints('interval', CURVE_STEPS));
  const steps = Math.min(cellDimension(space.shape) === 2 ? 120 : 60, 24 * Math.max(1, space.degree));
  const [points, triangles] = [latticePoints('triangle', steps), latticeTriangles(steps)];
  if (cellDimension(space.shape) === 2) return at(space, points, triangles);
  const lowest = Math.max(0, height - SLICE_SPACING * Math.floor(height / SLICE_SPACING + 1e-9));
  const heights = Array.from(
    { length: Math.ceil((0.98 - lowest) / SLICE_SPACING) },
    (_, k) => lowest + k * SLICE_SPACING,
  );
  return at(
    space,
    heights.flatMap((z) => points.map(([x, y]) => [(1 - z) * x, (1 - z) * y, z])),
    heights.flatMap((_, slice) => triangles.map((point) => point + slice * points.length)),
  );
}

/** The first function of a space on a lattice coarse enough for an arrow at each point. */
export function sampleSparsely(space: PolynomialSpace): Samples & { readonly spacing: number } {
  const { shape, degree } = space;
  const steps = cellDimension(shape) === 3 ? Math.min(8, 4 + degree) : Math.min(16, 7 + degree);
  return { ...at(space, latticePoints(shape, steps)), spacing: 1 / steps };
}

function at(space: PolynomialSpace, points: readonly Point[], triangles: readonly number[] = []): Samples {
  return {
    points,
    triangles,
    values: tabulateSpace(
      space,
      points[0].map(() => 0),
      points,
    ),
  };
}

/** The triangles between the points of a lattice, row j of which has steps + 1 − j points. */
function latticeTriangles(steps: number): number[] {
  return latticeIndices('triangle', steps).flatMap(([i, j], point) => {
    const above = point + steps + 1 - j;
    const upright = i + j < steps ? [point, point + 1, above] : [];
    return i + j < steps - 1 ? [...upright, point + 1, above + 1, above] : upright;
  });
}
