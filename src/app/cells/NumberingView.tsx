import { type ReactNode, useMemo, useRef, useState } from 'react';
import { isSimplex } from '../../cells/polytope';
import { referenceCell } from '../../cells/referenceCell';
import type { Theme } from '../scene/colourMap';
import { Viewport } from '../scene/Viewport';
import { entityId } from './figure';
import { entitiesOf } from './geometry';
import { IncidenceTable } from './IncidenceTable';
import { numberingDrawing } from './numberingDrawing';
import type { CellsState } from './state';

const RULES = {
  ufc: 'Edges and faces are numbered in the dictionary order of their non-incident vertices.',
  basix:
    'Basix and DOLFINx count the vertices with x running fastest, and edges and faces in the dictionary order of their incident vertices.',
};

/** One cell and the table of its entities. Pointing at an entity in either lights it in both. */
export function NumberingView({
  state,
  theme,
}: {
  readonly state: CellsState;
  readonly theme: Theme;
}): ReactNode {
  const cell = referenceCell(state.cell, state.numbering);
  const notes = useRef<HTMLDivElement>(null);
  const [lit, setLit] = useState<string>();
  const drawing = useMemo(() => {
    const entity = entitiesOf(cell).find((each) => entityId(cell.name, each) === lit);
    return numberingDrawing(cell, state.hiddenLabels, entity);
  }, [cell, state.hiddenLabels, lit]);
  const point = (id: string | undefined): void => {
    setLit(id);
    notes.current?.querySelector(`[data-entity="${id}"]`)?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <div className="figure">
      <Viewport
        drawing={drawing}
        theme={theme}
        description={`The reference ${cell.name}, with its entities numbered as in the table.`}
        pictureName={cell.name}
        onHover={point}
        onPick={point}
      />
      <div ref={notes} className="figure-notes">
        <p className="muted">
          {RULES[cell.numbering]} {isSimplex(cell.name) && 'UFC and Basix agree on this cell.'}
        </p>
        <IncidenceTable cell={cell} lit={lit} onLight={setLit} />
      </div>
    </div>
  );
}
