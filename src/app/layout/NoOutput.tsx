import type { ReactNode } from 'react';
import { useCompilation, useShowsScript } from '../compilation/compilationStore';

/** Stands where output will be, once a source has compiled. */
export function NoOutput(): ReactNode {
  const failed = useCompilation(({ latest }) => latest !== undefined);
  if (useShowsScript()) return <p className="placeholder">This appears when the script assembles a form.</p>;
  return <p className="placeholder">{failed ? 'This appears when the source compiles.' : 'Compiling…'}</p>;
}
