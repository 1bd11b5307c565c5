import type { ReactNode } from 'react';
import { useCompilation, useStale } from '../compilation/compilationStore';
import { statusText } from './statusText';

export function StatusLine(): ReactNode {
  const { latest, busy } = useCompilation();
  const stale = useStale();
  const script = latest?.script;
  const failed = script ? latest.diagnostics.at(0)?.severity === 'error' : latest && !latest.output;
  return (
    <footer className="status-line" aria-busy={busy} data-failed={failed}>
      <span className="status-text">{script?.status ?? (latest && statusText(latest, stale))}</span>
      {busy && !script && <span className="status-busy">compiling…</span>}
    </footer>
  );
}
