import type { CSSProperties, ReactNode } from 'react';
import { referenceCell } from '../../cells/referenceCell';
import type { Exploration } from '../../elements/describe/exploration';
import { EntitySymbol } from '../cells/EntitySymbol';
import { entityId } from '../cells/figure';
import { entitiesOf } from '../cells/geometry';
import { moveFocusAmongItems } from '../cells/roving';
import { dimensionColour } from '../scene/drawing';
import { NumberField } from '../ui';

interface DofListProps {
  readonly exploration: Exploration;
  readonly pointed: number | undefined;
  readonly onPoint: (dof: number | undefined) => void;
  readonly onSelect: (dof: number | null) => void;
}

/** More dofs than this are chosen by number, and not from a list. */
const MOST_LISTED = 400;

/** The dofs of each entity, as buttons. */
export function DofList({ exploration, pointed, onPoint, onSelect }: DofListProps): ReactNode {
  const { cell, dofs, selected } = exploration;
  if (dofs.length > MOST_LISTED) {
    const range = { min: dofs[0].number, max: dofs[0].number + dofs.length - 1 };
    return (
      <NumberField
        label="Dof"
        value={selected?.number}
        onChange={onSelect}
        onClear={() => onSelect(null)}
        {...range}
      />
    );
  }
  const groups = entitiesOf(referenceCell(cell))
    .map((entity) => ({ entity, id: entityId(cell, entity) }))
    .map((group) => ({ ...group, members: dofs.filter(({ entity }) => entityId(cell, entity) === group.id) }))
    .filter(({ members }) => members.length > 0);
  const tabStop = (selected ?? groups[0].members[0]).number;
  return (
    <div className="element-dofs" role="toolbar" aria-label="Dofs" onKeyDown={moveFocusAmongItems}>
      {groups.map(({ entity, id, members }) => (
        <span
          key={id}
          role="group"
          aria-label={`On ${id}`}
          style={{ '--entity': `var(${dimensionColour(entity.dimension)})` } as CSSProperties}
        >
          <EntitySymbol cell={cell} entity={entity} />
          {members.map(({ number }) => (
            <button
              key={number}
              type="button"
              aria-label={`Dof ${number}`}
              aria-pressed={number === selected?.number}
              data-pointed={number === pointed}
              tabIndex={number === tabStop ? 0 : -1}
              onClick={() => onSelect(number === selected?.number ? null : number)}
              onPointerEnter={() => onPoint(number)}
              onPointerLeave={() => onPoint(undefined)}
              onFocus={() => onPoint(number)}
              onBlur={() => onPoint(undefined)}
            >
              {number}
            </button>
          ))}
        </span>
      ))}
    </div>
  );
}
