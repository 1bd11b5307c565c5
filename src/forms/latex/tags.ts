import type { Span } from '../../diagnostics/diagnostic';

/** Marks mathematics with the source that it comes from. KaTeX turns that into `data-span="12-30"`. */
export function tagged(text: string, span?: Span): string {
  return span ? `\\htmlData{span=${span.start}-${span.end}}{${text}}` : text;
}

/** Takes the marks off again, for LaTeX that is to be pasted into a document. */
export function untagged(text: string): string {
  const isTag: boolean[] = [];
  return text.replace(/\\htmlData\{span=\d+-\d+\}\{|\\.|[{}]/g, (token) => {
    if (token === '}') return isTag.pop() ? '' : token;
    const opensTag = token.startsWith('\\htmlData');
    if (opensTag || token === '{') isTag.push(opensTag);
    return opensTag ? '' : token;
  });
}
