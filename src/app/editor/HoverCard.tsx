import { type ReactNode, useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { monaco } from '../monaco/monaco';
import type { Editor } from '../monaco/useEditor';
import { Prose, Tex } from '../ui';
import { sourceModel } from './sourceModel';
import { useHoverHelp } from './useHoverHelp';

const { ABOVE, BELOW } = monaco.editor.ContentWidgetPositionPreference;

/** Help for a name in the source. Monaco's own hover takes only Markdown, which cannot hold typeset mathematics. */
export function HoverCard({ editor }: { readonly editor: Editor }): ReactNode {
  const help = useHoverHelp(editor);
  const [node] = useState(() => document.createElement('div'));
  useLayoutEffect(() => {
    if (!help) return undefined;
    const widget = {
      allowEditorOverflow: true,
      getId: () => 'hover-card',
      getDomNode: () => node,
      getPosition: () => ({
        position: sourceModel.getPositionAt(help.span.start),
        preference: [ABOVE, BELOW],
      }),
    };
    editor.addContentWidget(widget);
    return () => editor.removeContentWidget(widget);
  }, [editor, help, node]);
  if (!help) return null;
  const { diagnostics, hover } = help;
  return createPortal(
    <div className="hover-card" role="status" aria-label="Help">
      {diagnostics.map(({ severity, message, cure = '' }, position) => (
        <p key={position} data-severity={severity}>
          <Prose text={`${message} ${cure}`} />
        </p>
      ))}
      {hover && <code className="hover-title">{hover.title}</code>}
      {hover?.latex && <Tex tex={hover.latex} display />}
      {hover?.paragraphs.map((text, position) => (
        <p key={position}>
          <Prose text={text} />
        </p>
      ))}
    </div>,
    node,
  );
}
