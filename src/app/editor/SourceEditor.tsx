import type { editor } from 'monaco-editor/editor';
import { type ReactNode, useCallback, useState } from 'react';
import { type Editor, HOST_CLASS, useEditor } from '../monaco/useEditor';
import { HoverCard } from './HoverCard';
import { connectLinking } from './connectLinking';
import { connectSession } from './connectSession';
import { sourceModel } from './sourceModel';
import './providers';

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: sourceModel,
  ariaLabel: 'Source of the form. Press Escape and then Tab to leave the editor.',
  wordWrap: 'on',
  wrappingIndent: 'indent',
  renderLineHighlightOnlyWhenFocus: true,
  quickSuggestions: { other: true, strings: true, comments: false },
  // After a whole name, such as `dx`, Enter ends the line.
  acceptSuggestionOnEnter: 'smart',
  suggest: { showWords: false },
};

export default function SourceEditor(): ReactNode {
  const [editor, setEditor] = useState<Editor>();
  const connect = useCallback((created: Editor) => {
    setEditor(created);
    releaseTabAfterEscape(created);
    const undo = [connectSession(created), connectLinking(created)];
    return () => undo.forEach((disconnect) => disconnect());
  }, []);
  return (
    <>
      <div className={HOST_CLASS} ref={useEditor(OPTIONS, connect)} />
      {editor && <HoverCard editor={editor} />}
    </>
  );
}

/** Tab indents, so the keyboard needs another way out. */
function releaseTabAfterEscape(editor: Editor): void {
  editor.onKeyDown(({ code }) => {
    if (code !== 'Tab' && !code.startsWith('Shift'))
      editor.updateOptions({ tabFocusMode: code === 'Escape' });
  });
  editor.onDidBlurEditorText(() => editor.updateOptions({ tabFocusMode: false }));
}
