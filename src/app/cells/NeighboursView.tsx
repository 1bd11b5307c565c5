import { type ReactNode, useMemo } from 'react';
import { orientationCount } from '../../cells/orientation';
import { facetShape, isSimplex } from '../../cells/polytope';
import { range } from '../../common/shape';
import { entityName } from '../../elements/describe/entityName';
import type { PanelProps } from '../panel';
import { Viewport } from '../scene/Viewport';
import { Select, Toggle } from '../ui';
import { EntitySymbol } from './EntitySymbol';
import { orientationName } from './facetFrame';
import { agree, boxOrientation, type Neighbour, neighbours } from './neighbours';
import { neighboursDrawing } from './neighboursDrawing';
import type { CellsState } from './state';

/** Two cells of a mesh, and whether they see their shared facet in the same way. */
export function NeighboursView({ state, onChange, theme }: PanelProps<CellsState>): ReactNode {
  const { cell, sorted, numbering, orientation, hiddenLabels } = state;
  const shape = facetShape(cell);
  const pair = useMemo(
    () => neighbours({ cell, sorted, numbering, orientation }),
    [cell, sorted, numbering, orientation],
  );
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
          {cell === 'hexahedron' && ' Its axes on the face are s and t.'}
        </p>
        {isSimplex(cell) ? (
          <Toggle
            label="Sort the vertices of each cell"
            checked={sorted}
            onChange={(checked) => onChange({ ...state, sorted: checked })}
          />
        ) : (
          <Select
            label="Right cell’s view"
            value={boxOrientation(state)}
            options={range(orientationCount(shape)).map((value) => ({
              value,
              label: orientationName(shape, value),
            }))}
            onChange={(next) => onChange({ ...state, orientation: next })}
          />
        )}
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
            {!isSimplex(cell) && row('Mesh’s view', ({ toMesh }) => orientationName(shape, toMesh))}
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
  if (!isSimplex(name))
    return `Sorting would twist a ${name}, so neighbours may differ. Each puts the dofs of the ${noun} in the order of the mesh’s view, which starts at the lowest global number and heads for ${dimension === 2 ? 'the other' : 'the lower of its neighbours'}.`;
  return agree(pair)
    ? `Both put the dofs of the ${noun} in the same order, and give it the same tangents and normal, with no signs to store.`
    : `They would put the dofs of the ${noun} in different orders, and a function made of those would tear.`;
}
