import type { editor, Range } from 'monaco-editor/editor';
import { monaco } from '../monaco/monaco';

/** Past this many changed lines, starting afresh is quicker. */
const EDIT_LIMIT = 400;

/** Most keystrokes change a few lines in place. Editing only those spares the others a new highlighting. */
export function replaceText(model: editor.ITextModel, text: string): void {
  const [before, after] = [model.getLinesContent(), text.split('\n')];
  const changed = [...after.keys()].filter((row) => after[row] !== before[row]);
  if (before.length !== after.length || changed.length > EDIT_LIMIT) return model.setValue(text);
  const wholeLine = (row: number): Range => new monaco.Range(row + 1, 1, row + 1, before[row].length + 1);
  model.applyEdits(changed.map((row) => ({ range: wholeLine(row), text: after[row] })));
}
