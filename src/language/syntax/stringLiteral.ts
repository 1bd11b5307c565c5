import { invalidString, unclosedString } from '../../diagnostics/catalogue/syntax';
import { fail, type Span } from '../../diagnostics/diagnostic';
import type { RawField, RawPiece } from './token';
import { plainFormOf } from './typography';

interface StringLiteral {
  readonly pieces: readonly RawPiece[];
  readonly end: number;
}

const ESCAPES = new Map(
  [...'\\\'"abfnrtv\n'].map((letter, index) => [letter, '\\\'"\x07\b\f\n\r\t\v'.charAt(index)]),
);
const ESCAPE = /\\([0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g;

/** Reads the string whose prefix, such as `f` or none, starts at `start`. */
export function readString(source: string, start: number, prefix: string): StringLiteral {
  const opening = start + prefix.length;
  const first = source[opening];
  const quote = plainFormOf(first) ?? first;
  const width = source.startsWith(first.repeat(3), opening) ? 3 : 1;
  // A plain quote may hold curly ones as text; a curly quote is closed by either kind.
  const isQuote = (at: number): boolean =>
    source[at] === quote || (first !== quote && plainFormOf(source[at]) === quote);
  let end = opening + width;
  while (!(isQuote(end) && (width === 1 || (isQuote(end + 1) && isQuote(end + 2))))) {
    if (end >= source.length || (width === 1 && '\r\n'.includes(source[end]))) {
      fail(unclosedString(quote.repeat(width)), { start, end: width === 1 ? end : opening + width });
    }
    end += source[end] !== '\\' ? 1 : source.startsWith('\r\n', end + 1) ? 3 : 2;
  }
  const body = { start: opening + width, end };
  const isRaw = /r/i.test(prefix);
  const pieces = /f/i.test(prefix) ? splitFields(source, body, isRaw, 0) : [textOf(source, body, isRaw)];
  return { pieces, end: end + width };
}

function textOf(source: string, span: Span, isRaw: boolean): string {
  const text = source.slice(span.start, span.end).replace(/\r\n?/g, '\n');
  if (isRaw) return text;
  return text.replace(ESCAPE, (whole, escape: string) => {
    if (/^[0-7]/.test(escape)) return String.fromCodePoint(parseInt(escape, 8));
    if (escape.length === 1) return ESCAPES.get(escape) ?? whole;
    const code = parseInt(escape.slice(1), 16);
    return code <= 0x10ffff
      ? String.fromCodePoint(code)
      : fail(invalidString('an escape past Unicode'), span);
  });
}

/** Splits the body of an f-string, or the format of one of its fields, into text and fields. */
function splitFields(source: string, body: Span, isRaw: boolean, depth: number): RawPiece[] {
  const pieces: RawPiece[] = [];
  let textStart = body.start;
  for (let at = body.start; at < body.end; at++) {
    const brace = source[at];
    if (brace !== '{' && brace !== '}') continue;
    pieces.push(textOf(source, { start: textStart, end: at }, isRaw));
    if (depth === 0 && source[at + 1] === brace) {
      pieces.push(brace);
      at++;
    } else {
      if (brace === '}' || depth > 1) fail(invalidString(`a stray \`${brace}\``), { start: at, end: at + 1 });
      const end = findOutsideBrackets(source, { start: at + 1, end: body.end }, /\}/y);
      if (end === body.end) fail(invalidString('a `{` that is never closed'), { start: at, end: at + 1 });
      pieces.push(...readField(source, { start: at + 1, end }, isRaw, depth));
      at = end;
    }
    textStart = at + 1;
  }
  return [...pieces, textOf(source, { start: textStart, end: body.end }, isRaw)];
}

/** A field is `expression[=][!conversion][:format]`; with `=` it also shows its own text. */
function readField(source: string, inside: Span, isRaw: boolean, depth: number): RawPiece[] {
  const colon = findOutsideBrackets(source, inside, /:/y);
  const bang = findOutsideBrackets(source, { start: inside.start, end: colon }, /![rsa][:}]/y);
  const text = source.slice(inside.start, bang);
  const trimmed = text.trimEnd();
  const isEchoed = trimmed.endsWith('=');
  const hasFormat = colon < inside.end;
  const field: RawField = {
    expression: { start: inside.start, end: isEchoed ? inside.start + trimmed.length - 1 : bang },
    conversion: bang < colon ? source[bang + 1] : isEchoed && !hasFormat ? 'r' : undefined,
    format: hasFormat ? splitFields(source, { start: colon + 1, end: inside.end }, isRaw, depth + 1) : [],
  };
  return isEchoed ? [text, field] : [field];
}

/** Where a sticky pattern first matches outside brackets and quotes, or else the end of the range. */
function findOutsideBrackets(source: string, range: Span, pattern: RegExp): number {
  let [depth, quote] = [0, ''];
  for (let at = range.start; at < range.end; at++) {
    const character = source[at];
    pattern.lastIndex = at;
    if (quote) quote = character === quote ? '' : quote;
    else if (depth === 0 && pattern.test(source)) return at;
    else if ('\'"'.includes(character)) quote = character;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
  }
  return range.end;
}
