/** Degrees of freedom as data, and the directions that they may be taken along. */
import { type Entity, normalOfTangents, type Point } from '../cells/referenceCell';
import { normalised } from '../common/vectors';

/** A direction on the physical cell. Tangents are given on the reference cell, and J maps them. */
export type Direction =
  | { readonly kind: 'fixed'; readonly vector: Point }
  | { readonly kind: 'tangent'; readonly vector: Point }
  /** The normal that the tangents of a facet give. */
  | { readonly kind: 'normal'; readonly tangents: readonly Point[] };

/** v ↦ Σ_p weights[p] · (a component of a derivative of v)(x(points[p])), on the physical cell itself. */
export interface PhysicalFunctional {
  readonly weights: readonly number[];
  /** One for each axis of the value, not normalised. */
  readonly components: readonly Direction[];
  /** One for each order, as unit vectors. */
  readonly derivatives: readonly Direction[];
}

/** A degree of freedom. On the reference cell it is v ↦ Σ_p weights[p] · v(points[p]), or the same of a derivative of v. */
export interface Functional {
  readonly kind:
    | 'value'
    | 'derivative'
    | 'moment'
    | 'normal moment'
    | 'tangential moment'
    | 'interior moment'
    | 'normal-normal moment'
    | 'tangential-tangential moment';
  /** Its owner. The cells that share the entity share the dof. */
  readonly entity: Entity;
  readonly points: readonly Point[];
  /** By point, then component. */
  readonly weights: readonly (readonly number[])[];
  /** Set if the mapping does not preserve it. Any other functional acts on a function by pulling that back first. */
  readonly physical?: PhysicalFunctional;
  /** Where the dof sits: its point or, for a moment, the point of its entity around which it weighs most. */
  readonly location: Point;
  /** The direction of the component that it measures, or of its first derivative. */
  readonly direction?: Point;
}

/** Whether it is the value of a scalar function at its location, and nothing more. */
export function isPointValue({ kind, weights, physical }: Functional): boolean {
  return (
    kind === 'value' && !physical && weights.length === 1 && weights[0].length === 1 && weights[0][0] === 1
  );
}

/** How many derivatives it takes. */
export function derivativeOrder({ physical }: Functional): number {
  return physical?.derivatives.length ?? 0;
}

/** A direction as a vector, on a cell that takes each reference tangent to `image(tangent)`. */
export function vectorOf(
  direction: Direction,
  image: (tangent: Point) => Point = (tangent) => tangent,
): Point {
  if (direction.kind === 'normal') return normalOfTangents(direction.tangents.map(image));
  return direction.kind === 'tangent' ? image(direction.vector) : direction.vector;
}

/** The flattened tensor product of some vectors. That of none is [1]. */
export function outerProduct(vectors: readonly Point[]): number[] {
  return vectors.reduce<number[]>((product, vector) => product.flatMap((a) => vector.map((b) => a * b)), [1]);
}

/** A multiple of a partial derivative, whose order along axis k is `orders[k]`. */
export interface PartialTerm {
  readonly orders: readonly number[];
  readonly factor: number;
}

/** The derivative along one vector after another, as a sum of partial derivatives. */
export function partialTerms(dimension: number, vectors: readonly Point[]): PartialTerm[] {
  return vectors.reduce<PartialTerm[]>(
    (terms, vector) =>
      terms.flatMap(({ orders, factor }) =>
        vector.flatMap((along, axis) =>
          along ? [{ orders: orders.with(axis, orders[axis] + 1), factor: factor * along }] : [],
        ),
      ),
    [{ orders: Array<number>(dimension).fill(0), factor: 1 }],
  );
}

/** The derivative that a functional takes on the reference cell. */
export function referenceDerivative({
  points,
  physical,
}: Pick<Functional, 'points' | 'physical'>): PartialTerm[] {
  return partialTerms(
    points[0].length,
    (physical?.derivatives ?? []).map((direction) => normalised(vectorOf(direction))),
  );
}
