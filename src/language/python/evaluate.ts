import { unassignedLocal, wrongType } from '../../diagnostics/catalogue/python';
import { invalidParameters, unexpectedToken } from '../../diagnostics/catalogue/syntax';
import { fail } from '../../diagnostics/diagnostic';
import type { Clause, Expression, ExpressionOf, FunctionDefinition, Piece, Site } from '../syntax/tree';
import { getAttribute, getItem } from './access';
import { applyOperator, invert, unary } from './arithmetic';
import { assign } from './assign';
import { callValue } from './builtin';
import { SUPER, superArguments } from './classNames';
import { compare } from './compare';
import { checkLength } from './context';
import { Dict } from './dict';
import { formatField } from './format';
import { collect, itemsOf, iterate, Stream } from './iteration';
import { keywordsOf } from './methods';
import type { Context, Value } from './protocol';
import { Scope } from './scope';
import { list, Sequence } from './sequence';
import { PySet } from './set';
import { Slice } from './slice';
import { joinTexts } from './text';
import { UserFunction } from './userFunction';
import { isObject, isTrue } from './value';

export function evaluate(context: Context, scope: Scope, node: Expression): Value {
  context.spend(1);
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'name':
      return readName(context, scope, node);
    case 'group':
      return evaluate(context, scope, node.operand);
    case 'chain':
      return evaluateChain(context, scope, node);
    case 'call':
      return evaluateCall(context, scope, node);
    case 'sign':
      return unary(context, node.operator, operandOf(context, scope, node.operand, node));
    case 'invert':
      return invert(context, operandOf(context, scope, node.operand, node));
    case 'subscript': {
      const owner = evaluate(context, scope, node.owner);
      return getItem(context, owner, operandOf(context, scope, node.key, node));
    }
    case 'attribute': {
      const value = getAttribute(
        context,
        operandOf(context, scope, node.owner, node),
        node.name,
        node.nameSpan,
      );
      context.host.reading?.(value, node.nameSpan);
      return value;
    }
    case 'comparison':
      return evaluateComparison(context, scope, node);
    case 'not':
      return !holds(context, scope, node.operand);
    case 'and':
    case 'or':
      return evaluateLogical(context, scope, node);
    case 'conditional':
      return evaluate(context, scope, holds(context, scope, node.condition) ? node.ifTrue : node.ifFalse);
    case 'list':
    case 'tuple':
      return new Sequence(
        node.kind,
        node.items.reduce<Value[]>((all, item) => addItem(context, scope, all, item), []),
      );
    case 'set':
      return PySet.of(
        context,
        node.items.map((item) => operandOf(context, scope, item, item)),
      );
    case 'dict':
      return evaluateDict(context, scope, node);
    case 'comprehension':
      return evaluateComprehension(context, scope, node);
    case 'slice':
      return evaluateSlice(context, scope, node);
    case 'f-string':
      return evaluatePieces(context, scope, node.pieces);
    case 'lambda':
      return evaluateLambda(context, scope, node);
    case 'starred':
      return fail(
        unexpectedToken('`*`', 'a name, a number or a bracket', 'A product needs a factor on each side.'),
        node.span,
      );
  }
}

/** A `def` or a `lambda`. As in Python, the defaults of its parameters are evaluated where it is defined. */
export function makeFunction(
  context: Context,
  scope: Scope,
  definition: FunctionDefinition,
  runBody: (locals: Scope) => Value,
): Value {
  const defaults = definition.parameters.map(({ fallback }) =>
    fallback ? evaluate(context, scope, fallback) : null,
  );
  return new UserFunction(context, scope.closure, definition, defaults, runBody);
}

function evaluateLambda(
  context: Context,
  scope: Scope,
  { definition, value }: ExpressionOf<'lambda'>,
): Value {
  return makeFunction(context, scope, definition, (locals) => {
    context.site = definition.body[0];
    context.spend(1);
    return evaluate(context, locals, value);
  });
}

export function holds(context: Context, scope: Scope, condition: Expression): boolean {
  return isTrue(context, operandOf(context, scope, condition, condition));
}

/** Evaluates the last operand of an operation, and moves on to the operation itself. */
function operandOf(context: Context, scope: Scope, operand: Expression, operation: Site): Value {
  const value = evaluate(context, scope, operand);
  context.site = operation;
  return value;
}

function readName(context: Context, scope: Scope, { name, span }: ExpressionOf<'name'>): Value {
  const value = scope.find(name);
  if (value === undefined) {
    if (scope.ownerOf(name)) fail(unassignedLocal(name), span);
    const implied = context.host.impliedValue?.(context, name);
    if (implied !== undefined) return implied;
    const explanation = context.host.undefinedName(context, name, span, scope);
    fail(explanation, explanation.span ?? span);
  }
  context.host.reading?.(value, span);
  return value;
}

function evaluateChain(context: Context, scope: Scope, { first, links }: ExpressionOf<'chain'>): Value {
  let value = evaluate(context, scope, first);
  for (const link of links)
    value = applyOperator(context, link.operator, value, operandOf(context, scope, link.operand, link));
  return value;
}

