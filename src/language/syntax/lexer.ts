import * as problems from '../../diagnostics/catalogue/syntax';
import { fail, type Problem, type Span } from '../../diagnostics/diagnostic';
import { LIMITS } from '../limits';
import { readString } from './stringLiteral';
import { KEYWORDS, type Token } from './token';
import { plainFormOf, plainText, spellingOf } from './typography';

export type Warn = (problem: Problem, span: Span) => void;

// Unicode counts `·` and `ˆ` as parts of names, but whoever types them means an operator.
const NOT_ASCII = /[^\0-~]/;
const NAME = /(?!ˆ)[\p{XID_Start}_](?:(?![·ˆ\u200c])\p{XID_Continue})*/uy;
const NUMBER =
  /0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[-+−]?\d+)?/iy;
const OPERATOR =
  /\*\*=?|\/\/=?|>>>|<<=?|>>=?|<>|->|:=|&&|\|\||\.\.\.|[-+*/%@&|<>=!]=|[-+*/%@<>=&|^~.,:;()[\]{}]/y;
const STRING_PREFIX = /^(?:[rufb]|[fbu]r|r[fb])$/i;
const CONTINUATION = /\\[^\S\r\n]*(?:\r\n?|\n|$)/y;
const COMMENT = /#[^\r\n]*/y;
const CLOSING = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** The tokens of a whole file. Its first line sets the margin, so an indented paste reads as it should. */
export function tokenize(source: string, warn: Warn): Token[] {
  if (source.length > LIMITS.source) fail(problems.sourceTooLarge(LIMITS.source), { start: 0, end: 1 });
  return new Lexer(source, source.startsWith('\ufeff') ? 1 : 0, true, warn).run();
}

/** The tokens of one expression within a source. Line ends and indentation mean nothing there. */
export function tokenizeExpression(source: string, range: Span, warn: Warn): Token[] {
  return new Lexer(source.slice(0, range.end), range.start, false, warn).run();
}

class Lexer {
  private readonly tokens: Token[] = [];
  private readonly brackets: number[] = [];
  private readonly indents: number[] = [];
  /** Where the current line starts, until its first token is read. */
  private lineStart: number | undefined;

  constructor(
    private readonly source: string,
    private at: number,
    private readonly hasLines: boolean,
    private readonly warn: Warn,
  ) {
    this.lineStart = hasLines ? at : undefined;
  }

  run(): Token[] {
    while (this.at < this.source.length) if (!this.skipBlank()) this.readToken();
    const open = this.brackets.at(-1);
    if (open !== undefined) {
      const bracket = this.source[open];
      fail(problems.unclosedBracket(bracket, CLOSING.get(bracket) ?? ''), { start: open, end: open + 1 });
    }
    this.endLine();
    this.indents.slice(1).forEach(() => this.mark('dedent'));
    this.mark('end');
    return this.tokens;
  }

  /** Passes one piece of white space, a comment or a continuation, if one is next. */
  private skipBlank(): boolean {
    const character = this.source[this.at];
    const start = this.at;
    if (character === ' ' || '\t\f\v\x1a'.includes(character)) this.at++;
    else if (character === '#') this.at += this.match(COMMENT).length;
    else if (character === '\n' || character === '\r') {
      this.at++;
      this.endLine();
    } else if (character === '\\') {
      const span = { start, end: start + 1 };
      this.at += this.match(CONTINUATION).length || fail(problems.strayBackslash(span), span);
    } else if (character > '~' && plainFormOf(character)?.trim() === '') {
      while (plainFormOf(this.source[this.at])?.trim() === '') this.at++;
      this.reportTypography(start, plainText(this.source.slice(start, this.at)));
    }
    return this.at > start;
  }

  private endLine(): void {
    if (!this.hasLines || this.brackets.length > 0) return;
    if (this.lineStart === undefined) this.mark('newline');
    this.lineStart = this.at;
  }

  /** Adds a token without text just after the last one. */
  private mark(kind: 'newline' | 'dedent' | 'end'): void {
    const end = this.tokens.at(-1)?.end ?? this.at;
    this.tokens.push({ kind, start: end, end });
  }

  private readIndentation(lineStart: number): void {
    const { indents } = this;
    const margin = [...plainText(this.source.slice(lineStart, this.at))];
    const width = margin.reduce(
      (sum, blank) => (blank === '\t' ? sum + 8 - (sum % 8) : sum + Number(blank === ' ')),
      0,
    );
    const current = indents.at(-1);
    if (current !== undefined && width > current) {
      indents.push(width);
      const start = margin.includes('\t') ? lineStart : Math.min(lineStart + current, this.at);
      this.tokens.push({ kind: 'indent', start, end: this.at });
    }
    for (; indents.length > 1 && width < indents[indents.length - 1]; indents.pop()) this.mark('dedent');
    if (current === undefined || width < indents[0]) indents[0] = width;
    if (width !== indents.at(-1)) fail(problems.unevenIndent(), { start: lineStart, end: this.at });
  }

