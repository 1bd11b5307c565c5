import './editor.css';
import type { ReactNode } from 'react';
import { onDemand } from '../layout/onDemand';
import { Pane } from '../layout/Pane';
import { WhenEditorLoads } from '../monaco/WhenEditorLoads';
import { fileNameOf } from '../session/session';
import { useSession } from '../session/sessionStore';
import { DialectSwitch } from './DialectSwitch';
import { Messages } from './Messages';
import { PlainEditor } from './PlainEditor';

const SourceEditor = onDemand(() => import('./SourceEditor'));

export function SourcePane(): ReactNode {
  const fileName = useSession(({ session }) => fileNameOf(session));
  const title = <h2 className="pane-title">{fileName}</h2>;
  return (
    <Pane id="source" label="Source" title={title} showsOutput={false} actions={<DialectSwitch />}>
      <WhenEditorLoads fallback={<PlainEditor />}>
        <SourceEditor />
      </WhenEditorLoads>
      <Messages />
    </Pane>
  );
}
