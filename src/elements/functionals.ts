/**
 * Degrees of freedom, entity by entity. A moment is an integral over the entity's own reference cell, with
 * tangents and normals made from its edges and not normalised. The Piola maps preserve exactly these, so
 * neighbouring cells that see a shared entity in the same orientation agree on them.
 */
import { latticeIndices, latticePoints, latticeSize } from '../cells/lattice';
import {
  cellDimension,
  factorsOf,
  type Point,
  type Polytope,
  referenceCentroid,
  simplexOf,
} from '../cells/polytope';
import { quadratureRule } from '../cells/quadrature';
import {
  type Entity,
  entityMap,
  normalOfTangents,
  pointOnEntity,
  type ReferenceCell,
} from '../cells/referenceCell';
import { range } from '../common/shape';
import { difference } from '../common/vectors';
import { type Direction, type Functional, outerProduct, vectorOf } from './functional';
import {
  completeSpace,
  dualBasis,
  type PolynomialSpace,
  selectedSpace,
  tabulateSpace,
} from './polynomialSpace';
import { polynomialIndices } from './polynomials';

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

function pointDerivative(entity: Entity, location: Point, derivatives: readonly Direction[]): Functional {
  const physical = { weights: [1], components: [], derivatives };
  return {
    kind: 'derivative',
    entity,
    points: [location],
    weights: [[1]],
    physical,
    location,
    direction: vectorOf(derivatives[0]),
  };
}

/** At each vertex, the value and all derivatives along the physical axes up to an order: x, y, xx, xy, yy and so on. */
export function vertexJets(cell: ReferenceCell, order: number): Functional[] {
  const total = (orders: readonly number[]): number => orders.reduce((sum, each) => sum + each, 0);
  const axes = range(cell.dimension).map((axis): Direction => ({
    kind: 'fixed',
    vector: range(cell.dimension).map((k) => Number(k === axis)),
  }));
  const jet = latticeIndices(simplexOf(cell.dimension), order)
    .sort((a, b) => total(a) - total(b))
    .slice(1);
  return pointValues(cell, 0, [[]]).flatMap((value) => [
    value,
    ...jet.map((orders) =>
      pointDerivative(
        value.entity,
        value.location,
        orders.flatMap((count, axis) => Array<Direction>(count).fill(axes[axis])),
      ),
    ),
  ]);
}

/** The derivative along the physical unit normal, at the middle of each facet. */
export function normalDerivatives(cell: ReferenceCell): Functional[] {
  return cell.facets.map((_, index) => {
    const entity = { dimension: cell.dimension - 1, index };
    const map = entityMap(cell, entity);
    return pointDerivative(entity, pointOnEntity(map, referenceCentroid(map.shape)), [
      { kind: 'normal', tangents: map.tangents },
    ]);
  });
}

/** Points inside a box that determine the polynomials of a total degree: those of a lattice below its diagonal. */
export function totalDegreePoints(box: Polytope, degree: number): Point[] {
  return latticeIndices(simplexOf(cellDimension(box)), degree).map((index) =>
    index.map((i) => (i + 1) / (degree + 2)),
  );
}

/** On a box, the products of Legendre polynomials up to a total degree. */
export function totalDegreeWeights(box: Polytope, degree: number): WeightFunctions {
  const space = selectedSpace(
    box,
    degree,
    1,
    (degrees) => degrees.reduce((sum, each) => sum + each, 0) <= degree,
  );
  const lattice = polynomialIndices(box, degree).filter(
    (index) => index.reduce((sum, i) => sum + i, 0) <= degree,
  );
  return {
    space,
    peaks: lattice.map((index) => ({ location: index.map((i) => (degree ? i / degree : 0.5)) })),
  };
}

/** On a box, vectors whose component c has one degree along axis c and another across, in the Lagrange basis of a grid. */
export function gridWeights(box: Polytope, along: number, across: number): WeightFunctions {
  const axes = range(cellDimension(box));
  const degreeOf = (component: number, axis: number): number => (axis === component ? along : across);
  const fits = (index: readonly number[], component: number): boolean =>
    index.every((i, axis) => i <= degreeOf(component, axis));
  const degree = Math.max(...axes.map((axis) => degreeOf(0, axis)));
  const values = axes.flatMap((component) =>
    latticeIndices(box, degree)
      .filter((index) => fits(index, component))
      .map((index) => {
        const location = index.map((i, axis) =>
          degreeOf(component, axis) ? i / degreeOf(component, axis) : 0.5,
        );
        const direction = axes.map((axis) => Number(axis === component));
        return { location, direction, points: [location], weights: [direction] };
      }),
  );
  return { space: dualBasis(selectedSpace(box, degree, axes.length, fits), values), peaks: values };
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

/** v ↦ ∫ v q on each entity of the weights' dimension, for a scalar v up to `degree`. */
export function scalarMoments(cell: ReferenceCell, degree: number, weights: WeightFunctions): Functional[] {
  return moments('moment', cell, degree, weights, () => [[[1]]]).map((moment) => ({
    ...moment,
    direction: undefined,
  }));
}

/** S ↦ ∫ aᵀSb q for each weight q, and each pair (a, b) that the tangents of an entity give. */
export function matrixMoments(
  kind: Functional['kind'],
  cell: ReferenceCell,
  degree: number,
  weights: WeightFunctions,
  pairsOf: (tangents: readonly Point[]) => (readonly Point[])[],
): Functional[] {
  return moments(kind, cell, degree, weights, (tangents) =>
    pairsOf(tangents).map((pair) => [outerProduct(pair)]),
  ).map((moment, k) => {
    const pairs = pairsOf(entityMap(cell, moment.entity).tangents);
    return { ...moment, direction: pairs[k % pairs.length][0] };
  });
}

/** All the edges of a simplex with these tangents, in lexicographic order of their vertices. */
export function simplexEdges(tangents: readonly Point[]): Point[] {
  return [
    ...tangents,
    ...tangents.flatMap((from, i) => tangents.slice(i + 1).map((to) => difference(to, from))),
  ];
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
