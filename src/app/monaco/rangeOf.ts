import type { editor, Range } from 'monaco-editor/editor';
import type { Span } from '../../diagnostics/diagnostic';
import { monaco } from './monaco';

export function rangeOf(model: editor.ITextModel, { start, end }: Span): Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}
