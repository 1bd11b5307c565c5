/** Samples a function at enough points to plot it. */
import { latticeIndices, latticePoints } from '../../cells/lattice';
import { cellDimension, entityShape, isSimplex, type Point, type Polytope } from '../../cells/polytope';
import { range } from '../../common/shape';

/** A polynomial on a reference cell. */
export interface Field {
  readonly shape: Polytope;
  readonly degree: number;
  /** By point, then component. */
  at(points: readonly Point[]): Float64Array;
}

export interface Samples {
  readonly points: readonly Point[];
  /** By point, then component. */
  readonly values: Float64Array;
  /** Of a surface or of slices, three points each. */
  readonly triangles: readonly number[];
  /** Of a curve, two points each. */
  readonly segments: readonly number[];
}

/** Few enough for an arrow at each point. */
export interface SparseSamples extends Samples {
  readonly spacing: number;
}

/** A small picture needs fewer samples. */
export type Size = 'large' | 'small';

/** The steps along an edge: so many for each degree, up to a limit by the dimension of the cell. */
const STEPS = {
  large: { perDegree: 24, most: [1, 400, 100, 60] },
  small: { perDegree: 6, most: [1, 60, 20, 12] },
};

/** A field on a part of its cell, which is the image of a curve or a surface under `place`. */
export function sampleOn(field: Field, patch: Polytope, place: (point: Point) => Point, size: Size): Samples {
  const { perDegree, most } = STEPS[size];
  const dimension = cellDimension(patch);
  const limit = most[cellDimension(field.shape)];
  const steps = dimension === 1 ? limit : Math.min(limit, perDegree * Math.max(2, field.degree));
  const points = latticePoints(patch, steps).map(place);
  return {
    points,
    values: field.at(points),
    triangles: dimension === 2 ? latticeTriangles(patch, steps) : [],
    segments: dimension === 1 ? range(steps).flatMap((k) => [k, k + 1]) : [],
  };
}

/** Takes a triangle or a square onto the level slice of a solid cell. */
export function ontoSlice(shape: Polytope, z: number): (point: Point) => Point {
  const width = isSimplex(shape) ? 1 - z : 1;
  return ([x, y]) => [width * x, width * y, z];
}

/** All over a curve or a surface, or on level slices of a solid, one of them through a height. */
export function sampleDensely(field: Field, size: Size, height = 0): Samples {
  const { shape } = field;
  if (cellDimension(shape) < 3) return sampleOn(field, shape, (point) => point, size);
  // Slices must not hide each other, and the top one of a tetrahedron must be more than its tip.
  const [spacing, top] = isSimplex(shape) ? [0.3, 0.98] : [0.5, 1.001];
  const lowest = Math.max(0, height - spacing * Math.floor(height / spacing + 1e-9));
  return joined(
    range(Math.ceil((top - lowest) / spacing)).map((k) =>
      sampleOn(field, entityShape(shape, 2), ontoSlice(shape, lowest + k * spacing), size),
    ),
  );
}

export function sampleSparsely(field: Field, size: Size): SparseSamples {
  const { shape, degree } = field;
  const onSimplex = cellDimension(shape) === 3 ? Math.min(8, 4 + degree) : Math.min(16, 7 + degree);
  const thinned = isSimplex(shape) ? 1 : cellDimension(shape) === 3 ? 0.7 : 0.9;
  const steps = Math.round(onSimplex * thinned * (size === 'small' ? 0.62 : 1));
  const points = latticePoints(shape, steps);
  return { points, values: field.at(points), triangles: [], segments: [], spacing: 1 / steps };
}

/** Several sets of samples as one. They share no points, so each keeps its own border. */
export function joined(parts: readonly Samples[]): Samples {
  const firstOf = (k: number): number =>
    parts.slice(0, k).reduce((sum, { points }) => sum + points.length, 0);
  const renumbered = (list: 'triangles' | 'segments'): number[] =>
    parts.flatMap((part, k) => {
      const first = firstOf(k);
      return part[list].map((point) => first + point);
    });
  return {
    points: parts.flatMap(({ points }) => points),
    values: Float64Array.from(parts.flatMap(({ values }) => [...values])),
    triangles: renumbered('triangles'),
    segments: renumbered('segments'),
  };
}

/** The triangles between the points of a lattice, which come row by row. */
function latticeTriangles(shape: Polytope, steps: number): number[] {
  const rowLength = (j: number): number => (j > steps ? 0 : steps + 1 - (isSimplex(shape) ? j : 0));
  return latticeIndices(shape, steps).flatMap(([i, j], point) => {
    const above = point + rowLength(j);
    const upright = i + 1 < rowLength(j) && j < steps ? [point, point + 1, above] : [];
    return i + 1 < rowLength(j + 1) ? [...upright, point + 1, above + 1, above] : upright;
  });
}
