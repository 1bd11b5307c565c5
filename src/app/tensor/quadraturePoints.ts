import type { QuadratureRule } from '../../cells/quadratureRule';
import { cellDimension, type Point, pointOnEntity } from '../../cells/referenceCell';
import { cellGeometry, toPhysical } from '../../runtime/cellGeometry';
import { type Placement, verticesOf } from './placement';

export interface WeightedPoint {
  readonly point: Point;
  /** On the reference cell or facet. */
  readonly weight: number;
}

/** The points of a rule on the first cell, or on its facet. */
export function quadraturePoints(rule: QuadratureRule, placement: Placement): WeightedPoint[] {
  const { cell, facets } = placement;
  const geometry = cellGeometry(verticesOf(placement)[0]);
  return rule.points.map((local, q) => {
    const reference =
      facets.length > 0 ? pointOnEntity(cell, cellDimension(cell) - 1, facets[0], local) : local;
    return { point: toPhysical(geometry, reference), weight: rule.weights[q] };
  });
}
