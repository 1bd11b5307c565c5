import { type ReactNode, Suspense, useEffect } from 'react';
import { create } from 'zustand';
import { useCompilation } from '../compilation/compilationStore';

const useTurn = create(() => ({ hasCome: false }));

interface WhenEditorLoadsProps {
  /** Plain text that serves meanwhile. */
  readonly fallback: ReactNode;
  /** A lazy component that holds Monaco. */
  readonly children: ReactNode;
}

/** Monaco is most of the page's weight, so it is not even fetched until the first mathematics is on screen. */
export function WhenEditorLoads({ fallback, children }: WhenEditorLoadsProps): ReactNode {
  const compiled = useCompilation(({ latest }) => latest !== undefined);
  const { hasCome } = useTurn();
  useEffect(() => {
    if (compiled) requestAnimationFrame(() => setTimeout(() => useTurn.setState({ hasCome: true })));
  }, [compiled]);
  return (
    <div className="editor-frame">
      {hasCome ? <Suspense fallback={fallback}>{children}</Suspense> : fallback}
    </div>
  );
}
