import type { editor } from 'monaco-editor/editor';
import type { Diagnostic, Span } from '../../diagnostics/diagnostic';
import { useCompilation } from '../compilation/compilationStore';
import { monaco } from '../monaco/monaco';
import { rangeOf } from '../monaco/rangeOf';
import { currentSession, editSession, useSession } from '../session/sessionStore';

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  note: monaco.MarkerSeverity.Info,
};

/** The session's source as Monaco holds it. It outlives the editor, so undo does too. */
export const sourceModel = monaco.editor.createModel(currentSession().source, 'python');
sourceModel.setEOL(monaco.editor.EndOfLineSequence.LF);

/** The diagnostics of the text as it is now; none while that is still being compiled. */
export function currentDiagnostics(): readonly Diagnostic[] {
  const { latest } = useCompilation.getState();
  return latest?.request.source === currentSession().source ? latest.diagnostics : [];
}

export function diagnosticsTouching({ start, end }: Span): Diagnostic[] {
  return currentDiagnostics().filter(({ span }) => span && span.start <= end && start <= span.end);
}

sourceModel.onDidChangeContent(({ isFlush }) => {
  if (!isFlush) editSession({ source: sourceModel.getValue() });
});

useSession.subscribe(({ session, opening }, before) => {
  if (opening !== before.opening) {
    sourceModel.setValue(session.source);
    sourceModel.setEOL(monaco.editor.EndOfLineSequence.LF);
  } else if (session.source !== before.session.source && session.source !== sourceModel.getValue()) {
    replaceUndoably(session.source);
  }
});

useCompilation.subscribe(({ latest }, before) => latest !== before.latest && underline());
underline();

function replaceUndoably(text: string): void {
  sourceModel.pushStackElement();
  sourceModel.pushEditOperations(null, [{ range: sourceModel.getFullModelRange(), text }], () => null);
  sourceModel.pushStackElement();
}

function underline(): void {
  const markers = currentDiagnostics().flatMap(({ span, severity, message, code }): editor.IMarkerData[] =>
    span ? [{ ...rangeOf(sourceModel, span), severity: SEVERITIES[severity], message, code }] : [],
  );
  monaco.editor.setModelMarkers(sourceModel, 'compiler', markers);
}
