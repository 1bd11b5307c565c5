import * as problems from '../../diagnostics/catalogue/syntax';
import { fail } from '../../diagnostics/diagnostic';
import { parseExpression, parseItems, startsExpression } from './parseExpression';
import { parseImport } from './parseImport';
import { bind, type Place } from './targets';
import { spanOf, type TokenStream } from './tokenStream';
import type { ChainOperator, Expression, Statement } from './tree';

const UPDATE = /^([-+*/%@&|]|\*\*|\/\/|<<|>>)=$/;

/** Clauses that follow another, with what they belong to. */
const CLAUSES = new Map([
  ['else', 'an `if` statement'],
  ['elif', 'an `if` statement'],
  ['except', 'a `try` statement'],
  ['finally', 'a `try` statement'],
]);

/** Statements without blocks, between semicolons. */
export function parseLine(tokens: TokenStream, place: Place): Statement[] {
  const statements = [parseSimple(tokens, place)];
  while (tokens.accept(';') && tokens.peek().kind !== 'newline') statements.push(parseSimple(tokens, place));
  if (tokens.peek().kind !== 'newline') tokens.refuse('the end of the line');
  tokens.next();
  return statements;
}

function parseSimple(tokens: TokenStream, place: Place): Statement {
  const span = spanOf(tokens.peek());
  const kind = tokens.symbol();
  if (kind === 'import' || kind === 'from') {
    const statement = parseImport(tokens);
    for (const { name, alias } of statement.names) place.locals?.add(alias ?? name.split('.')[0]);
    return statement;
  }
  if (kind === 'pass' || kind === 'break' || kind === 'continue') {
    if (kind !== 'pass' && !place.isInLoop) fail(problems.misplacedStatement(kind, 'a loop'), span);
    return { kind, span: spanOf(tokens.next()) };
  }
  const whole = CLAUSES.get(kind);
  if (whole) fail(problems.misplacedStatement(kind, whole), span);
  if (kind === 'global' || kind === 'nonlocal') return parseDeclaration(tokens, kind, place);
  if (tokens.accept('del'))
    return {
      kind: 'del',
      target: bind(tokens, parseItems(tokens), place),
      span: tokens.spanFrom(span.start),
    };
  if (tokens.accept('raise')) {
    const value = startsExpression(tokens) ? parseExpression(tokens) : undefined;
    // The cause only adds to a traceback.
    if (value && tokens.accept('from')) parseExpression(tokens);
    return { kind: 'raise', value, span: tokens.spanFrom(span.start) };
  }
  if (tokens.accept('return')) {
    if (!place.outerNames) fail(problems.misplacedStatement('return', 'a function'), span);
    const value = startsExpression(tokens) ? parseItems(tokens) : undefined;
    return { kind: 'return', value, span: tokens.spanFrom(span.start) };
  }
  if (tokens.accept('assert')) {
    const condition = parseExpression(tokens);
    const message = tokens.accept(',') ? parseExpression(tokens) : undefined;
    return { kind: 'assert', condition, message, span: tokens.spanFrom(span.start) };
  }
  return isPrintStatement(tokens) ? parsePrint(tokens) : parseAssignment(tokens, place);
}

/** It holds for the whole function, so nothing is left to do when it runs. */
function parseDeclaration(tokens: TokenStream, kind: 'global' | 'nonlocal', place: Place): Statement {
  const keyword = spanOf(tokens.next());
  if (!place.outerNames && (kind === 'nonlocal' || place.locals))
    fail(problems.misplacedStatement(kind, 'a function'), keyword);
  do {
    const name = tokens.expectName();
    place.outerNames?.set(name, kind);
  } while (tokens.accept(','));
  return { kind: 'pass', span: tokens.spanFrom(keyword.start) };
}

/** `print` is a function where Python 3 would take it for one, and otherwise Python 2's statement. */
function isPrintStatement(tokens: TokenStream): boolean {
  const first = tokens.peek();
  if (first.kind !== 'name' || first.text !== 'print' || tokens.symbol(1) === '=') return false;
  if (tokens.symbol(1) !== '(') return true;
  let ahead = 2;
  for (let depth = 1; depth > 0; ahead++) {
    depth += Number(tokens.symbol(ahead) === '(') - Number(tokens.symbol(ahead) === ')');
  }
  return tokens.peek(ahead).kind !== 'newline' && tokens.symbol(ahead) !== ';';
}

function parsePrint(tokens: TokenStream): Statement {
  const { start } = tokens.next();
  const items: Expression[] = [];
  while (startsExpression(tokens)) {
    items.push(parseExpression(tokens));
    if (!tokens.accept(',')) break;
  }
  return { kind: 'print', items, endsLine: tokens.symbol(-1) !== ',', span: tokens.spanFrom(start) };
}

function parseAssignment(tokens: TokenStream, place: Place): Statement {
  let value = parseItems(tokens);
  const { start } = value.span;
  const operator = UPDATE.exec(tokens.symbol())?.[1] as ChainOperator | undefined;
  if (operator) {
    const target = bind(tokens, value, place);
    tokens.next();
    value = parseItems(tokens);
    const operands = [target.span, value.span];
    return { kind: 'update', target, operator, value, span: tokens.spanFrom(start), operands };
  }
  if (value.kind === 'name' && tokens.accept(':')) parseExpression(tokens);
  const targets: Expression[] = [];
  while (tokens.accept('=')) {
    targets.push(bind(tokens, value, place));
    value = parseItems(tokens);
  }
  const span = tokens.spanFrom(start);
  if (value.kind === 'lambda' && targets[0]?.kind === 'name') {
    value = { ...value, definition: { ...value.definition, name: targets[0].name } };
  }
  return targets.length > 0 ? { kind: 'assign', targets, value, span } : { kind: 'expression', value, span };
}
