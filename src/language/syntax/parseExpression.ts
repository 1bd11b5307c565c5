import { reservedWord } from '../../diagnostics/catalogue/syntax';
import { fail } from '../../diagnostics/diagnostic';
import { parseParameters } from './parseParameters';
import { parsePrimary } from './parsePrimary';
import { spanOf, type TokenStream } from './tokenStream';
import type { BinaryOperator, ComparisonOperator, Expression, Link } from './tree';

// One function for each level of precedence, loosest first.

type Parse = (tokens: TokenStream) => Expression;

const STARTING_SYMBOLS = new Set('( [ { + - * not lambda None True False'.split(' '));
const SUM_OPERATORS: readonly BinaryOperator[] = ['+', '-'];
const PRODUCT_OPERATORS: readonly BinaryOperator[] = ['*', '/', '//', '%', '@'];
const POWER_OPERATORS: readonly BinaryOperator[] = ['**'];
const COMPARISONS: readonly ComparisonOperator[] = ['<', '<=', '>', '>=', '==', '!=', 'in'];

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

export function parseStarred(tokens: TokenStream, parseOperand: Parse = parseExpression): Expression {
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
  const parameters = parseParameters(tokens, ':');
  const value = parseExpression(tokens);
  const body = [{ kind: 'return', value, span: value.span } as const];
  const definition = { name: 'lambda', parameters, body, locals: new Set<string>() };
  return { kind: 'lambda', definition, span: tokens.spanFrom(keyword.start) };
}

function parseConditional(tokens: TokenStream): Expression {
  const ifTrue = parseOr(tokens);
  if (!tokens.accept('if')) return ifTrue;
  const condition = parseOr(tokens);
  tokens.expect('else');
  const ifFalse = parseExpression(tokens);
  return { kind: 'conditional', condition, ifTrue, ifFalse, span: tokens.spanFrom(ifTrue.span.start) };
}

export function parseOr(tokens: TokenStream): Expression {
  return parseLogical(tokens, 'or', parseAnd);
}

function parseAnd(tokens: TokenStream): Expression {
  return parseLogical(tokens, 'and', parseNot);
}

function parseLogical(tokens: TokenStream, kind: 'and' | 'or', parseOperand: Parse): Expression {
  const first = parseOperand(tokens);
  if (tokens.symbol() !== kind) return first;
  const items = [first];
  while (tokens.accept(kind)) items.push(parseOperand(tokens));
  return { kind, items, span: tokens.spanFrom(first.span.start) };
}

function parseNot(tokens: TokenStream): Expression {
  const { start } = tokens.peek();
  if (!tokens.accept('not')) return parseComparison(tokens);
  return { kind: 'not', operand: tokens.nested(() => parseNot(tokens)), span: tokens.spanFrom(start) };
}

function parseComparison(tokens: TokenStream): Expression {
  const first = parseSum(tokens);
  const links = parseLinks(tokens, first, acceptComparison, parseSum);
  return links.length === 0
    ? first
    : { kind: 'comparison', first, links, span: tokens.spanFrom(first.span.start) };
}

function acceptComparison(tokens: TokenStream): ComparisonOperator | undefined {
  if (tokens.accept('is')) return tokens.accept('not') ? 'is not' : 'is';
  if (!tokens.accept('not')) return acceptOneOf(tokens, COMPARISONS);
  tokens.expect('in');
  return 'not in';
}

export function parseSum(tokens: TokenStream): Expression {
  return parseChain(tokens, SUM_OPERATORS, parseProduct, parseProduct);
}

function parseProduct(tokens: TokenStream): Expression {
  return parseChain(tokens, PRODUCT_OPERATORS, parseSigned, parseSigned);
}

function parseSigned(tokens: TokenStream): Expression {
  const operator = tokens.symbol();
  if (operator !== '+' && operator !== '-')
    return parseChain(tokens, POWER_OPERATORS, parsePrimary, parseNestedSigned);
  const { start } = tokens.next();
  const operand = parseNestedSigned(tokens);
  return { kind: 'sign', operator, operand, span: tokens.spanFrom(start), operands: [operand.span] };
}

function parseNestedSigned(tokens: TokenStream): Expression {
  return tokens.nested(() => parseSigned(tokens));
}

function parseChain(
  tokens: TokenStream,
  operators: readonly BinaryOperator[],
  parseFirst: Parse,
  parseOperand: Parse,
): Expression {
  const first = parseFirst(tokens);
  if (!operators.includes(tokens.symbol() as BinaryOperator)) return first;
  const links = parseLinks(tokens, first, () => acceptOneOf(tokens, operators), parseOperand);
  return { kind: 'chain', first, links, span: tokens.spanFrom(first.span.start) };
}

function parseLinks<Operator>(
  tokens: TokenStream,
  first: Expression,
  acceptOperator: (tokens: TokenStream) => Operator | undefined,
  parseOperand: Parse,
): Link<Operator>[] {
  const links: Link<Operator>[] = [];
  for (let operator = acceptOperator(tokens); operator; operator = acceptOperator(tokens)) {
    const left = (links.at(-1) ?? first).span;
    const operand = parseOperand(tokens);
    links.push({ operator, operand, span: tokens.spanFrom(left.start), operands: [left, operand.span] });
  }
  return links;
}

function acceptOneOf<Operator extends string>(
  tokens: TokenStream,
  operators: readonly Operator[],
): Operator | undefined {
  const symbol = tokens.symbol() as Operator;
  return operators.includes(symbol) && tokens.accept(symbol) ? symbol : undefined;
}
