import type { languages } from 'monaco-editor/editor';
import { monaco } from '../monaco/monaco';
import { rangeOf } from '../monaco/rangeOf';
import { askCompiler } from './askCompiler';
import { diagnosticsTouching } from './sourceModel';

const { CompletionItemKind } = monaco.languages;

const ICONS = {
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.Constant,
  variable: CompletionItemKind.Variable,
  attribute: CompletionItemKind.Field,
  keyword: CompletionItemKind.Keyword,
  string: CompletionItemKind.EnumMember,
};

/** Monaco gets plain text, never Markdown, in which a user's string could become a link. */
const plain = (prose: string): string => prose.replaceAll('`', '');

monaco.languages.registerCompletionItemProvider('python', {
  triggerCharacters: ['.', '"', "'"],
  async provideCompletionItems(model, position) {
    const completions = await askCompiler((api) => api.complete, model.getOffsetAt(position));
    if (!completions) return undefined;
    const range = rangeOf(model, completions.span);
    const suggestions = completions.items.map(({ label, kind, detail, documentation }) => ({
      label,
      insertText: label,
      kind: ICONS[kind],
      detail,
      documentation: documentation && plain(documentation),
      range,
    }));
    return { suggestions };
  },
});

monaco.languages.registerSignatureHelpProvider('python', {
  signatureHelpTriggerCharacters: ['(', ','],
  signatureHelpRetriggerCharacters: [')'],
  async provideSignatureHelp(model, position) {
    const help = await askCompiler((api) => api.signatureHelp, model.getOffsetAt(position));
    if (!help) return undefined;
    const signature = {
      label: help.signature,
      documentation: help.summary && plain(help.summary),
      parameters: help.parameters.map((label) => ({ label })),
    };
    return {
      value: { signatures: [signature], activeSignature: 0, activeParameter: help.active },
      dispose() {},
    };
  },
});

monaco.languages.registerCodeActionProvider('python', {
  provideCodeActions(model, range) {
    const span = {
      start: model.getOffsetAt(range.getStartPosition()),
      end: model.getOffsetAt(range.getEndPosition()),
    };
    const fixes = diagnosticsTouching(span).flatMap((diagnostic) => diagnostic.fixes ?? []);
    const actions = fixes.map((fix): languages.CodeAction => {
      const textEdit = { range: rangeOf(model, fix.span), text: fix.replacement };
      const edits = [{ resource: model.uri, versionId: model.getVersionId(), textEdit }];
      return { title: plain(fix.title), kind: 'quickfix', edit: { edits } };
    });
    return { actions, dispose() {} };
  },
});
