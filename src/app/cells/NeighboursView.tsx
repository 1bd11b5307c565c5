import { type ReactNode, useMemo } from 'react';
import { entityName } from '../../elements/describe/entityName';
import type { PanelProps } from '../panel';
import { Viewport } from '../scene/Viewport';
import { Toggle } from '../ui';
import { EntitySymbol } from './EntitySymbol';
import { agree, canSort, type Neighbour, neighbours } from './neighbours';
import { neighboursDrawing } from './neighboursDrawing';
import type { CellsState } from './state';

/** Two cells of a mesh, and whether they see their shared facet in the same way. */
export function NeighboursView({ state, onChange, theme }: PanelProps<CellsState>): ReactNode {
  const { cell, sorted, hiddenLabels } = state;
  const pair = useMemo(() => neighbours(cell, sorted), [cell, sorted]);
  const drawing = useMemo(() => neighboursDrawing(pair, hiddenLabels), [pair, hiddenLabels]);
  const { noun } = entityName(cell, pair[0].facet);
  const row = (title: string, content: (neighbour: Neighbour) => ReactNode): ReactNode => (
    <tr>
      <th scope="row">{title}</th>
      {pair.map((neighbour, side) => (
        <td key={side}>{content(neighbour)}</td>
      ))}
    </tr>
  );
  return (
    <div className="figure">
      <Viewport
        drawing={drawing}
        theme={theme}
        description={`Two cells that share one ${noun}, pulled a little apart.`}
        pictureName={`${cell}-neighbours`}
      />
      <div className="figure-notes" tabIndex={0} role="group" aria-label="The shared facet">
        <p className="muted">
          The discs hold the mesh’s numbers for the vertices. Each cell has its own names for them, and runs
          along an edge from its lower name to its higher.
        </p>
        <Toggle
          label="Sort the vertices of each cell"
          checked={sorted && canSort(cell)}
          disabled={!canSort(cell)}
          onChange={(checked) => onChange({ ...state, sorted: checked })}
        />
        <table className="data-table cells-table">
          <thead>
            <tr>
              <td />
              <th scope="col">Left cell</th>
              <th scope="col">Right cell</th>
            </tr>
          </thead>
          <tbody>
            {row('Vertices', ({ globals }) => globals.join(', '))}
            {row(`Shared ${noun}`, ({ facet }) => (
              <EntitySymbol cell={cell} entity={facet} />
            ))}
            {row('Seen as', ({ facetGlobals }) => facetGlobals.join(' → '))}
          </tbody>
        </table>
        <p role="status">
          <strong>{agree(pair) ? 'They agree.' : 'They disagree.'}</strong> {explanation(pair, noun)}
        </p>
      </div>
    </div>
  );
}

function explanation(pair: readonly Neighbour[], noun: string): string {
  const { name, dimension } = pair[0].cell;
  if (dimension === 1) return 'A vertex has no direction, so intervals always do.';
  if (!canSort(name))
    return `Sorting would twist a ${name}, so UFC allows any numbering that matches the reference cell, and neighbours may differ.`;
  return agree(pair)
    ? `Both put the dofs of the ${noun} in the same order, and give it the same tangents and normal, with no signs to store.`
    : `They would put the dofs of the ${noun} in different orders, and a function made of those would tear.`;
}
