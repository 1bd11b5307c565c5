import type { ReactNode } from 'react';
import { cellDimension } from '../../cells/referenceCell';
import { LabelMenu } from '../cells/LabelMenu';
import type { PanelProps } from '../panel';
import { Note, Toolbar } from '../ui';
import './element.css';
import { ElementPicker } from './ElementPicker';
import { ElementView } from './ElementView';
import { fitChoice, specOfChoice } from './menu';
import { sourceElement } from './sourceElement';
import type { ElementState } from './state';
import { useMenu, useExploration } from './useExploration';

const LABEL_KINDS = [
  { value: 'dofs', label: 'Dof numbers' },
  { value: 'vertices', label: 'Vertices' },
  { value: 'edges', label: 'Edges' },
  { value: 'faces', label: 'Faces' },
] as const;

/** The element explorer. */
export default function ElementPanel({
  program,
  state,
  onChange,
  theme,
}: PanelProps<ElementState>): ReactNode {
  const { value: menu, error: menuError } = useMenu();
  const elements = program?.elements ?? [];
  const dialect = program?.request.dialect ?? 'form';
  const wanted = state.element;
  const fromMenu = typeof wanted === 'object' && wanted !== null;
  const source = fromMenu ? undefined : sourceElement(elements, wanted);
  const choice = fromMenu && menu ? fitChoice(wanted, menu) : undefined;
  const spec = choice && menu ? specOfChoice(choice, menu) : source?.spec;
  const focus = spec && { spec, path: state.part, dof: state.dof, slice: state.slice ?? undefined };
  const { value: exploration, error = menuError, busy } = useExploration(focus);
  const choose = (element: ElementState['element']): void =>
    onChange({ ...state, element, part: [], dof: null, slice: null });

  return (
    <div className="figure-panel" aria-busy={busy || !(menu || error)}>
      {menu && (
        <Toolbar>
          <ElementPicker {...{ elements, source, choice, menu, dialect }} onChange={choose} />

          <LabelMenu
            kinds={LABEL_KINDS.slice(0, cellDimension(exploration?.cell ?? 'triangle') + 1)}
            isShown={(kind) => state.labels.includes(kind)}
            onToggle={(kind, shown) => {
              const others = state.labels.filter((other) => other !== kind);
              onChange({ ...state, labels: shown ? [...others, kind] : others });
            }}
          />
        </Toolbar>
      )}
      {error && <Note kind="error">{error.message}</Note>}
      {!spec && !fromMenu && (
        <p className="placeholder">The elements of your source appear here, once it compiles.</p>
      )}
      {spec && menu && exploration && !error && (
        <ElementView {...{ exploration, naming: { menu, dialect }, state, onChange, theme }} />
      )}
    </div>
  );
}
