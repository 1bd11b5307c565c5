import { rangeOf } from '../monaco/rangeOf';
import type { Editor } from '../monaco/useEditor';
import { useSession } from '../session/sessionStore';
import { useCaretRequest } from './caret';
import { sourceModel } from './sourceModel';

/** Moves the view when the page asks: to a span, or to the top of a source that has just been opened. */
export function connectSession(editor: Editor): () => void {
  const moveCaret = (): void => {
    const { span } = useCaretRequest.getState();
    if (!span) return;
    useCaretRequest.setState({ span: undefined });
    const range = rangeOf(sourceModel, span);
    editor.setSelection(range);
    editor.revealRangeInCenterIfOutsideViewport(range);
    editor.focus();
  };
  moveCaret();
  const subscriptions = [
    useCaretRequest.subscribe(moveCaret),
    useSession.subscribe((now, before) => now.opening !== before.opening && editor.setScrollTop(0)),
  ];
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
}
