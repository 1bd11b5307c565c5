import { type ReactNode, useEffect, useState } from 'react';
import { Button, type ButtonProps } from './Button';
import { copyText } from './copyText';

interface CopyButtonProps extends Pick<ButtonProps, 'variant' | 'disabled' | 'title'> {
  readonly label?: string;
  /** A function is called only on a click. */
  readonly text: string | (() => string);
}

const OUTCOME_SHOWN_MS = 1500;

export function CopyButton({ label = 'Copy', text, variant = 'quiet', ...rest }: CopyButtonProps): ReactNode {
  const [outcome, setOutcome] = useState<{ message: string; minWidth: number }>();
  useEffect(() => {
    if (!outcome) return undefined;
    const timer = setTimeout(() => setOutcome(undefined), OUTCOME_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [outcome]);
  const copy = async (minWidth: number): Promise<void> => {
    const copied = await copyText(typeof text === 'string' ? text : text());
    setOutcome({ message: copied ? 'Copied' : 'The browser refused to copy', minWidth });
  };
  return (
    <Button
      variant={variant}
      aria-label={label}
      style={{ minWidth: outcome?.minWidth }}
      onClick={(event) => void copy(event.currentTarget.offsetWidth)}
      {...rest}
    >
      <span aria-live="polite">{outcome?.message ?? label}</span>
    </Button>
  );
}
