import { unpackingMismatch, wrongType } from '../../diagnostics/catalogue/python';
import { invalidTarget } from '../../diagnostics/catalogue/syntax';
import { fail, type Span } from '../../diagnostics/diagnostic';
import { excerpt } from '../excerpt';
import type { Expression, ExpressionOf, StatementOf } from '../syntax/tree';
import { getItem, setItem } from './access';
import { binary } from './arithmetic';
import type { Binding, Context } from './context';
import { evaluate } from './evaluate';
import { collect, iterableOf } from './iteration';
import { extend } from './methods';
import type { Scope } from './scope';
import { isList, list, Sequence } from './sequence';
import { isObject, nounOf, type Value } from './value';

export function bindName({ host }: Context, binding: Binding): void {
  binding.scope.variables.set(binding.name, host.assigning ? host.assigning(binding) : binding.value);
}

export function assign(
  context: Context,
  scope: Scope,
  target: Expression,
  value: Value,
  origin?: Span,
): void {
  context.spend(1);
  switch (target.kind) {
    case 'name':
      return bindName(context, { name: target.name, value, scope, span: target.span, origin });
    case 'group':
    case 'starred':
      return assign(context, scope, target.operand, value, origin);
    case 'list':
    case 'tuple':
      return unpack(context, scope, target, value, origin);
    case 'subscript': {
      const [owner, key] = [evaluate(context, scope, target.owner), evaluate(context, scope, target.key)];
      context.site = target;
      return setItem(context, owner, key, value);
    }
    default:
      evaluate(context, scope, target);
      return fail(invalidTarget(excerpt(context.source, target.span), false), target.span);
  }
}

function unpack(
  context: Context,
  scope: Scope,
  target: ExpressionOf<'list' | 'tuple'>,
  value: Value,
  origin?: Span,
): void {
  const { items: targets, span } = target;
  const iterable = iterableOf(context, value);
  if (!iterable) {
    const cure = 'The parts of a mixed element come from the plural, such as `TestFunctions`.';
    fail(
      wrongType(
        `\`${context.textOf(span)}\` is given ${nounOf(value)}`,
        'which has no items to unpack',
        cure,
      ),
      span,
    );
  }
  const values = collect(context, iterable);
  const star = targets.findIndex(({ kind }) => kind === 'starred');
  const wanted = targets.length - (star < 0 ? 0 : 1);
  if (star < 0 ? values.length !== wanted : values.length < wanted) {
    fail(unpackingMismatch(excerpt(context.source, span), values.length, wanted), span);
  }
  if (star >= 0) values.splice(star, 0, list(values.splice(star, values.length - wanted)));
  targets.forEach((item, k) => assign(context, scope, item, values[k], origin));
}

/** `target += value` and its like. The owner and the key of an item are evaluated once. */
export function update(context: Context, scope: Scope, statement: StatementOf<'update'>): void {
  const { target } = statement;
  if (target.kind !== 'subscript') {
    const value = updated(context, scope, statement, evaluate(context, scope, target));
    return assign(context, scope, target, value, statement.span);
  }
  const [owner, key] = [evaluate(context, scope, target.owner), evaluate(context, scope, target.key)];
  context.site = target;
  const value = updated(context, scope, statement, getItem(context, owner, key));
  context.site = target;
  setItem(context, owner, key, value);
}

/** An array changes in place, which its other names see. So does a list, unless it is added to a vector or an array. */
function updated(context: Context, scope: Scope, statement: StatementOf<'update'>, old: Value): Value {
  const { operator } = statement;
  const operand = evaluate(context, scope, statement.value);
  context.site = statement;
  const hasOwnSum = isObject(operand) && operand.binary && !(operand instanceof Sequence);
  const extension = operator === '+' && isList(old) && !hasOwnSum ? iterableOf(context, operand) : undefined;
  if (extension && isList(old)) {
    extend(old, collect(context, extension));
    return old;
  }
  const result = binary(context, operator, old, operand);
  if (isObject(old) && old.overwrite?.(context, result)) return old;
  if (!isList(old) || !isList(result)) return result;
  old.replaceItems(context, result.items);
  return old;
}
