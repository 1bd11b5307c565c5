import type { ReactNode } from 'react';
import { Field, type Labelled } from './Field';

interface TextFieldProps extends Labelled {
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly placeholder?: string;
  /** In the typeface of code. */
  readonly code?: boolean;
  readonly invalid?: boolean;
  /** The width, in characters. */
  readonly size?: number;
  readonly maxLength?: number;
  readonly autoFocus?: boolean;
}

export function TextField(props: TextFieldProps): ReactNode {
  const { label, hideLabel, onChange, code, invalid, ...rest } = props;
  return (
    <Field label={label} hideLabel={hideLabel}>
      {(id) => (
        <input
          id={id}
          type="text"
          className={code ? 'code' : undefined}
          aria-invalid={invalid}
          spellCheck={false}
          autoComplete="off"
          autoCapitalize="off"
          onChange={(event) => onChange(event.target.value)}
          {...rest}
        />
      )}
    </Field>
  );
}
