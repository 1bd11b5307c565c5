import type { ReactNode } from 'react';
import { Field, type Labelled } from './Field';

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
}

interface SelectProps<Value> extends Labelled {
  readonly value: Value;
  readonly options: readonly (Value | Choice<Value>)[];
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string | number>(props: SelectProps<Value>): ReactNode {
  const { value, options, onChange, disabled } = props;
  const choices = options.map((option) =>
    typeof option === 'object' ? option : { value: option, label: String(option) },
  );
  return (
    <Field {...props}>
      {(id) => (
        <select
          id={id}
          value={value}
          disabled={disabled}
          onChange={(event) => onChange(choices[event.target.selectedIndex].value)}
        >
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
