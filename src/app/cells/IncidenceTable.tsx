import { Fragment, type ReactNode } from 'react';
import { nonIncidentVertices, type ReferenceCell } from '../../cells/referenceCell';
import { EntitySymbol } from './EntitySymbol';
import { entityId } from './figure';
import { entitiesOf, verticesOf } from './geometry';
import { moveFocusAmongItems } from './roving';

interface IncidenceTableProps {
  readonly cell: ReferenceCell;
  /** The id of the entity that is pointed at, here or in the picture. */
  readonly lit: string | undefined;
  readonly onLight: (id: string | undefined) => void;
}

export function IncidenceTable({ cell, lit, onLight }: IncidenceTableProps): ReactNode {
  return (
    <table className="data-table cells-table" aria-label={`Entities of the ${cell.name}`}>
      <thead>
        <tr>
          <th scope="col">Entity</th>
          <th scope="col">Incident</th>
          <th scope="col">Non-incident</th>
        </tr>
      </thead>
      <tbody
        onKeyDown={moveFocusAmongItems}
        onPointerLeave={(event) => event.pointerType !== 'touch' && onLight(undefined)}
      >
        {entitiesOf(cell).map((entity, row) => {
          const [id, vertices] = [entityId(cell.name, entity), verticesOf(cell, entity)];
          return (
            <tr
              key={id}
              data-entity={id}
              aria-current={id === lit}
              tabIndex={row === 0 ? 0 : -1}
              onPointerMove={() => onLight(id)}
              onFocus={() => onLight(id)}
              onBlur={() => onLight(undefined)}
            >
              <th scope="row">
                <EntitySymbol cell={cell.name} entity={entity} />
                {entity.dimension === 0 && (
                  <span className="muted"> at ({cell.vertices[entity.index].join(', ')})</span>
                )}
              </th>
              <VertexList vertices={vertices} />
              <VertexList vertices={nonIncidentVertices(cell.vertices.length, vertices)} />
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function VertexList({ vertices }: { readonly vertices: readonly number[] }): ReactNode {
  return (
    <td>
      {vertices.map((vertex) => (
        <Fragment key={vertex}>
          <span className="entity-symbol">
            <i>v</i>
            <sub>{vertex}</sub>
          </span>{' '}
        </Fragment>
      ))}
      {vertices.length === 0 && <span className="muted">none</span>}
    </td>
  );
}
