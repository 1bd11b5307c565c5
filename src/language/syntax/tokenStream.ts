import * as problems from '../../diagnostics/catalogue/syntax';
import { fail, type Span } from '../../diagnostics/diagnostic';
import { excerpt } from '../excerpt';
import { LIMITS } from '../limits';
import { tokenizeExpression, type Warn } from './lexer';
import { KEYWORDS, type Token, UNSUPPORTED_KEYWORDS } from './token';

/** Symbols of Python, or of languages near it, with what to write in their place. */
const UNSUPPORTED_SYMBOLS = new Map([
  ['&&', 'Write `and`, or `And(p, q)` for conditions in a form.'],
  ['|', 'An absolute value is `abs(f)`.'],
  ['||', 'Write `or`, or `Or(p, q)` for conditions in a form.'],
  ['<>', 'Write `!=`.'],
  ['>>>', 'Remove the prompts that were copied with the code.'],
  [':=', 'Assign with `=`, on a line of its own.'],
  ['...', 'Write out what the dots stand for.'],
]);

/** A position in the tokens, and the errors for finding the wrong one there. */
export class TokenStream {
  private position = 0;

  constructor(
    readonly source: string,
    private readonly tokens: readonly Token[],
    private readonly warn: Warn,
    public depth = 0,
  ) {}

  /** The tokens of an expression that stands within a string. */
  within(range: Span): TokenStream {
    return new TokenStream(
      this.source,
      tokenizeExpression(this.source, range, this.warn),
      this.warn,
      this.depth,
    );
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.max(0, Math.min(this.position + ahead, this.tokens.length - 1))];
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** The text of a token that is an operator, a bracket or a keyword; otherwise empty. */
  symbol(ahead = 0): string {
    const token = this.peek(ahead);
    return token.kind === 'symbol' ? token.text : '';
  }

  accept(symbol: string): boolean {
    if (this.symbol() !== symbol) return false;
    this.position++;
    return true;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.refuse(`\`${symbol}\``);
  }

  expectName(): string {
    const token = this.peek();
    if (KEYWORDS.has(this.symbol())) fail(problems.reservedWord(this.symbol(), spanOf(token)), spanOf(token));
    if (token.kind !== 'name') return this.refuse('a name');
    this.position++;
    return token.text;
  }

  /** From a position to the end of the last token read. */
  spanFrom(start: number): Span {
    return { start, end: this.peek(-1).end };
  }

  /** Goes a level deeper. The caller restores `depth` when it has read what is nested. */
  descend(): void {
    if (++this.depth > LIMITS.nesting) fail(problems.nestedTooDeeply(LIMITS.nesting), spanOf(this.peek()));
  }

  nested<T>(read: () => T): T {
    this.descend();
    const result = read();
    this.depth--;
    return result;
  }

  /** Fails at the next token, with the likeliest reason why it is not the expected one. */
  refuse(expected: string): never {
    const [previous, token, symbol] = [this.peek(-1), this.peek(), this.symbol()];
    const span = spanOf(token);
    if (symbol === '^') fail(problems.caretIsNoPower(span), span);
    if (UNSUPPORTED_KEYWORDS.has(symbol) || UNSUPPORTED_SYMBOLS.has(symbol)) {
      fail(
        problems.unsupportedSyntax(
          symbol === '|' ? 'A bar around a value' : `\`${symbol}\``,
          UNSUPPORTED_SYMBOLS.get(symbol),
        ),
        span,
      );
    }
    const endsOperand = isOperand(previous) || [')', ']'].includes(this.symbol(-1));
    if (previous !== token && endsOperand && isOperand(token) && expected !== '`in`') {
      const [left, right] = [previous, token].map((side) => excerpt(this.source, side));
      const gap = { start: previous.end, end: token.start };
      fail(problems.missingOperator(left, right, gap, /[)\]}]/.test(expected)), span);
    }
    if (span.end > span.start && token.kind !== 'indent') {
      const cure = symbol === '=' ? 'To compare two values, write `==`.' : undefined;
      fail(problems.unexpectedToken(`\`${excerpt(this.source, span)}\``, expected, cure), span);
    }
    const isUnfinished = /^[-+*/]+$/.test(this.symbol(-1));
    const cure = isUnfinished
      ? 'Finish the expression, or end the line with `\\` to continue it.'
      : undefined;
    fail(problems.unexpectedToken('the end of the line', expected, cure), spanOf(previous));
  }
}

function isOperand(token: Token): boolean {
  return token.kind === 'name' || token.kind === 'number' || token.kind === 'string';
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}
