import type { ReactNode } from 'react';
import { Button } from './Button';
import type { Choice } from './Select';

interface SegmentedProps<Value> {
  /** For screen readers. */
  readonly label: string;
  readonly value: Value;
  readonly options: readonly Choice<Value>[];
  readonly onChange: (value: Value) => void;
}

/** A choice among a few, all in view. */
export function Segmented<Value extends string | number>(props: SegmentedProps<Value>): ReactNode {
  return (
    <span className="segmented" role="group" aria-label={props.label}>
      {props.options.map(({ value, label }) => (
        <Button
          key={value}
          variant="quiet"
          aria-pressed={value === props.value}
          onClick={() => props.onChange(value)}
        >
          {label}
        </Button>
      ))}
    </span>
  );
}
