import type { KeyboardEvent, ReactNode } from 'react';
import type { Choice } from './Select';

interface TabsProps<Value> {
  /** For screen readers. */
  readonly label: string;
  readonly value: Value;
  readonly options: readonly Choice<Value>[];
  readonly onChange: (value: Value) => void;
}

/** A row of tabs: one stop for the Tab key, within which the arrow keys move. */
export function Tabs<Value extends string>({ label, value, options, onChange }: TabsProps<Value>): ReactNode {
  const current = options.findIndex((option) => option.value === value);
  const move = (event: KeyboardEvent<HTMLElement>): void => {
    const target = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = (target + options.length) % options.length;
    event.currentTarget.querySelectorAll('button')[next].focus();
    onChange(options[next].value);
  };
  return (
    <div className="tabs" role="tablist" aria-label={label} onKeyDown={move}>
      {options.map((option, position) => (
        <button
          key={option.value}
          type="button"
          role="tab"
          aria-selected={position === current}
          tabIndex={position === Math.max(current, 0) ? 0 : -1}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}
