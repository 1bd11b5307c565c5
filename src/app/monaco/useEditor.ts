import type { editor } from 'monaco-editor/editor';
import { type RefObject, useEffect, useRef } from 'react';
import { useAppearance } from '../appearance';
import { monaco } from './monaco';

export type Editor = editor.IStandaloneCodeEditor;

/** Monaco puts its menus beside the editor, where only the second class gives them the colours of the theme. */
export const HOST_CLASS = 'monaco-host monaco-component';

const CALM: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fixedOverflowWidgets: true,
  folding: false,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 14,
  guides: { indentation: false },
  renderFinalNewline: 'on',
  scrollbar: { useShadows: false, verticalScrollbarSize: 9, horizontalScrollbarSize: 9 },
  padding: { top: 8, bottom: 8 },
  wordBasedSuggestions: 'off',
};

/**
 * Puts an editor in the element that takes the returned ref. `connect` is given the editor once, and returns
 * what undoes its work. Both arguments must keep their identity.
 */
export function useEditor(
  options: editor.IStandaloneEditorConstructionOptions,
  connect: (editor: Editor) => () => void,
): RefObject<HTMLDivElement | null> {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const created = monaco.editor.create(host.current as HTMLElement, { ...CALM, ...typeface(), ...options });
    const stopFollowing = useAppearance.subscribe(() => created.updateOptions(typeface()));
    const disconnect = connect(created);
    return () => {
      disconnect();
      stopFollowing();
      created.dispose();
    };
  }, [options, connect]);
  return host;
}

function typeface(): editor.IEditorOptions {
  const root = getComputedStyle(document.documentElement);
  const fontSize = Math.round(0.93 * parseFloat(root.fontSize));
  return {
    fontFamily: root.getPropertyValue('--font-code'),
    fontSize,
    lineHeight: Math.round(1.55 * fontSize),
  };
}
