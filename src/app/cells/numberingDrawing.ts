import type { ReferenceCell, Entity } from '../../cells/referenceCell';

import { dimensionColour, type Drawing, type Marker, pack, type Shape } from '../scene/drawing';
import { body, entityId, entityLabel, highlight, viewOf } from './figure';
import { entitiesOf, normalsAt, segmentsOf, trianglesOf, verticesOf } from './geometry';

/** A reference cell with its entities named. The lit one stands out, and so do its vertices. */
export function numberingDrawing(
  cell: ReferenceCell,
  hiddenLabels: readonly number[],
  lit?: Entity,
): Drawing {
  const incident = lit && verticesOf(cell, lit);
  const isLit = ({ dimension, index }: Entity): boolean =>
    dimension === lit?.dimension && index === lit.index;
  const isIncident = ({ dimension, index }: Entity): boolean =>
    dimension === 0 && Boolean(incident?.includes(index));
  const markers = cell.vertices.map((position, index): Marker => ({
    id: entityId(cell.name, { dimension: 0, index }),
    position,
    colour: dimensionColour(0),
    normals: normalsAt(cell)(position),
    emphasis: incident && (incident.includes(index) ? 'lit' : 'faint'),
  }));
  return {
    ...viewOf(cell),
    shapes: [...body(cell), ...(lit ? highlight(cell, lit) : []), ...handles(cell)],
    markers,
    labels: entitiesOf(cell)
      .filter((entity) => isLit(entity) || !hiddenLabels.includes(entity.dimension))
      .map((entity) => ({
        ...entityLabel(cell, entity),
        emphasis:
          !lit || (isIncident(entity) && !isLit(entity)) ? undefined : isLit(entity) ? 'lit' : 'faint',
      })),
  };
}

/** An unseen shape for each edge and face, for the pointer to find. */
function handles(cell: ReferenceCell): Shape[] {
  return entitiesOf(cell).flatMap((entity): Shape[] => {
    const unseen = { id: entityId(cell.name, entity), paint: '--surface', opacity: 0 } as const;
    if (entity.dimension === 1)
      return [{ kind: 'lines', positions: pack(segmentsOf(cell, entity)), ...unseen }];
    return entity.dimension === 2
      ? [{ kind: 'surface', positions: pack(trianglesOf(cell, entity)), ...unseen }]
      : [];
  });
}
