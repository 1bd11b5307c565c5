import type { ReactNode } from 'react';
import { Prose } from './Prose';

interface NoteProps {
  readonly kind?: 'info' | 'warning' | 'error';
  /** A string may hold `code` between backticks. */
  readonly children: ReactNode;
  /** Buttons that answer the note. */
  readonly actions?: ReactNode;
}

export function Note({ kind = 'info', children, actions }: NoteProps): ReactNode {
  return (
    <div className={`note ${kind}`} role={kind === 'error' ? 'alert' : 'status'}>
      <div className="note-text">{typeof children === 'string' ? <Prose text={children} /> : children}</div>
      {actions}
    </div>
  );
}
