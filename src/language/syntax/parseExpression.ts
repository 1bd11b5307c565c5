import { invalidParameters, reservedWord } from '../../diagnostics/catalogue/syntax';
import { fail, type Span } from '../../diagnostics/diagnostic';
import { operatorParsers, type Parse } from './parseOperators';
import { parseParameters } from './parseParameters';
import { namesBoundBy } from './targets';
import type { RawPiece } from './token';
import { spanOf, type TokenStream } from './tokenStream';
import type { Argument, Clause, Expression, Piece } from './tree';

const { parseOr, parseSum } = operatorParsers(parsePrimary);

const CONSTANTS = new Map([
  ['None', null],
  ['True', true],
  ['False', false],
]);

const STARTING_SYMBOLS = new Set('( [ { + - ~ * not lambda None True False'.split(' '));

export function startsExpression(tokens: TokenStream): boolean {
  const { kind } = tokens.peek();
  return kind === 'name' || kind === 'number' || kind === 'string' || STARTING_SYMBOLS.has(tokens.symbol());
}

/** One item, or a tuple without parentheses. */
export function parseItems(tokens: TokenStream, parseItem: Parse = parseStarred): Expression {
  const first = parseItem(tokens);
  if (tokens.symbol() !== ',') return first;
  const items = [first];
  while (tokens.accept(',') && (startsExpression(tokens) || tokens.symbol() === ':'))
    items.push(parseItem(tokens));
  return { kind: 'tuple', items, span: tokens.spanFrom(first.span.start) };
}

function parseStarred(tokens: TokenStream, parseOperand: Parse = parseExpression): Expression {
  const { start } = tokens.peek();
  if (!tokens.accept('*')) return parseOperand(tokens);
  return { kind: 'starred', operand: parseSum(tokens), span: tokens.spanFrom(start) };
}

export function parseExpression(tokens: TokenStream): Expression {
  return tokens.nested(() => (tokens.symbol() === 'lambda' ? parseLambda(tokens) : parseConditional(tokens)));
}

function parseLambda(tokens: TokenStream): Expression {
  const keyword = spanOf(tokens.next());
  // In elasticity, `lambda*tr(e)` is a Lamé parameter far more often than it is a function.
  const named = tokens.symbol() === '*' ? 1 : 0;
  const startsParameter =
    tokens.peek(named).kind === 'name' && [':', ',', '='].includes(tokens.symbol(named + 1));
  if (!startsParameter && tokens.symbol() !== ':') fail(reservedWord('lambda', keyword), keyword);
  const parameters = parseParameters(tokens, ':', parseExpression);
  const value = parseExpression(tokens);
  const body = [{ kind: 'return', value, span: value.span } as const];
  const definition = { name: 'lambda', parameters, body, locals: new Set<string>() };
  return { kind: 'lambda', definition, value, span: tokens.spanFrom(keyword.start) };
}

function parseConditional(tokens: TokenStream): Expression {
  const ifTrue = parseOr(tokens);
  if (!tokens.accept('if')) return ifTrue;
  const condition = parseOr(tokens);
  tokens.expect('else');
  const ifFalse = parseExpression(tokens);
  return { kind: 'conditional', condition, ifTrue, ifFalse, span: tokens.spanFrom(ifTrue.span.start) };
}

/** One expression, and nothing after it. */
export function parseLoneExpression(tokens: TokenStream): Expression {
  const expression = parseItems(tokens);
  if (tokens.peek().kind !== 'end') tokens.refuse('the end of the expression');
  return expression;
}

/** An atom with the calls, subscripts and attributes that follow it. */
function parsePrimary(tokens: TokenStream): Expression {
  const { depth } = tokens;
  let expression = parseAtom(tokens);
  for (; ; tokens.descend()) {
    if (tokens.accept('(')) expression = parseCall(tokens, expression);
    else if (tokens.accept('[')) expression = parseSubscript(tokens, expression);
    else if (tokens.accept('.')) expression = parseAttribute(tokens, expression);
    else break;
  }
  tokens.depth = depth;
  return expression;
}

