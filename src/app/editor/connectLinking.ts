import type { Span } from '../../diagnostics/diagnostic';
import { useCompilation } from '../compilation/compilationStore';
import { clearHover, hoverSpans, useHover } from '../linking/hoverStore';
import { spansInTex } from '../linking/LinkedRegion';
import { shortestAround } from '../linking/spans';
import { monaco } from '../monaco/monaco';
import { rangeOf } from '../monaco/rangeOf';
import type { Editor } from '../monaco/useEditor';
import { currentSession } from '../session/sessionStore';
import { offsetUnder } from './pointer';
import { sourceModel } from './sourceModel';

/** Lights the source of the terms hovered elsewhere, and reports the term under the pointer or the moving caret. */
export function connectLinking(editor: Editor): () => void {
  const decorations = editor.createDecorationsCollection();
  editor.onMouseMove((event) => hoverSpans(editor, termsAt(offsetUnder(event))));
  editor.onMouseLeave(() => hoverSpans(editor, []));
  editor.onDidChangeCursorPosition(({ source, reason, position }) => {
    const byArrowKey = source === 'keyboard' && reason === monaco.editor.CursorChangeReason.Explicit;
    if (byArrowKey) hoverSpans(editor, termsAt(sourceModel.getOffsetAt(position)));
  });
  editor.onDidBlurEditorText(() => hoverSpans(editor, []));
  editor.onDidChangeModelContent(clearHover);
  return useHover.subscribe(({ spans }) => {
    const lit = outputIsCurrent() ? spans : [];
    decorations.set(
      lit.map((span) => ({ range: rangeOf(sourceModel, span), options: { className: 'lit' } })),
    );
  });
}

/** Spans count in the text that compiled, and mean nothing in another. */
function outputIsCurrent(): boolean {
  return useCompilation.getState().good?.program.request.source === currentSession().source;
}

function termsAt(offset: number | undefined): Span[] {
  const { good } = useCompilation.getState();
  if (offset === undefined || !good || !outputIsCurrent()) return [];
  const terms = [
    ...[...good.mathematics.forms.flatMap((form) => form.pieces), ...good.mathematics.definitions].flatMap(
      spansInTex,
    ),
    ...good.files.flatMap((file) => file.links.map((link) => link.span)),
  ];
  const term = shortestAround(terms, { start: offset, end: offset + 1 });
  return term ? [term] : [];
}
