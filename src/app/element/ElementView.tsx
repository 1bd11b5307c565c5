import { type ReactNode, useMemo, useState } from 'react';
import type { Exploration } from '../../elements/describe/exploration';
import type { PanelProps } from '../panel';
import type { Hit } from '../scene/drawing';
import { Viewport } from '../scene/Viewport';
import { Slider } from '../ui';
import { DofCard } from './DofCard';
import { DofList } from './DofList';
import { elementDrawing, withDofsLit } from './elementDrawing';
import { FactList } from './FactList';
import { elementTitle, type Naming } from './naming';
import { PartTree } from './PartTree';
import type { ElementState } from './state';

interface ElementViewProps extends Omit<PanelProps<ElementState>, 'program'> {
  readonly exploration: Exploration;
  readonly naming: Naming;
}

/** The picture of an element, beside its tree, its dofs and its facts. */
export function ElementView({ exploration, naming, state, onChange, theme }: ElementViewProps): ReactNode {
  const { cell, tree, part, dofs, selected } = exploration;
  const [pointed, setPointed] = useState<number>();
  const plain = useMemo(() => elementDrawing(exploration, state.labels), [exploration, state.labels]);
  const drawing = useMemo(() => withDofsLit(plain, exploration, pointed), [plain, exploration, pointed]);
  const select = (dof: number | null): void => onChange({ ...state, dof, slice: null });
  const dofOf = (id: string | undefined): number | undefined =>
    dofs.find(({ number }) => String(number) === id)?.number;
  const title = elementTitle(part.spec, naming);
  const slice =
    selected && cell === 'tetrahedron' && selected.plot?.kind === 'scalar'
      ? (state.slice ?? selected.location[2])
      : undefined;
  return (
    <div className="figure" onKeyDown={(event) => event.key === 'Escape' && selected && select(null)}>
      <Viewport
        key={cell}
        drawing={drawing}
        theme={theme}
        description={`${selected?.plot ? `Basis function ${selected.number}` : 'The dofs'} of ${title} on the ${cell}.`}
        pictureName={[title, cell, ...(selected ? ['dof', selected.number] : [])]
          .join(' ')
          .replace(/[ +]+/g, '-')}
        onHover={(id) => setPointed(dofOf(id))}
        onPick={(id) => {
          const dof = dofOf(id);
          if (dof !== undefined) select(dof === selected?.number ? null : dof);
        }}
        readout={valueText}
      />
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
        {selected ? (
          <DofCard cell={cell} dof={selected} onClose={() => select(null)}>
            {slice !== undefined && (
              <Slider
                label="Slice at z"
                min={0}
                max={1}
                step={0.01}
                value={slice}
                text={slice.toFixed(2)}
                onChange={(height) => onChange({ ...state, slice: height })}
              />
            )}
          </DofCard>
        ) : (
          <p className="muted element-hint">Click a dof to see its basis function.</p>
        )}
        <FactList exploration={exploration} naming={naming} />
      </div>
    </div>
  );
}

function valueText({ value }: Hit): string | undefined {
  return value
    ?.toFixed(3)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');
}
