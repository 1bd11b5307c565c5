/**
 * Degrees of freedom, entity by entity. A moment is an integral over the entity's own reference cell, with
 * tangents and normals made from its edges and not normalised. The Piola maps preserve exactly these, so
 * neighbouring cells that see a shared entity in the same orientation agree on them.
 */
import { latticePoints, latticeSize } from '../cells/lattice';
import { cellDimension, factorsOf, type Point, type Polytope, referenceCentroid } from '../cells/polytope';
import { quadratureRule } from '../cells/quadrature';
import { entityMap, normalOfTangents, pointOnEntity, type ReferenceCell } from '../cells/referenceCell';
import type { Functional } from './functional';
import { completeSpace, dualBasis, type PolynomialSpace, tabulateSpace } from './polynomialSpace';

/** The functions on an entity that moments are taken against. */
export interface WeightFunctions {
  readonly space: PolynomialSpace;
  /** For each function, the point around which it weighs most and, for a vector, its direction there. */
  readonly peaks: readonly Pick<Functional, 'location' | 'direction'>[];
}

/** The values at some parameters, on every entity of a dimension. */
export function pointValues(cell: ReferenceCell, dimension: number, points: readonly Point[]): Functional[] {
  return cell.entities[dimension].flatMap((_, index) => {
    const map = entityMap(cell, { dimension, index });
    return points.map((local): Functional => {
      const location = pointOnEntity(map, local);
      return { kind: 'value', entity: { dimension, index }, points: [location], weights: [[1]], location };
    });
  });
}

/** The Lagrange basis of a degree, which is empty if that is negative. */
export function lagrangeWeights(shape: Polytope, degree: number): WeightFunctions {
  const values = latticePoints(shape, degree).map((location) => ({
    location,
    points: [location],
    weights: [[1]],
  }));
  return { space: dualBasis(completeSpace(shape, degree), values), peaks: values };
}

/** The polynomials of a degree that are orthogonal to all those of lower degree. */
export function orthogonalWeights(shape: Polytope, degree: number): WeightFunctions {
  const space = completeSpace(shape, degree);
  const basis = space.basis.slice(latticeSize(shape, degree - 1));
  const centroid = referenceCentroid(shape);
  return { space: { ...space, basis }, peaks: basis.map(() => ({ location: centroid })) };
}

/** v ↦ ∫ v·n q on each facet, for scalar weights q. Exact for v up to `degree`. */
export function normalMoments(cell: ReferenceCell, degree: number, weights: WeightFunctions): Functional[] {
  return moments('normal moment', cell, degree, weights, (tangents) => [[normalOfTangents(tangents)]]);
}

/**
 * Moments of the components of v along each entity of the weights' dimension: v ↦ ∫ v·tₖ q for each tangent tₖ
 * if q is scalar, and v ↦ ∫ v·Σ qₖtₖ if it is a vector. Exact for v up to `degree`.
 */
export function tangentialMoments(
  cell: ReferenceCell,
  degree: number,
  weights: WeightFunctions,
): Functional[] {
  const kind = weights.space.shape === cell.name ? 'interior moment' : 'tangential moment';
  return moments(kind, cell, degree, weights, (tangents) =>
    weights.space.valueSize === 1 ? tangents.map((tangent) => [tangent]) : [tangents],
  );
}

/** A frame has a vector for each component of the weights. Each weight gives one moment in each frame. */
export function moments(
  kind: Functional['kind'],
  cell: ReferenceCell,
  degree: number,
  { space, peaks }: WeightFunctions,
  framesOf: (tangents: readonly Point[]) => (readonly Point[])[],
): Functional[] {
  if (peaks.length === 0) return [];
  const { shape, valueSize } = space;
  const dimension = cellDimension(shape);
  const rule = quadratureRule(shape, degree + space.degree);
  const table = tabulateSpace(space, Array<number>(dimension).fill(0), rule.points);
  const weightAt = (p: number, i: number, c: number): number =>
    rule.weights[p] * table[(p * peaks.length + i) * valueSize + c];

  return cell.entities[dimension].flatMap((_, index) => {
    const map = entityMap(cell, { dimension, index });
    const frames = framesOf(map.tangents);
    const points = rule.points.map((point) => pointOnEntity(map, point));
    return peaks.flatMap(({ location, direction = [1] }, i) =>
      frames.map((frame) => ({
        kind,
        entity: { dimension, index },
        points,
        weights: points.map((_, p) => combine(frame, (c) => weightAt(p, i, c))),
        location: pointOnEntity(map, drawnInwards(location, space)),
        direction: combine(frame, (c) => direction[c]),
      })),
    );
  });
}

/** Takes the lattice of a degree onto the interior points of a finer one. */
function drawnInwards(point: Point, { shape, degree }: PolynomialSpace): Point {
  return point.map((x) => (degree * x + 1) / (degree + factorsOf(shape)[0] + 1));
}

function combine(frame: readonly Point[], coefficient: (c: number) => number): number[] {
  return frame[0].map((_, axis) => frame.reduce((sum, vector, c) => sum + coefficient(c) * vector[axis], 0));
}
