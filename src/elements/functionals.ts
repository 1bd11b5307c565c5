/**
 * Degrees of freedom, entity by entity. A moment is an integral over the entity's own reference simplex, with
 * tangents and normals made from its edges and not normalised. The Piola maps preserve exactly these, and
 * neighbouring cells see a shared entity with its vertices in the same order, so they agree on them.
 */
import { latticePoints, latticeSize } from '../cells/lattice';
import { quadratureRule } from '../cells/quadrature';
import {
  cellDimension,
  type Point,
  pointOnEntity,
  referenceCell,
  SIMPLEX_NAMES,
  type SimplexName,
} from '../cells/referenceCell';
import type { Functional } from './element';
import { completeSpace, dualBasis, type PolynomialSpace, tabulateSpace } from './polynomialSpace';

/** The functions on an entity that moments are taken against. */
export interface WeightFunctions {
  readonly space: PolynomialSpace;
  /** For each function, the point around which it weighs most and, for a vector, its direction there. */
  readonly peaks: readonly Pick<Functional, 'location' | 'direction'>[];
}

/** The values at some points of the reference simplex of a dimension, on every entity of that dimension. */
export function pointValues(cell: SimplexName, dimension: number, points: readonly Point[]): Functional[] {
  return referenceCell(cell).entities[dimension].flatMap((_, index) =>
    points.map((local): Functional => {
      const location = pointOnEntity(cell, dimension, index, local);
      return { kind: 'value', entity: { dimension, index }, points: [location], weights: [[1]], location };
    }),
  );
}

/** The Lagrange basis of a degree, which is empty if that is negative. */
export function lagrangeWeights(dimension: number, degree: number): WeightFunctions {
  const functionals = pointValues(SIMPLEX_NAMES[dimension - 1], dimension, latticePoints(dimension, degree));
  return { space: dualBasis(completeSpace(dimension, degree), functionals), peaks: functionals };
}

/** The polynomials of a degree that are orthogonal to all those of lower degree. */
export function orthogonalWeights(dimension: number, degree: number): WeightFunctions {
  const space = completeSpace(dimension, degree);
  const basis = space.basis.slice(latticeSize(dimension, degree - 1));
  const [centroid] = latticePoints(dimension, 0);
  return { space: { ...space, basis }, peaks: basis.map(() => ({ location: centroid })) };
}

/** v ↦ ∫ v·n q on each facet, for scalar weights q. Exact for v up to `degree`. */
export function normalMoments(cell: SimplexName, degree: number, weights: WeightFunctions): Functional[] {
  return moments('normal moment', cell, degree, weights, ([s, t]) => [[t ? cross(s, t) : [s[1], -s[0]]]]);
}

/**
 * Moments of the components of v along each entity of the weights' dimension: v ↦ ∫ v·tₖ q for each tangent tₖ
 * if q is scalar, and v ↦ ∫ v·Σ qₖtₖ if it is a vector. Exact for v up to `degree`.
 */
export function tangentialMoments(cell: SimplexName, degree: number, weights: WeightFunctions): Functional[] {
  const kind = weights.space.cellDimension === cellDimension(cell) ? 'interior moment' : 'tangential moment';
  return moments(kind, cell, degree, weights, (tangents) =>
    weights.space.valueSize === 1 ? tangents.map((tangent) => [tangent]) : [tangents],
  );
}

/** A frame has a vector for each component of the weights. Each weight gives one moment in each frame. */
function moments(
  kind: Functional['kind'],
  cell: SimplexName,
  degree: number,
  { space, peaks }: WeightFunctions,
  framesOf: (tangents: Point[]) => Point[][],
): Functional[] {
  if (peaks.length === 0) return [];
  const { cellDimension: dimension, valueSize } = space;
  const { entities, vertices } = referenceCell(cell);
  const rule = quadratureRule(dimension, degree + space.degree);
  const table = tabulateSpace(space, Array<number>(dimension).fill(0), rule.points);
  const weightAt = (p: number, i: number, c: number): number =>
    rule.weights[p] * table[(p * peaks.length + i) * valueSize + c];

  return entities[dimension].flatMap(([origin, ...others], index) => {
    const frames = framesOf(others.map((v) => vertices[v].map((x, axis) => x - vertices[origin][axis])));
    const points = rule.points.map((point) => pointOnEntity(cell, dimension, index, point));
    return peaks.flatMap(({ location, direction = [1] }, i) =>
      frames.map((frame) => ({
        kind,
        entity: { dimension, index },
        points,
        weights: points.map((_, p) => combine(frame, (c) => weightAt(p, i, c))),
        location: pointOnEntity(cell, dimension, index, drawnInwards(location, space.degree)),
        direction: combine(frame, (c) => direction[c]),
      })),
    );
  });
}

/** Takes the lattice of a degree onto the interior points of a finer one. */
function drawnInwards(point: Point, degree: number): Point {
  return point.map((x) => (degree * x + 1) / (degree + point.length + 1));
}

function combine(frame: readonly Point[], coefficient: (c: number) => number): number[] {
  return frame[0].map((_, axis) => frame.reduce((sum, vector, c) => sum + coefficient(c) * vector[axis], 0));
}

function cross(s: Point, t: Point): Point {
  return [s[1] * t[2] - s[2] * t[1], s[2] * t[0] - s[0] * t[2], s[0] * t[1] - s[1] * t[0]];
}
