import type { ReactNode } from 'react';
import { CELL_NAMES, cellDimension, isSimplex } from '../../cells/polytope';
import type { PanelProps } from '../panel';
import { Segmented, Select, Spacer, Toolbar } from '../ui';
import './cells.css';
import { LabelMenu } from './LabelMenu';
import { NeighboursView } from './NeighboursView';
import { NumberingView } from './NumberingView';
import type { CellsState } from './state';

const VIEWS = [
  { value: 'numbering', label: 'Numbering' },
  { value: 'neighbours', label: 'Neighbours' },
] as const;

const NUMBERINGS = [
  { value: 'ufc', label: 'UFC' },
  { value: 'basix', label: 'Basix' },
] as const;

const LABEL_KINDS = [
  { value: 0, label: 'Vertices' },
  { value: 1, label: 'Edges' },
  { value: 2, label: 'Faces' },
  { value: 3, label: 'Cell' },
] as const;

/** The five reference cells, and how UFC and Basix number their entities. */
export default function CellsPanel(props: PanelProps<CellsState>): ReactNode {
  const { state, onChange, theme } = props;
  const dimension = cellDimension(state.cell);
  const kinds = LABEL_KINDS.slice(0, dimension + 1).map((kind) =>
    kind.value === dimension ? { ...kind, label: 'Cell' } : kind,
  );
  return (
    <div className="figure-panel">
      <Toolbar>
        <Select
          label="Cell"
          value={state.cell}
          options={CELL_NAMES}
          onChange={(cell) => onChange({ ...state, cell })}
        />
        <Segmented
          label="View"
          value={state.view}
          options={VIEWS}
          onChange={(view) => onChange({ ...state, view })}
        />
        {!isSimplex(state.cell) && (
          <Segmented
            label="Convention"
            value={state.numbering ?? 'ufc'}
            options={NUMBERINGS}
            onChange={(numbering) => onChange({ ...state, numbering })}
          />
        )}
        <Spacer />
        <LabelMenu
          kinds={kinds}
          isShown={(kind) => !state.hiddenLabels.includes(kind)}
          onToggle={(kind, shown) => {
            const others = state.hiddenLabels.filter((other) => other !== kind);
            onChange({ ...state, hiddenLabels: shown ? others : [...others, kind] });
          }}
        />
      </Toolbar>
      {state.view === 'numbering' ? (
        <NumberingView key={state.cell} state={state} theme={theme} />
      ) : (
        <NeighboursView key={state.cell} {...props} />
      )}
    </div>
  );
}
