import { type ReactNode, useState } from 'react';
import { Field, type Labelled } from './Field';

interface NumberFieldProps extends Labelled {
  readonly value: number | undefined;
  /** Called only with a number that is in range and on a step. */
  readonly onChange: (value: number) => void;
  /** If given, the field may be left empty. */
  readonly onClear?: () => void;
  readonly min?: number;
  readonly max?: number;
  /** 1 unless given; `any` allows every real number. */
  readonly step?: number | 'any';
  readonly placeholder?: string;
}

export function NumberField(props: NumberFieldProps): ReactNode {
  const { label, hideLabel, value, onChange, onClear, ...rest } = props;
  // What is half typed stays on screen until the focus leaves.
  const [typed, setTyped] = useState<{ text: string; valid: boolean }>();
  const edit = (input: HTMLInputElement): void => {
    setTyped({ text: input.value, valid: input.validity.valid });
    if (!input.validity.valid) return;
    if (input.value === '') onClear?.();
    else onChange(input.valueAsNumber);
  };
  return (
    <Field label={label} hideLabel={hideLabel}>
      {(id) => (
        <input
          id={id}
          type="number"
          value={typed?.text ?? value ?? ''}
          aria-invalid={typed?.valid === false}
          onChange={(event) => edit(event.target)}
          onBlur={() => setTyped(undefined)}
          {...rest}
        />
      )}
    </Field>
  );
}