function parseAtom(tokens: TokenStream): Expression {
  const token = tokens.peek();
  if (token.kind === 'name') return { kind: 'name', name: token.text, span: spanOf(tokens.next()) };
  if (token.kind === 'number') return { kind: 'literal', value: token.value, span: spanOf(tokens.next()) };
  if (token.kind === 'string') return parseStrings(tokens);
  const value = CONSTANTS.get(tokens.symbol());
  if (value !== undefined) return { kind: 'literal', value, span: spanOf(tokens.next()) };
  if (tokens.accept('(')) return parseSequence(tokens, 'tuple', token.start);
  if (tokens.accept('[')) return parseSequence(tokens, 'list', token.start);
  if (tokens.accept('{')) return parseBraces(tokens, token.start);
  if (tokens.symbol() === 'lambda') return parseExpression(tokens);
  return tokens.refuse('a name, a number or a bracket');
}

/** Strings side by side are one string. */
function parseStrings(tokens: TokenStream): Expression {
  const { start } = tokens.peek();
  const parsePiece = (piece: RawPiece): Piece =>
    typeof piece === 'string'
      ? piece
      : {
          expression: parseLoneExpression(tokens.within(piece.expression)),
          conversion: piece.conversion,
          format: piece.format.map(parsePiece),
        };
  const pieces: Piece[] = [];
  for (let token = tokens.peek(); token.kind === 'string'; token = tokens.peek()) {
    for (const piece of token.pieces) pieces.push(parsePiece(piece));
    tokens.next();
  }
  const span = tokens.spanFrom(start);
  if (pieces.some((piece) => typeof piece !== 'string')) return { kind: 'f-string', pieces, span };
  return { kind: 'literal', value: pieces.join(''), span };
}

/** Reads items between commas, up to and including the closing bracket. */
function parseUntil<T>(tokens: TokenStream, closing: string, parseItem: (index: number) => T): T[] {
  const items: T[] = [];
  while (!tokens.accept(closing)) {
    items.push(parseItem(items.length));
    if (tokens.symbol() !== closing && !tokens.accept(',')) tokens.refuse(`\`,\` or \`${closing}\``);
  }
  return items;
}

function parseSequence(tokens: TokenStream, kind: 'list' | 'tuple', start: number): Expression {
  const closing = kind === 'list' ? ']' : ')';
  let clauses: Clause[] = [];
  const items = parseUntil(tokens, closing, (index) => {
    const item = parseStarred(tokens);
    if (index === 0) clauses = parseClauses(tokens, closing);
    return item;
  });
  const span = tokens.spanFrom(start);
  if (clauses.length > 0) {
    return {
      kind: 'comprehension',
      result: kind === 'list' ? kind : 'generator',
      element: items[0],
      clauses,
      span,
    };
  }
  const isGroup = kind === 'tuple' && items.length === 1 && tokens.symbol(-2) !== ',';
  return isGroup ? { kind: 'group', operand: items[0], span } : { kind, items, span };
}

/** A dict or, if its first item has no colon, a set. */
function parseBraces(tokens: TokenStream, start: number): Expression {
  let clauses: Clause[] = [];
  let isSet = false;
  const entries = parseUntil(tokens, '}', (index) => {
    const key = parseExpression(tokens);
    if (index === 0) isSet = tokens.symbol() !== ':';
    if (!isSet) tokens.expect(':');
    const value = isSet ? key : parseExpression(tokens);
    if (index === 0) clauses = parseClauses(tokens, '}');
    return [key, value] as const;
  });
  const span = tokens.spanFrom(start);
  if (clauses.length === 0)
    return isSet
      ? { kind: 'set', items: entries.map(([key]) => key), span }
      : { kind: 'dict', entries, span };
  const element: Expression = isSet ? entries[0][0] : { kind: 'tuple', items: entries[0], span };
  return { kind: 'comprehension', result: isSet ? 'set' : 'dict', element, clauses, span };
}

