import type { ReactNode } from 'react';
import type { CellName, Entity } from '../../cells/referenceCell';
import { entityName } from '../../elements/describe/entityName';
import { dimensionColour } from '../scene/drawing';
import './figure.css';

/** The UFC name of an entity, in the colour of its dimension. */
export function EntitySymbol({
  cell,
  entity,
}: {
  readonly cell: CellName;
  readonly entity: Entity;
}): ReactNode {
  return (
    <span className="entity-symbol" style={{ color: `var(${dimensionColour(entity.dimension)})` }}>
      <i>{entityName(cell, entity).letter}</i>
      <sub>{entity.index}</sub>
    </span>
  );
}
