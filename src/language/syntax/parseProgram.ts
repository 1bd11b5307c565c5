import * as problems from '../../diagnostics/catalogue/syntax';
import { fail, type Span } from '../../diagnostics/diagnostic';
import { excerpt } from '../excerpt';
import { tokenize, type Warn } from './lexer';
import { parseExpression, parseItems, parseLoopTarget, startsExpression } from './parseExpression';
import { parseImport } from './parseImport';
import { parseParameters } from './parseParameters';
import { namesBoundBy } from './targets';
import { KEYWORDS } from './token';
import { spanOf, TokenStream } from './tokenStream';
import type { BinaryOperator, Block, Branch, Expression, Statement } from './tree';

/** What holds the statement that is being read. */
interface Place {
  /** The names that the enclosing function binds, so far. Absent outside functions. */
  readonly locals?: Set<string>;
  readonly isInLoop: boolean;
}

const UPDATE = /^([-+*/%@]|\*\*|\/\/)=$/;

export function parseProgram(source: string, warn: Warn): Block {
  return parseStatements(new TokenStream(source, tokenize(source, warn), warn), { isInLoop: false });
}

/** Up to the end of the block or the file. */
function parseStatements(tokens: TokenStream, place: Place): Statement[] {
  const block: Statement[] = [];
  while (tokens.peek().kind !== 'dedent' && tokens.peek().kind !== 'end') {
    checkLineStart(tokens, block.at(-1));
    const compound = parseCompound(tokens, place);
    if (compound) block.push(compound);
    else for (const statement of parseLine(tokens, place)) block.push(statement);
  }
  return block;
}

/** Python would evaluate a line `+ g*v*ds` and silently drop it, which would give wrong numbers. */
function checkLineStart(tokens: TokenStream, previous: Statement | undefined): void {
  const ahead = tokens.peek().kind === 'indent' ? 1 : 0;
  const operator = tokens.symbol(ahead);
  const canContinue = previous && ['assign', 'update', 'return'].includes(previous.kind);
  if (canContinue && ['+', '-', '/'].includes(operator)) {
    const { end } = previous.span;
    fail(problems.lostContinuation(operator, { start: end, end }), spanOf(tokens.peek(ahead)));
  }
  if (ahead) fail(problems.unexpectedIndent(spanOf(tokens.peek())), spanOf(tokens.peek()));
  if (operator === '@') fail(problems.unsupportedSyntax('A decorator'), spanOf(tokens.peek()));
}

/** A statement with a block, if one is next. Its span is that of its first line. */
function parseCompound(tokens: TokenStream, place: Place): Statement | undefined {
  const keyword = spanOf(tokens.peek());
  if (KEYWORDS.has(tokens.symbol()) && tokens.symbol(1) === '=') tokens.expectName();
  if (tokens.accept('def')) return parseDefinition(tokens, keyword, place);
  if (tokens.accept('if')) {
    const branches = [parseBranch(tokens, place)];
    while (tokens.accept('elif')) branches.push(parseBranch(tokens, place));
    const span = { start: keyword.start, end: branches[0].condition.span.end };
    return { kind: 'if', branches, otherwise: parseElse(tokens, place), span };
  }
  if (tokens.accept('while')) {
    const branch = parseBranch(tokens, { ...place, isInLoop: true });
    const span = { start: keyword.start, end: branch.condition.span.end };
    return { kind: 'while', ...branch, otherwise: parseElse(tokens, place), span };
  }
  if (!tokens.accept('for')) return undefined;
  const [target, iterable] = [bind(tokens, parseLoopTarget(tokens), place), parseItems(tokens)];
  const span = tokens.spanFrom(keyword.start);
  const body = parseBlock(tokens, keyword, { ...place, isInLoop: true });
  return { kind: 'for', target, iterable, body, otherwise: parseElse(tokens, place), span };
}

function parseDefinition(tokens: TokenStream, keyword: Span, place: Place): Statement {
  const name = tokens.expectName();
  place.locals?.add(name);
  tokens.expect('(');
  const parameters = parseParameters(tokens, ')', parseExpression);
  if (tokens.accept('->')) parseExpression(tokens);
  const span = tokens.spanFrom(keyword.start);
  const locals = new Set<string>();
  const body = parseBlock(tokens, keyword, { locals, isInLoop: false });
  return { kind: 'def', definition: { name, parameters, body, locals }, span };
}

function parseBranch(tokens: TokenStream, place: Place): Branch {
  const keyword = spanOf(tokens.peek(-1));
  return { condition: parseExpression(tokens), body: parseBlock(tokens, keyword, place) };
}

function parseElse(tokens: TokenStream, place: Place): Block {
  return tokens.accept('else') ? parseBlock(tokens, spanOf(tokens.peek(-1)), place) : [];
}

function parseBlock(tokens: TokenStream, keyword: Span, place: Place): Block {
  tokens.expect(':');
  if (tokens.peek().kind !== 'newline') return parseLine(tokens, place);
  tokens.next();
  if (tokens.next().kind !== 'indent') fail(problems.missingBlock(excerpt(tokens.source, keyword)), keyword);
  const block = tokens.nested(() => parseStatements(tokens, place));
  tokens.next();
  return block;
}

function parseLine(tokens: TokenStream, place: Place): Statement[] {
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
  if (kind === 'else' || kind === 'elif') fail(problems.misplacedStatement(kind, 'an `if` statement'), span);
  if (tokens.accept('return')) {
    if (!place.locals) fail(problems.misplacedStatement('return', 'a function'), span);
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
  const operator = UPDATE.exec(tokens.symbol())?.[1] as BinaryOperator | undefined;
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

function bind(tokens: TokenStream, target: Expression, place: Place): Expression {
  for (const name of namesBoundBy(target, tokens.source)) place.locals?.add(name);
  return target;
}
