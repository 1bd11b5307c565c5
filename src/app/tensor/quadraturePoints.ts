import type { QuadratureRule } from '../../cells/quadratureRule';
import {
  cellDimension,
  entityMap,
  type Point,
  pointOnEntity,
  referenceCell,
} from '../../cells/referenceCell';
import { dimensionOfKind } from '../../forms/loweredForm';
import { toPhysical } from '../../runtime/cellGeometry';
import { geometriesOf, type Placement } from './placement';

export interface WeightedPoint {
  readonly point: Point;
  /** On the reference cell or facet. */
  readonly weight: number;
}

/** The points of a rule on the first cell, or on its facet. */
export function quadraturePoints(rule: QuadratureRule, placement: Placement): WeightedPoint[] {
  const {
    domain: { cell },
    facets,
  } = placement;
  const [geometry] = geometriesOf(placement);
  return rule.points.map((local, q) => {
    const reference =
      facets.length > 0
        ? pointOnEntity(
            entityMap(referenceCell(cell), {
              dimension: dimensionOfKind(placement.kind, cellDimension(cell)),
              index: facets[0],
            }),
            local,
          )
        : local;
    return { point: toPhysical(geometry, reference), weight: rule.weights[q] };
  });
}
