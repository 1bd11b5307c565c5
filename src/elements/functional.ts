import type { Entity, Point } from '../cells/referenceCell';

/** A degree of freedom on the reference cell: v ↦ Σ_p weights[p] · v(points[p]). */
export interface Functional {
  readonly kind: 'value' | 'normal moment' | 'tangential moment' | 'interior moment';
  /** Its owner. The cells that share the entity share the dof. */
  readonly entity: Entity;
  readonly points: readonly Point[];
  /** By point, then component. */
  readonly weights: readonly (readonly number[])[];
  /** Where the dof sits: its point or, for a moment, the point of its entity around which it weighs most. */
  readonly location: Point;
  /** The direction of the component that a moment measures. */
  readonly direction?: Point;
}

/** Whether it is the value of a scalar function at its location, and nothing more. */
export function isPointValue({ kind, weights }: Functional): boolean {
  return kind === 'value' && weights.length === 1 && weights[0].length === 1 && weights[0][0] === 1;
}
