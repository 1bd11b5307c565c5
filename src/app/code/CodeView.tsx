import type { ReactNode } from 'react';
import { onDemand } from '../layout/onDemand';
import { WhenEditorLoads } from '../monaco/WhenEditorLoads';
import type { CodeViewProps } from './codeViewProps';

const CodeEditor = onDemand(() => import('./CodeEditor'));

const PLAIN_LINES = 80;

/** Generated code. Only the lines in view are drawn, so a megabyte is as quick as a page. */
export function CodeView(props: CodeViewProps): ReactNode {
  return (
    <WhenEditorLoads fallback={<PlainCode {...props} />}>
      <CodeEditor {...props} />
    </WhenEditorLoads>
  );
}

function PlainCode({ text, target }: CodeViewProps): ReactNode {
  const skipped = (target?.line ?? 1) - 1;
  return (
    <pre className="plain-code">
      {text
        .split('\n', skipped + PLAIN_LINES)
        .slice(skipped)
        .join('\n')}
    </pre>
  );
}
