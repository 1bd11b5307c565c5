import * as problems from '../../diagnostics/catalogue/syntax';
import { fail, type Span } from '../../diagnostics/diagnostic';
import { excerpt } from '../excerpt';
import { tokenize, type Warn } from './lexer';
import { parseExpression, parseItems, parseLoopTarget } from './parseExpression';
import { parseLine } from './parseLine';
import { parseParameters } from './parseParameters';
import { bind, type Place } from './targets';
import { KEYWORDS } from './token';
import { spanOf, TokenStream } from './tokenStream';
import type { Block, Branch, Expression, Handler, Statement } from './tree';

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
}

/** A statement with a block, if one is next. Its span is that of its first line. */
function parseCompound(tokens: TokenStream, place: Place): Statement | undefined {
  const keyword = spanOf(tokens.peek());
  if (KEYWORDS.has(tokens.symbol()) && tokens.symbol(1) === '=') tokens.expectName();
  if (['@', 'def', 'class'].includes(tokens.symbol())) return parseDefinition(tokens, place);
  if (tokens.accept('try')) return parseTry(tokens, keyword, place);
  if (tokens.accept('with')) return parseWith(tokens, keyword, place);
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

/** A function or a class, with its decorators. */
function parseDefinition(tokens: TokenStream, place: Place): Statement {
  const decorators: Expression[] = [];
  while (tokens.accept('@')) {
    decorators.push(parseExpression(tokens));
    if (tokens.peek().kind !== 'newline') tokens.refuse('the end of the line');
    tokens.next();
  }
  const keyword = spanOf(tokens.peek());
  const isClass = tokens.accept('class');
  if (!isClass) tokens.expect('def');
  const name = tokens.expectName();
  place.locals?.add(name);
  const locals = new Set<string>();
  if (isClass) {
    const bases = parseBases(tokens);
    const span = tokens.spanFrom(keyword.start);
    const body = parseBlock(tokens, keyword, { locals, isInLoop: false });
    return { kind: 'class', name, bases, body, decorators, span };
  }
  tokens.expect('(');
  const parameters = parseParameters(tokens, ')', parseExpression);
  if (tokens.accept('->')) parseExpression(tokens);
  const span = tokens.spanFrom(keyword.start);
  const outerNames = new Map<string, 'global' | 'nonlocal'>();
  const body = parseBlock(tokens, keyword, { locals, outerNames, isInLoop: false });
  return { kind: 'def', definition: { name, parameters, body, locals, outerNames }, decorators, span };
}

function parseBases(tokens: TokenStream): readonly Expression[] {
  if (!tokens.accept('(') || tokens.accept(')')) return [];
  const bases = parseItems(tokens, parseExpression);
  tokens.expect(')');
  return bases.kind === 'tuple' ? bases.items : [bases];
}

function parseTry(tokens: TokenStream, keyword: Span, place: Place): Statement {
  const body = parseBlock(tokens, keyword, place);
  const handlers: Handler[] = [];
  while (tokens.accept('except')) {
    const clause = spanOf(tokens.peek(-1));
    const classes = tokens.symbol() === ':' ? undefined : parseExpression(tokens);
    handlers.push({ classes, target: parseAlias(tokens, place), body: parseBlock(tokens, clause, place) });
  }
  const otherwise = handlers.length > 0 ? parseElse(tokens, place) : [];
  const hasCleanUp = tokens.accept('finally');
  if (!hasCleanUp && handlers.length === 0)
    fail(problems.unexpectedToken('the end of the `try` block', '`except` or `finally`'), keyword);
  const cleanUp = hasCleanUp ? parseBlock(tokens, spanOf(tokens.peek(-1)), place) : [];
  return { kind: 'try', body, handlers, otherwise, cleanUp, span: keyword };
}

function parseWith(tokens: TokenStream, keyword: Span, place: Place): Statement {
  const [manager, target] = [parseExpression(tokens), parseAlias(tokens, place)];
  const body = tokens.accept(',')
    ? [tokens.nested(() => parseWith(tokens, keyword, place))]
    : parseBlock(tokens, keyword, place);
  return { kind: 'with', manager, target, body, span: manager.span, operands: [manager.span] };
}

/** The target after `as`, if there is one. */
function parseAlias(tokens: TokenStream, place: Place): Expression | undefined {
  return tokens.accept('as') ? bind(tokens, parseExpression(tokens), place) : undefined;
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