  private readToken(): void {
    if (this.lineStart !== undefined) this.readIndentation(this.lineStart);
    this.lineStart = undefined;
    if (this.isQuoteAt(this.at)) return this.readStringToken('');
    const name = this.match(NAME);
    if (name) return this.readName(name);
    const number = this.match(NUMBER);
    if (number) return this.readNumber(number);
    this.readOperator();
  }

  private isQuoteAt(at: number): boolean {
    const character = plainFormOf(this.source[at]) ?? this.source[at];
    return character === '"' || character === "'";
  }

  private readName(name: string): void {
    if (this.isQuoteAt(this.at + name.length) && STRING_PREFIX.test(name)) return this.readStringToken(name);
    const text = NOT_ASCII.test(name) ? name.normalize('NFKC') : name;
    const start = this.at;
    this.at += name.length;
    this.tokens.push({ kind: KEYWORDS.has(text) ? 'symbol' : 'name', text, start, end: this.at });
  }

  private readStringToken(prefix: string): void {
    const start = this.at;
    const { pieces, end } = readString(this.source, start, prefix);
    this.at = end;
    this.tokens.push({ kind: 'string', pieces, start, end });
    const quote = start + prefix.length;
    if (plainFormOf(this.source[quote]))
      this.reportTypography(quote, plainText(this.source.slice(quote, end)));
  }

  private readNumber(text: string): void {
    const span = { start: this.at, end: this.at + text.length };
    this.at = span.end;
    const digits = plainText(text).replaceAll('_', '');
    const refuse = (cure: string): never => fail(problems.invalidNumber(text.slice(0, 30), cure), span);
    if (/^j$/i.test(this.match(NAME)))
      fail(problems.unsupportedSyntax('A complex number', 'Forms are real.'), span);
    if (/^0+[1-9]\d*$/.test(digits)) refuse('Leave out the zeros in front.');
    if (digits.length > LIMITS.integerBits / 4) refuse('It passes the limit on digits.');
    if (text.includes('−')) this.warn(problems.typographicCharacter('−', span, digits), span);
    const isInteger = /^(\d+$|0[xob])/i.test(digits);
    this.tokens.push({
      kind: 'number',
      value: isInteger ? BigInt(digits) : Number(digits),
      start: span.start,
      end: span.end,
    });
  }

  private readOperator(): void {
    const start = this.at;
    // A typographic character may be half of an operator, as in `∗∗` and `−=`.
    const ahead = this.source.slice(start, start + 3);
    const plain = NOT_ASCII.test(ahead)
      ? [...ahead].map((each) => plainFormOf(each) || each).join('')
      : ahead;
    OPERATOR.lastIndex = 0;
    const text = OPERATOR.exec(plain)?.[0];
    if (text === undefined) {
      const character = String.fromCodePoint(this.source.codePointAt(start) ?? 0);
      const problem = problems.unexpectedCharacter(character, spellingOf(character));
      fail(problem, { start, end: start + character.length });
    }
    this.at += plainFormOf(ahead[0]) === text ? 1 : text.length;
    if (!ahead.startsWith(text)) this.reportTypography(start, text);
    this.tokens.push({ kind: 'symbol', text, start, end: this.at });
    if (this.brackets.length > LIMITS.nesting)
      fail(problems.nestedTooDeeply(LIMITS.nesting), { start, end: this.at });
    if (CLOSING.has(text)) this.brackets.push(start);
    else if (')]}'.includes(text)) this.closeBracket(text, { start, end: this.at });
  }

  private closeBracket(bracket: string, span: Span): void {
    const position = this.brackets.pop();
    const open = position === undefined ? undefined : this.source[position];
    if (!open || CLOSING.get(open) !== bracket) fail(problems.unmatchedBracket(bracket, open, span), span);
  }

  private reportTypography(start: number, replacement: string): void {
    const span = { start, end: this.at };
    const character = /[^ -~]/.exec(this.source.slice(start, this.at))?.[0] ?? '';
    this.warn(problems.typographicCharacter(character, span, replacement), span);
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    return pattern.test(this.source) ? this.source.slice(this.at, pattern.lastIndex) : '';
  }
}
