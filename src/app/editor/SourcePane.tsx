import './editor.css';
import { type ReactNode, Suspense } from 'react';
import { useShowsScript } from '../compilation/compilationStore';
import { FaultBoundary } from '../layout/FaultBoundary';
import { onDemand } from '../layout/onDemand';
import { Pane } from '../layout/Pane';
import { WhenEditorLoads } from '../monaco/WhenEditorLoads';
import { fileNameOf } from '../session/session';
import { useSession } from '../session/sessionStore';
import { DialectSwitch } from './DialectSwitch';
import { Messages } from './Messages';
import { PlainEditor } from './PlainEditor';

const SourceEditor = onDemand(() => import('./SourceEditor'));
const RunButtons = onDemand(() => import('../script/RunButtons'));

export function SourcePane(): ReactNode {
  const fileName = useSession(({ session }) => fileNameOf(session));
  const title = <h2 className="pane-title">{fileName}</h2>;
  const actions = useShowsScript() ? (
    <FaultBoundary>
      <Suspense>
        <RunButtons />
      </Suspense>
    </FaultBoundary>
  ) : (
    <DialectSwitch />
  );
  return (
    <Pane id="source" label="Source" title={title} showsOutput={false} actions={actions}>
      <WhenEditorLoads fallback={<PlainEditor />}>
        <SourceEditor />
      </WhenEditorLoads>
      <Messages />
    </Pane>
  );
}
