import { useEffect, useState } from 'react';
import type { Diagnostic, Span } from '../../diagnostics/diagnostic';
import type { Hover } from '../../language/editor/hover';
import { monaco } from '../monaco/monaco';
import type { Editor } from '../monaco/useEditor';
import { askCompiler } from './askCompiler';
import { offsetUnder } from './pointer';
import { diagnosticsTouching, sourceModel } from './sourceModel';

export interface HoverHelp {
  readonly span: Span;
  readonly diagnostics: readonly Diagnostic[];
  readonly hover?: Hover;
}

/** How long the pointer rests before help appears or goes. It is also the time to move onto the card. */
const REST_MS = 400;

/** The help for the place where the pointer rests, or for the caret after Ctrl+I. */
export function useHoverHelp(editor: Editor): HoverHelp | undefined {
  const [help, setHelp] = useState<HoverHelp>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let turn = 0;
    const showAt = (offset: number | undefined, delay: number): void => {
      clearTimeout(timer);
      const mine = ++turn;
      timer = setTimeout(async () => {
        const found = offset === undefined ? undefined : await helpAt(offset);
        if (mine === turn && !(delay && document.querySelector('.hover-card:hover'))) setHelp(found);
      }, delay);
    };
    const hide = (): void => showAt(undefined, 0);
    const listeners = [
      editor.onMouseMove((event) => showAt(offsetUnder(event), REST_MS)),
      editor.onMouseLeave(() => showAt(undefined, REST_MS)),
      editor.onMouseDown(
        ({ target }) => target.type !== monaco.editor.MouseTargetType.CONTENT_WIDGET && hide(),
      ),
      editor.onKeyDown(hide),
      editor.onDidChangeModelContent(hide),
      editor.onDidScrollChange(({ scrollTopChanged }) => scrollTopChanged && hide()),
      editor.addAction({
        id: 'help-at-caret',
        label: 'Show help',
        keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyCode.KeyI],
        run: () => {
          const caret = editor.getPosition();
          // After the key's own event, which hides the help.
          if (caret) setTimeout(() => showAt(sourceModel.getOffsetAt(caret), 0));
        },
      }),
    ];
    return () => {
      clearTimeout(timer);
      listeners.forEach((listener) => listener.dispose());
    };
  }, [editor]);
  return help;
}

async function helpAt(offset: number): Promise<HoverHelp | undefined> {
  const hover = await askCompiler((api) => api.hover, offset);
  const diagnostics = diagnosticsTouching({ start: offset, end: offset });
  const span = hover?.span ?? diagnostics.at(0)?.span;
  return span && { span, diagnostics, hover };
}
