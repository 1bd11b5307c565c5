import type { Remote } from 'comlink';
import { type ReactNode, useMemo } from 'react';
import type { DrawnDof } from '../../common/dofSymbol';
import type { Subject } from '../../elements/describe/exploration';
import type { TwoCellFocus, TwoCellPlot, TwoCells } from '../../elements/describe/twoCells';
import type { ElementStudyApi } from '../../worker/elementStudy';
import type { PanelProps } from '../panel';
import { Viewport } from '../scene/Viewport';
import { Note, Select } from '../ui';
import { valueText } from './readout';
import { SliceSlider } from './SliceSlider';
import type { ElementState } from './state';
import './study.css';
import { twoCellDrawing } from './twoCellDrawing';
import { useStudy } from './useStudy';

interface TwoCellPictureProps extends Omit<PanelProps<ElementState>, 'program'> {
  readonly subject: Subject;
  readonly dofs: readonly DrawnDof[];
}

const askForPair = (api: Remote<ElementStudyApi>, focus: TwoCellFocus): Promise<TwoCells> =>
  api.twoCells(focus);

/** A basis function across two neighbouring cells, so that a jump or a kink can be seen. */
export default function TwoCellPicture(props: TwoCellPictureProps): ReactNode {
  const { dof, slice, quantity } = props.state;
  const { value, error, busy } = useStudy(askForPair, {
    ...props.subject,
    dof,
    slice: slice ?? undefined,
    quantity,
  });
  return (
    <div className="element-study element-pair" aria-busy={busy}>
      {error ? (
        <Note kind="error">{error.message}</Note>
      ) : value && 'obstacle' in value ? (
        <p className="placeholder">{value.obstacle}</p>
      ) : (
        value && <Picture {...props} pair={value} />
      )}
    </div>
  );
}

function Picture({
  pair,
  dofs,
  state,
  onChange,
  theme,
}: TwoCellPictureProps & { readonly pair: TwoCellPlot }): ReactNode {
  const drawing = useMemo(() => twoCellDrawing(pair, dofs), [pair, dofs]);
  const where = pair.height === undefined ? 'between these cells' : 'on this cut';
  return (
    <>
      <div className="element-pair-controls">
        <Select
          label={`Basis function ${pair.dof}`}
          value={pair.quantity}
          options={pair.quantities}
          onChange={(quantity) => onChange({ ...state, quantity })}
        />
        {pair.height !== undefined && (
          <SliceSlider
            height={state.slice ?? pair.height}
            onChange={(slice) => onChange({ ...state, slice })}
          />
        )}
      </div>
      <Viewport
        key={pair.cell}
        drawing={drawing}
        theme={theme}
        description={`The ${pair.quantity} of basis function ${pair.dof} on two neighbouring cells.`}
        pictureName={`two-cells-dof-${pair.dof}`}
        onPick={(id) => id !== undefined && onChange({ ...state, dof: Number(id), slice: null })}
        readout={valueText}
      />
      <p role="status" className="muted">
        {pair.jump === undefined
          ? 'Choose a component to see whether it jumps.'
          : pair.jump === 0
            ? `Its ${pair.quantity} does not jump ${where}.`
            : `Its ${pair.quantity} jumps by up to ${Number(pair.jump.toPrecision(3))} ${where}.`}
      </p>
    </>
  );
}
