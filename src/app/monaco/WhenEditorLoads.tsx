import { type ReactNode, Suspense, use } from 'react';
import { firstVerdictShown } from '../compilation/compilationStore';
import { FaultBoundary } from '../layout/FaultBoundary';

interface WhenEditorLoadsProps {
  /** Plain text that serves meanwhile, and if Monaco fails to load. */
  readonly fallback: ReactNode;
  /** A lazy component that holds Monaco. */
  readonly children: ReactNode;
}

/** Monaco is half of the page's weight, so it is not even fetched until the first mathematics is on screen. */
export function WhenEditorLoads({ fallback, children }: WhenEditorLoadsProps): ReactNode {
  return (
    <FaultBoundary spare={<div className="editor-frame">{fallback}</div>}>
      <div className="editor-frame">
        <Suspense fallback={fallback}>
          <AfterFirstVerdict>{children}</AfterFirstVerdict>
        </Suspense>
      </div>
    </FaultBoundary>
  );
}

function AfterFirstVerdict({ children }: { readonly children: ReactNode }): ReactNode {
  use(firstVerdictShown);
  return children;
}
