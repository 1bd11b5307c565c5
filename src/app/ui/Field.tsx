import { type ReactNode, useId } from 'react';

export interface Labelled {
  readonly label: ReactNode;
  /** Keeps the label for screen readers only. */
  readonly hideLabel?: boolean;
  readonly disabled?: boolean;
}

interface FieldProps extends Labelled {
  readonly children: (id: string) => ReactNode;
}

/** A label, and the control that it names. */
export function Field({ label, hideLabel, children }: FieldProps): ReactNode {
  const id = useId();
  return (
    <span className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : 'field-label'}>
        {label}
      </label>
      {children(id)}
    </span>
  );
}