function evaluateComparison(
  context: Context,
  scope: Scope,
  { first, links }: ExpressionOf<'comparison'>,
): Value {
  let left = evaluate(context, scope, first);
  let result: Value = true;
  for (const link of links) {
    if (!isTrue(context, result)) break;
    const right = operandOf(context, scope, link.operand, link);
    result = compare(context, link.operator, left, right);
    left = right;
  }
  return result;
}

function evaluateLogical(context: Context, scope: Scope, { kind, items }: ExpressionOf<'and' | 'or'>): Value {
  for (let k = 0; ; k++) {
    const value = operandOf(context, scope, items[k], items[k]);
    if (k === items.length - 1 || isTrue(context, value) === (kind === 'or')) return value;
  }
}

function addItem(context: Context, scope: Scope, items: Value[], node: Expression): Value[] {
  if (node.kind !== 'starred') items.push(evaluate(context, scope, node));
  else {
    const spread = itemsOf(context, operandOf(context, scope, node.operand, node), node.operand.span);
    checkLength(items.length + spread.length);
    for (const item of spread) items.push(item);
  }
  return items;
}

function evaluateCall(context: Context, scope: Scope, node: ExpressionOf<'call'>): Value {
  const callee = evaluate(context, scope, node.callee);
  if (
    node.callee.kind === 'attribute' &&
    node.arguments.length === 0 &&
    context.host.callableProperties?.has(node.callee.name) &&
    !(isObject(callee) && callee.call)
  )
    return callee;
  const positional: Value[] = [];
  let keywords: Map<string, Value> | undefined;
  const { openCall } = context;
  context.openCall = { callee, site: node };
  for (const { keyword, value } of node.arguments) {
    if (keyword === undefined) addItem(context, scope, positional, value);
    else addKeywords(context, (keywords ??= new Map()), keyword, operandOf(context, scope, value, value));
  }
  context.openCall = openCall;
  context.site = node;
  if (callee === SUPER && positional.length === 0) positional.push(...superArguments(scope));
  return callValue(context, callee, { positional, keywords });
}

function addKeywords(context: Context, keywords: Map<string, Value>, keyword: string, value: Value): void {
  if (keyword === '**' && !(value instanceof Dict)) {
    fail(wrongType(context.describe(value, context.site.span), 'but `**` unpacks a dict'));
  }
  const entries =
    keyword === '**' && value instanceof Dict ? keywordsOf(context, value) : [[keyword, value] as const];
  for (const [name, entry] of entries) {
    if (keywords.has(name)) fail(invalidParameters(`\`${name}\` is given twice`));
    keywords.set(name, entry);
  }
}

function evaluateDict(context: Context, scope: Scope, { entries }: ExpressionOf<'dict'>): Dict {
  const dict = new Dict();
  context.spend(8);
  for (const [key, value] of entries) {
    dict.setItem(context, evaluate(context, scope, key), operandOf(context, scope, value, key));
  }
  return dict;
}

function evaluateSlice(context: Context, scope: Scope, { bounds }: ExpressionOf<'slice'>): Slice {
  const boundOf = (bound: Expression | undefined): Value => (bound ? evaluate(context, scope, bound) : null);
  return new Slice([boundOf(bounds[0]), boundOf(bounds[1]), boundOf(bounds[2])]);
}

function evaluatePieces(context: Context, scope: Scope, pieces: readonly Piece[]): string {
  return joinTexts(context, pieces, '', (piece) => {
    context.spend(1);
    if (typeof piece === 'string') return piece;
    const value = operandOf(context, scope, piece.expression, piece.expression);
    return formatField(context, value, piece.conversion, evaluatePieces(context, scope, piece.format));
  });
}

/** As in Python, the first iterable is evaluated at once and outside, and the rest on demand in a scope of its own. */
function evaluateComprehension(context: Context, outer: Scope, node: ExpressionOf<'comprehension'>): Value {
  const { clauses, element, result } = node;
  const scope = new Scope(outer);
  const itemsIn = (where: Scope, { iterable }: Clause): Iterable<Value> =>
    iterate(context, operandOf(context, where, iterable, iterable), iterable.span);
  function* run(level: number, items: Iterable<Value>): Generator<Value> {
    context.spend(4);
    const { target, conditions } = clauses[level];
    for (const item of items) {
      assign(evaluate, context, scope, target, item);
      if (!conditions.every((condition) => holds(context, scope, condition))) continue;
      if (level + 1 < clauses.length) yield* run(level + 1, itemsIn(scope, clauses[level + 1]));
      else yield operandOf(context, scope, element, node);
      context.spend(1);
    }
  }
  const values = run(0, itemsIn(outer, clauses[0]));
  if (result === 'generator') return new Stream(values);
  if (result === 'set') return PySet.of(context, values);
  return result === 'list' ? list(collect(context, values)) : Dict.of(context, values);
}
