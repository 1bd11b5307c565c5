import type { editor } from 'monaco-editor/editor';
import { tokenColour } from '../ui';

type Token = `--${string}`;

const SYNTAX: Record<string, Token> = {
  '': '--text',
  comment: '--text-muted',
  keyword: '--accent',
  string: '--syntax-string',
  number: '--syntax-number',
};

const INTERFACE: Record<string, Token> = {
  'editor.background': '--surface',
  'editor.foreground': '--text',
  'editor.lineHighlightBackground': '--surface-sunken',
  'editor.lineHighlightBorder': '--surface-sunken',
  'editorLineNumber.foreground': '--text-muted',
  'editorLineNumber.activeForeground': '--text',
  'editorError.foreground': '--error',
  'editorWarning.foreground': '--warning',
  'editorWidget.background': '--surface',
  'editorWidget.border': '--border-strong',
  'editorHoverWidget.background': '--surface',
  'editorSuggestWidget.selectedBackground': '--accent-soft',
  'editorSuggestWidget.selectedForeground': '--text',
  'editorSuggestWidget.selectedIconForeground': '--text',
  'editorSuggestWidget.focusHighlightForeground': '--accent',
  'list.highlightForeground': '--accent',
  'menu.background': '--surface-sunken',
  'menu.foreground': '--text',
  'menu.border': '--border-strong',
  focusBorder: '--accent',
  // Brackets are not coloured by their depth.
  ...Object.fromEntries([1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, '--text'])),
};

export function themeFromTokens(theme: 'light' | 'dark'): editor.IStandaloneThemeData {
  return {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(SYNTAX).map(([token, colour]) => ({
      token,
      foreground: tokenColour(colour).slice(1),
    })),
    colors: Object.fromEntries(
      Object.entries(INTERFACE).map(([part, colour]) => [part, tokenColour(colour)]),
    ),
  };
}
