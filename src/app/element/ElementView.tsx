import { type ReactNode, Suspense, useMemo, useState } from 'react';
import type { Exploration, Subject } from '../../elements/describe/exploration';
import { onDemand } from '../layout/onDemand';
import type { PanelProps } from '../panel';
import { Viewport } from '../scene/Viewport';
import { DofCard } from './DofCard';
import { DofList } from './DofList';
import { elementDrawing, withDofsLit } from './elementDrawing';
import { FactList } from './FactList';
import { elementTitle, type Naming } from './naming';
import { PartTree } from './PartTree';
import { PlotControls } from './PlotControls';
import { valueText } from './readout';
import type { ElementState, View } from './state';

const BasisGallery = onDemand(() => import('./BasisGallery'));
const TwoCellPicture = onDemand(() => import('./TwoCellPicture'));
const BehaviourList = onDemand(() => import('./BehaviourList'));

interface ElementViewProps extends Omit<PanelProps<ElementState>, 'program'> {
  readonly subject: Subject;
  readonly exploration: Exploration;
  readonly naming: Naming;
}

/** A picture of an element, beside its tree, its dofs and its facts. */
export function ElementView(props: ElementViewProps): ReactNode {
  const { subject, exploration, naming, state, onChange, theme } = props;
  const { cell, tree, part, facts, dofs, selected } = exploration;
  const { view = 'dofs' } = state;
  const [pointed, setPointed] = useState<number>();
  const select = (dof: number | null): void => onChange({ ...state, dof, slice: null });
  const title = elementTitle(part.spec, naming);
  const linkTo = (target: View, text: string): ReactNode => (
    <button type="button" className="element-link" onClick={() => onChange({ ...state, view: target })}>
      {text}
    </button>
  );
  const behaviour = (
    <Suspense>
      <BehaviourList subject={subject} naming={naming} />
    </Suspense>
  );
  return (
    <div className="figure" onKeyDown={(event) => event.key === 'Escape' && selected && select(null)}>
      <Suspense fallback={<div className="viewport" />}>
        {view === 'basis' ? (
          <BasisGallery subject={subject} selected={selected?.number} onSelect={select} />
        ) : view === 'neighbours' ? (
          <TwoCellPicture {...{ subject, dofs, state, onChange, theme }} />
        ) : (
          <DofPicture {...props} title={title} pointed={pointed} onPoint={setPointed} onSelect={select} />
        )}
      </Suspense>
      <div className="figure-notes">
        <h3 className="element-title">
          {title} <span className="muted">on the {cell}</span>
        </h3>
        {tree.parts.length > 0 && (
          <ul className="element-tree" aria-label="Parts">
            <PartTree
              part={tree}
              inView={part}
              naming={naming}
              onSelect={({ path }) => onChange({ ...state, part: [...path] })}
            />
          </ul>
        )}
        <DofList exploration={exploration} pointed={pointed} onPoint={setPointed} onSelect={select} />
        {view === 'neighbours' && behaviour}
        {selected && view !== 'neighbours' && (
          <DofCard cell={cell} dof={selected} onClose={() => select(null)}>
            {view === 'dofs' && <PlotControls dof={selected} state={state} onChange={onChange} />}
          </DofCard>
        )}
        {view === 'dofs' && (
          <p className="muted element-hint">
            {selected ? 'See' : 'Click a dof, or see'} {linkTo('basis', 'all basis functions')} or{' '}
            {linkTo('neighbours', 'continuity')}.
          </p>
        )}
        {/* The author of a definition wants to know at once what it keeps continuous. */}
        {view !== 'neighbours' && !facts.sobolevSpace && behaviour}
        <FactList exploration={exploration} naming={naming} />
      </div>
    </div>
  );
}

interface DofPictureProps extends ElementViewProps {
  readonly title: string;
  readonly pointed: number | undefined;
  readonly onPoint: (dof: number | undefined) => void;
  readonly onSelect: (dof: number | null) => void;
}

/** The dofs, over the basis function of the selected one. */
function DofPicture({
  exploration,
  state,
  theme,
  title,
  pointed,
  onPoint,
  onSelect,
}: DofPictureProps): ReactNode {
  const { cell, dofs, selected } = exploration;
  const plain = useMemo(() => elementDrawing(exploration, state.labels), [exploration, state.labels]);
  const drawing = useMemo(() => withDofsLit(plain, exploration, pointed), [plain, exploration, pointed]);
  const dofOf = (id: string | undefined): number | undefined =>
    dofs.find(({ number }) => String(number) === id)?.number;
  return (
    <Viewport
      key={cell}
      drawing={drawing}
      theme={theme}
      description={`${selected?.plot ? `Basis function ${selected.number}` : 'The dofs'} of ${title} on the ${cell}.`}
      pictureName={[title, cell, ...(selected ? ['dof', selected.number] : [])]
        .join(' ')
        .replace(/[^\p{L}\p{N}]+/gu, '-')}
      onHover={(id) => onPoint(dofOf(id))}
      onPick={(id) => {
        const dof = dofOf(id);
        if (dof !== undefined) onSelect(dof === selected?.number ? null : dof);
      }}
      readout={valueText}
    />
  );
}
