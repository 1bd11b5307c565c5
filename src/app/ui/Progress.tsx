import type { ReactNode } from 'react';
import { Button } from './Button';

interface ProgressProps {
  readonly label: string;
  /** From 0 to 1, if it is known. */
  readonly fraction?: number;
  readonly onCancel?: () => void;
}

export function Progress({ label, fraction, onCancel }: ProgressProps): ReactNode {
  return (
    <span className="progress">
      <progress aria-label={label} value={fraction} />
      {label}
      {onCancel && <Button onClick={onCancel}>Cancel</Button>}
    </span>
  );
}
