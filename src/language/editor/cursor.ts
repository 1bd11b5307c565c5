import type { Span } from '../../diagnostics/diagnostic';

/** The argument of a call in which the cursor stands. */
export interface OpenCall {
  /** The dotted name before the bracket. */
  readonly callee: string;
  readonly position: number;
  readonly keyword?: string;
}

/** What surrounds a position. It is found without parsing, since text that is being typed seldom parses. */
export interface Cursor {
  readonly isInComment: boolean;
  /** What lies between the quotes, if the position is in a string. */
  readonly string?: Span;
  /** The name that the position touches; empty if there is none. */
  readonly word: Span;
  /** Innermost last. */
  readonly calls: readonly OpenCall[];
}

const LANDMARK = /#[^\r\n]*|("""|''')[^]*?(?:\1|$)|(["'])(?:\\[^]|(?!\2)[^\\\r\n]){0,10000}\2?|[()[\]{},]/g;
const NAME_START = /\p{XID_Continue}*$/u;
const DOTTED_NAME = /[\p{XID_Continue}.]*$/u;
/** No name is longer. */
const REACH = 200;

export function cursorAt(source: string, offset: number): Cursor {
  const brackets: { at: number; position: number; argument: number }[] = [];
  let [isInComment, string] = [false, undefined as Span | undefined];
  for (const match of source.matchAll(LANDMARK)) {
    const [{ index: start, 0: text }, quote] = [match, match[1] ?? match[2]];
    const [end, open] = [start + text.length, brackets.at(-1)];
    if (start >= offset) break;
    if (quote) {
      const inside = {
        start: start + quote.length,
        end: text.length > 1 && text.endsWith(quote) ? end - quote.length : end,
      };
      if (offset <= inside.end) string = inside;
    } else if (text[0] === '#') isInComment = offset <= end;
    else if ('([{'.includes(text)) brackets.push({ at: start, position: 0, argument: end });
    else if (text !== ',') brackets.pop();
    else if (open) Object.assign(open, { position: open.position + 1, argument: end });
  }
  const calls = brackets.slice(-20).flatMap(({ at, position, argument }) => {
    const callee = source[at] === '(' ? dottedNameBefore(source, at) : '';
    const keyword = /^\s*(\w+)\s*=(?!=)/.exec(source.slice(argument, argument + REACH))?.[1];
    return callee ? [{ callee, position, keyword }] : [];
  });
  return { isInComment, string, word: wordAt(source, offset), calls };
}

/** Such as `basix.ufl.element`. It starts with a dot if what owns it is no name, as in `grad(v).dx`. */
export function dottedNameBefore(source: string, end: number): string {
  return DOTTED_NAME.exec(source.slice(Math.max(0, end - REACH), end))?.[0] ?? '';
}

function wordAt(source: string, offset: number): Span {
  const before = NAME_START.exec(source.slice(Math.max(0, offset - REACH), offset))?.[0] ?? '';
  const after = /^\p{XID_Continue}*/u.exec(source.slice(offset, offset + REACH))?.[0] ?? '';
  return { start: offset - before.length, end: offset + after.length };
}
