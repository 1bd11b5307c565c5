import type { ReactNode } from 'react';
import type { SourceLink } from '../../targets/generatedFile';
import { onDemand } from '../layout/onDemand';
import { WhenEditorLoads } from '../monaco/WhenEditorLoads';

const CodeEditor = onDemand(() => import('./CodeEditor'));

export interface CodeViewProps {
  readonly text: string;
  readonly language: 'cpp' | 'wgsl';
  readonly links?: readonly SourceLink[];
  /** Each new object scrolls its line to the top. */
  readonly target?: { readonly line: number };
  /** Told the line at the top, when anything but `target` scrolls the view. */
  readonly onScroll?: (line: number) => void;
}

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
