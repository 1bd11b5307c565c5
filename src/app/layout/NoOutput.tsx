import type { ReactNode } from 'react';
import { useCompilation } from '../compilation/compilationStore';

/** Stands where output will be, once a source has compiled. */
export function NoOutput(): ReactNode {
  const failed = useCompilation(({ latest }) => latest !== undefined);
  return <p className="placeholder">{failed ? 'This appears when the source compiles.' : 'Compiling…'}</p>;
}
