import type { ReactNode } from 'react';
import { Field, type Labelled } from './Field';

interface SliderProps extends Labelled {
  readonly value: number;
  readonly onChange: (value: number) => void;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  /** Shown beside the slider; the value unless given. */
  readonly text?: string;
}

export function Slider({ label, hideLabel, onChange, text, ...rest }: SliderProps): ReactNode {
  return (
    <Field label={label} hideLabel={hideLabel}>
      {(id) => (
        <>
          <input
            id={id}
            type="range"
            aria-valuetext={text}
            onChange={(event) => onChange(event.target.valueAsNumber)}
            {...rest}
          />
          <output aria-hidden="true">{text ?? rest.value}</output>
        </>
      )}
    </Field>
  );
}
