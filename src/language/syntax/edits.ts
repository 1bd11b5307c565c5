import type { Fix, Span } from '../../diagnostics/diagnostic';

// Quick fixes that need more of the text than the span of their error.

export function lineStart(source: string, offset: number): number {
  return 1 + Math.max(source.lastIndexOf('\n', offset - 1), source.lastIndexOf('\r', offset - 1));
}

/** Removes the line around a span, with those that its brackets hold open. A block might be left empty, so not there. */
export function removal(source: string, span: Span): Fix[] | undefined {
  const start = lineStart(source, span.start);
  const end = endOutsideBrackets(source, start, '\n');
  const isWhole = !/^[ \t]/.test(source[start]) && !/:\s*$/.test(source.slice(start, end).slice(-100));
  return isWhole ? [{ title: 'Remove this line', span: { start, end }, replacement: '' }] : undefined;
}

/** From the start of a dotted name to the bracket that closes its call, if it is called. */
export function callAround(source: string, name: Span): Span | undefined {
  const end = endOutsideBrackets(source, name.end, ')\n');
  const isCalled = /^[\w.]*\(/.test(source.slice(name.end, name.end + 100));
  return isCalled && source[end - 1] === ')' ? { start: name.start, end } : undefined;
}

/** Adds a line above the first, as indented as that is. */
export function lineAtTop(source: string, line: string): Fix[] {
  const [before, margin] = /^\ufeff?([ \t]*)/.exec(source) ?? ['', ''];
  const span = { start: before.length, end: before.length };
  return [{ title: `Add ${line}`, span, replacement: `${line}\n${margin}` }];
}

/** Just past the first of some characters that lies outside brackets, or else the end of the source. */
function endOutsideBrackets(source: string, start: number, characters: string): number {
  for (let [at, depth] = [start, 0]; at < source.length; at++) {
    depth += Number('([{'.includes(source[at])) - Number(')]}'.includes(source[at]));
    if (depth <= 0 && characters.includes(source[at]) && source[at - 1] !== '\\') return at + 1;
  }
  return source.length;
}
