import type { TokenStream } from './tokenStream';
import type {
  BinaryOperator,
  BitOperator,
  ChainOperator,
  ComparisonOperator,
  Expression,
  Link,
} from './tree';

export type Parse = (tokens: TokenStream) => Expression;

const SHIFT_OPERATORS: readonly BitOperator[] = ['<<', '>>'];
const SUM_OPERATORS: readonly BinaryOperator[] = ['+', '-'];
const PRODUCT_OPERATORS: readonly BinaryOperator[] = ['*', '/', '//', '%', '@'];
const POWER_OPERATORS: readonly BinaryOperator[] = ['**'];
const COMPARISONS: readonly ComparisonOperator[] = ['<', '<=', '>', '>=', '==', '!=', 'in'];

/** The operators between primaries: one function for each level of precedence, loosest first. */
export function operatorParsers(parsePrimary: Parse): { parseOr: Parse; parseSum: Parse } {
  function parseOr(tokens: TokenStream): Expression {
    return parseLogical(tokens, 'or', parseAnd);
  }

  function parseAnd(tokens: TokenStream): Expression {
    return parseLogical(tokens, 'and', parseNot);
  }

  function parseNot(tokens: TokenStream): Expression {
    const { start } = tokens.peek();
    if (!tokens.accept('not')) return parseComparison(tokens);
    return { kind: 'not', operand: tokens.nested(() => parseNot(tokens)), span: tokens.spanFrom(start) };
  }

  function parseComparison(tokens: TokenStream): Expression {
    const first = parseUnion(tokens);
    const links = parseLinks(tokens, first, acceptComparison, parseUnion);
    return links.length === 0
      ? first
      : { kind: 'comparison', first, links, span: tokens.spanFrom(first.span.start) };
  }

  function parseUnion(tokens: TokenStream): Expression {
    return parseChain(tokens, ['|'], parseIntersection, parseIntersection);
  }

  function parseIntersection(tokens: TokenStream): Expression {
    return parseChain(tokens, ['&'], parseShift, parseShift);
  }

  function parseShift(tokens: TokenStream): Expression {
    return parseChain(tokens, SHIFT_OPERATORS, parseSum, parseSum);
  }

  function parseSum(tokens: TokenStream): Expression {
    return parseChain(tokens, SUM_OPERATORS, parseProduct, parseProduct);
  }

  function parseProduct(tokens: TokenStream): Expression {
    return parseChain(tokens, PRODUCT_OPERATORS, parseSigned, parseSigned);
  }

  function parseSigned(tokens: TokenStream): Expression {
    const operator = tokens.symbol();
    if (operator !== '+' && operator !== '-' && operator !== '~')
      return parseChain(tokens, POWER_OPERATORS, parsePrimary, parseNestedSigned);
    const { start } = tokens.next();
    const operand = parseNestedSigned(tokens);
    const site = { span: tokens.spanFrom(start), operands: [operand.span] };
    return operator === '~'
      ? { kind: 'invert', operand, ...site }
      : { kind: 'sign', operator, operand, ...site };
  }

  function parseNestedSigned(tokens: TokenStream): Expression {
    return tokens.nested(() => parseSigned(tokens));
  }

  return { parseOr, parseSum };
}

function parseLogical(tokens: TokenStream, kind: 'and' | 'or', parseOperand: Parse): Expression {
  const first = parseOperand(tokens);
  if (tokens.symbol() !== kind) return first;
  const items = [first];
  while (tokens.accept(kind)) items.push(parseOperand(tokens));
  return { kind, items, span: tokens.spanFrom(first.span.start) };
}

function acceptComparison(tokens: TokenStream): ComparisonOperator | undefined {
  if (tokens.accept('is')) return tokens.accept('not') ? 'is not' : 'is';
  if (!tokens.accept('not')) return acceptOneOf(tokens, COMPARISONS);
  tokens.expect('in');
  return 'not in';
}

function parseChain(
  tokens: TokenStream,
  operators: readonly ChainOperator[],
  parseFirst: Parse,
  parseOperand: Parse,
): Expression {
  const first = parseFirst(tokens);
  if (!operators.includes(tokens.symbol() as ChainOperator)) return first;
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
