import { type ReactNode, Suspense } from 'react';
import { cellDimension } from '../../cells/referenceCell';
import { LabelMenu } from '../cells/LabelMenu';
import { useCompilation, useShowsScript } from '../compilation/compilationStore';
import { onDemand } from '../layout/onDemand';
import type { PanelProps } from '../panel';
import { Note, Segmented, Toolbar } from '../ui';
import './element.css';
import { ElementPicker } from './ElementPicker';
import { ElementView } from './ElementView';
import { fitChoice, specOfChoice } from './menu';
import { sourceElement } from './sourceElement';
import type { ElementState, View } from './state';
import { useMenu, useExploration } from './useExploration';

const FamilyOverview = onDemand(() => import('./FamilyOverview'));
const UnseenView = onDemand(() => import('./UnseenView'));

const VIEWS = [
  { value: 'dofs', label: 'Dofs' },
  { value: 'basis', label: 'Basis' },
  { value: 'neighbours', label: 'Continuity' },
] as const;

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
  const { view = 'dofs', dof, slice, component } = state;
  const subject = spec && { spec, domain: source?.domain, path: state.part };
  const focus = subject && { ...subject, dof, slice: slice ?? undefined, component };
  const { value: exploration, error = menuError, busy } = useExploration(focus);
  // A definition that is not unisolvent gives no element, but its error has a picture.
  const figure = useCompilation(({ latest }) => (fromMenu ? undefined : latest?.diagnostics.at(0)?.figure));
  const isOfScript = useShowsScript();
  const showsOverview = view === 'families';
  const choose = (element: ElementState['element']): void =>
    onChange({
      ...state,
      element,
      part: [],
      dof: null,
      slice: null,
      component: undefined,
      view: showsOverview ? 'dofs' : view,
    });

  const content = (): ReactNode => {
    if (showsOverview) return menu && <FamilyOverview menu={menu} onPick={choose} />;
    if (figure) return <UnseenView figure={figure} theme={theme} />;
    if (error) return <Note kind="error">{error.message}</Note>;
    if (!subject)
      return (
        !fromMenu && (
          <p className="placeholder">
            The elements of your source appear here, once it {isOfScript ? 'assembles a form' : 'compiles'}.
          </p>
        )
      );
    return (
      menu &&
      exploration && (
        <ElementView {...{ subject, exploration, naming: { menu, dialect }, state, onChange, theme }} />
      )
    );
  };
  return (
    <div className="figure-panel" aria-busy={busy || !(menu || error)}>
      {menu && (
        <Toolbar>
          <ElementPicker
            {...{ elements, source, choice, menu, dialect, showsOverview }}
            onChange={choose}
            onOverview={() => onChange({ ...state, view: 'families' })}
          />
          {view === 'dofs' && !figure && (
            <LabelMenu
              kinds={LABEL_KINDS.slice(0, cellDimension(exploration?.cell ?? 'triangle') + 1)}
              isShown={(kind) => state.labels.includes(kind)}
              onToggle={(kind, shown) => {
                const others = state.labels.filter((other) => other !== kind);
                onChange({ ...state, labels: shown ? [...others, kind] : others });
              }}
            />
          )}
          {view !== 'dofs' && !showsOverview && (
            <Segmented<View>
              label="View"
              value={view}
              options={VIEWS}
              onChange={(next) => onChange({ ...state, view: next })}
            />
          )}
        </Toolbar>
      )}
      <Suspense>{content()}</Suspense>
    </div>
  );
}
