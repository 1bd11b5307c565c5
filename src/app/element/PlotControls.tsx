import type { ReactNode } from 'react';
import type { DofDetail } from '../../elements/describe/exploration';
import { Select } from '../ui';
import { SliceSlider } from './SliceSlider';
import type { ElementState } from './state';

interface PlotControlsProps {
  readonly dof: DofDetail;
  readonly state: ElementState;
  readonly onChange: (state: ElementState) => void;
}

const WHOLE = -1;

/** Chooses a component of a basis function, and where a solid cell is sliced. */
export function PlotControls({ dof, state, onChange }: PlotControlsProps): ReactNode {
  const { plot, subscripts, component, hasPicture, location } = dof;
  return (
    <>
      {subscripts.length > 1 && (
        <Select
          label="Plot"
          value={component ?? WHOLE}
          options={[
            ...(hasPicture ? [{ value: WHOLE, label: 'all components' }] : []),
            ...subscripts.map((subscript, value) => ({ value, label: `component ${subscript}` })),
          ]}
          onChange={(k) => onChange({ ...state, component: k === WHOLE ? undefined : k })}
        />
      )}
      {plot?.kind === 'matrix' && (
        <p className="muted element-hint">
          Each stroke is an eigenvector, as long as its eigenvalue is large: red if positive, blue if
          negative.
        </p>
      )}
      {plot?.kind === 'scalar' && location.length === 3 && (
        <SliceSlider
          height={state.slice ?? location[2]}
          onChange={(slice) => onChange({ ...state, slice })}
        />
      )}
    </>
  );
}
