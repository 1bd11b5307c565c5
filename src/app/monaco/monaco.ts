import './monaco.css';
import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/parameterHints/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/cpp/register';
import 'monaco-editor/languages/definitions/python/register';
import 'monaco-editor/languages/definitions/wgsl/register';
import { useAppearance } from '../appearance';
import { themeFromTokens } from './theme';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

function applyTheme(): void {
  monaco.editor.defineTheme('playground', themeFromTokens(useAppearance.getState().theme));
  monaco.editor.setTheme('playground');
}

applyTheme();
useAppearance.subscribe(applyTheme);

/** The editor, with only the features that the page uses, in the page's own colours. */
export { monaco };
