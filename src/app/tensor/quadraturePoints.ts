import { plainDomain } from '../../cells/domain';
import type { QuadratureRule } from '../../cells/quadratureRule';
import {
  cellDimension,
  entityMap,
  type Point,
  pointOnEntity,
  referenceCell,
} from '../../cells/referenceCell';
import { toPhysical } from '../../runtime/cellGeometry';
import { type Placement, verticesOf } from './placement';

export interface WeightedPoint {
  readonly point: Point;
  /** On the reference cell or facet. */
  readonly weight: number;
}

/** The points of a rule on the first cell, or on its facet. */
export function quadraturePoints(rule: QuadratureRule, placement: Placement): WeightedPoint[] {
  const { cell, facets } = placement;
  const geometry = { domain: plainDomain(cell), nodes: verticesOf(placement)[0] };
  return rule.points.map((local, q) => {
    const reference =
      facets.length > 0
        ? pointOnEntity(
            entityMap(referenceCell(cell), { dimension: cellDimension(cell) - 1, index: facets[0] }),
            local,
          )
        : local;
    return { point: toPhysical(geometry, reference), weight: rule.weights[q] };
  });
}
