import type { ReactNode } from 'react';
import { useCompilation, useStale } from '../compilation/compilationStore';
import { statusText } from './statusText';

export function StatusLine(): ReactNode {
  const { latest, busy } = useCompilation();
  const stale = useStale();
  return (
    <footer className="status-line" aria-busy={busy} data-failed={latest && !latest.output}>
      <span className="status-text">{latest && statusText(latest, stale)}</span>
      {busy && <span className="status-busy">compiling…</span>}
    </footer>
  );
}
