import type { editor } from 'monaco-editor/editor';
import { monaco } from '../monaco/monaco';
import { sourceModel } from './sourceModel';

/** The offset of the character under the pointer, if there is one. */
export function offsetUnder({ target }: editor.IEditorMouseEvent): number | undefined {
  if (target.type !== monaco.editor.MouseTargetType.CONTENT_TEXT) return undefined;
  return sourceModel.getOffsetAt(target.range.getStartPosition());
}