/** What stands between `for` and `in`. */
export function parseLoopTarget(tokens: TokenStream): Expression {
  const target = parseItems(tokens, () => parseStarred(tokens, parseSum));
  namesBoundBy(target, tokens.source);
  tokens.expect('in');
  return target;
}

/** The clauses of a comprehension, if there are any. Only its closing bracket may follow them. */
function parseClauses(tokens: TokenStream, closing: string): Clause[] {
  const { depth } = tokens;
  const clauses: Clause[] = [];
  while (tokens.accept('for')) {
    tokens.descend();
    const [target, iterable] = [parseLoopTarget(tokens), parseOr(tokens)];
    const conditions: Expression[] = [];
    while (tokens.accept('if')) conditions.push(parseOr(tokens));
    clauses.push({ target, iterable, conditions });
  }
  if (clauses.length > 0 && tokens.symbol() !== closing) tokens.refuse(`\`${closing}\``);
  tokens.depth = depth;
  return clauses;
}

function parseCall(tokens: TokenStream, callee: Expression): Expression {
  const keywords = new Map<string, Span>();
  const all = parseUntil(tokens, ')', (): Argument => {
    const { start } = tokens.peek();
    const argument = parseArgument(tokens);
    const { keyword, value } = argument;
    if (keyword === undefined && keywords.size > 0 && value.kind !== 'starred') {
      fail(invalidParameters('An argument without a name follows one with a name'), value.span);
    }
    if (keyword && keyword !== '**' && keywords.has(keyword)) {
      fail(invalidParameters(`\`${keyword}\` is given twice`), tokens.spanFrom(start));
    }
    if (keyword) keywords.set(keyword, value.span);
    return argument;
  });
  const positional = all.filter(({ keyword }) => keyword === undefined).map(({ value }) => value);
  const operands = positional.some(({ kind }) => kind === 'starred')
    ? []
    : positional.map(({ span }) => span);
  const span = tokens.spanFrom(callee.span.start);
  return { kind: 'call', callee, arguments: all, span, operands, keywords, calleeSpan: callee.span };
}

function parseArgument(tokens: TokenStream): Argument {
  if (tokens.accept('**')) return { keyword: '**', value: parseExpression(tokens) };
  if (tokens.symbol(1) === '=') {
    const keyword = tokens.expectName();
    tokens.next();
    return { keyword, value: parseExpression(tokens) };
  }
  const element = parseStarred(tokens);
  const clauses = parseClauses(tokens, ')');
  if (clauses.length === 0) return { value: element };
  const span = tokens.spanFrom(element.span.start);
  return { value: { kind: 'comprehension', result: 'generator', element, clauses, span } };
}

function parseSubscript(tokens: TokenStream, owner: Expression): Expression {
  const key = parseItems(tokens, parseSlice);
  tokens.expect(']');
  return {
    kind: 'subscript',
    owner,
    key,
    span: tokens.spanFrom(owner.span.start),
    operands: [owner.span, key.span],
  };
}

function parseSlice(tokens: TokenStream): Expression {
  const { start } = tokens.peek();
  const first = tokens.symbol() === ':' ? undefined : parseExpression(tokens);
  if (first && tokens.symbol() !== ':') return first;
  const bounds = [first];
  while (bounds.length < 3 && tokens.accept(':')) {
    bounds.push(startsExpression(tokens) ? parseExpression(tokens) : undefined);
  }
  return { kind: 'slice', bounds, span: tokens.spanFrom(start) };
}

function parseAttribute(tokens: TokenStream, owner: Expression): Expression {
  const nameSpan = spanOf(tokens.peek());
  const name = tokens.expectName();
  return {
    kind: 'attribute',
    owner,
    name,
    nameSpan,
    span: tokens.spanFrom(owner.span.start),
    operands: [owner.span],
  };
}
