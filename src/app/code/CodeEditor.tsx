import type { editor } from 'monaco-editor/editor';
import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { monaco } from '../monaco/monaco';
import { type Editor, HOST_CLASS, useEditor } from '../monaco/useEditor';
import type { CodeViewProps } from './codeViewProps';
import { replaceText } from './replaceText';
import { useCodeLinking } from './useCodeLinking';

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  readOnly: true,
  domReadOnly: true,
  ariaLabel: 'Generated code',
  lineNumbersMinChars: 5,
  renderLineHighlight: 'none',
  // So that the last kernel too can stand at the top.
  scrollBeyondLastLine: true,
};

export default function CodeEditor({ text, language, links, target, onScroll }: CodeViewProps): ReactNode {
  const [editor, setEditor] = useState<Editor>();
  const connect = useCallback((created: Editor) => {
    setEditor(created);
    return () => setEditor(undefined);
  }, []);
  const host = useEditor(OPTIONS, connect);
  const steering = useRef(false);

  useEffect(() => {
    const model = editor?.getModel();
    if (!editor || !model) return;
    steering.current = true;
    const top = editor.getScrollTop();
    replaceText(model, text);
    monaco.editor.setModelLanguage(model, language);
    editor.setScrollTop(
      target ? editor.getTopForLineNumber(target.line) : top,
      monaco.editor.ScrollType.Immediate,
    );
    steering.current = false;
  }, [editor, text, language, target]);

  useEffect(() => {
    const listener = editor?.onDidScrollChange(({ scrollTopChanged }) => {
      if (scrollTopChanged && !steering.current)
        onScroll?.(editor.getVisibleRanges().at(0)?.startLineNumber ?? 1);
    });
    return () => listener?.dispose();
  }, [editor, onScroll]);

  useCodeLinking(editor, links);
  return <div className={HOST_CLASS} ref={host} />;
}
