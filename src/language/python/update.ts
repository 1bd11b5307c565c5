import type { StatementOf } from '../syntax/tree';
import { getAttribute, getItem, setAttribute, setItem } from './access';
import { applyOperator } from './arithmetic';
import { assign } from './assign';
import { evaluate } from './evaluate';
import { collect, iterableOf } from './iteration';
import { extend } from './methods';
import type { Context, Value } from './protocol';
import type { Scope } from './scope';
import { isList, Sequence } from './sequence';
import { isObject } from './value';

/** `target += value` and its like. The owner of an attribute or an item, and its key, are evaluated once. */
export function update(context: Context, scope: Scope, statement: StatementOf<'update'>): void {
  const { target } = statement;
  if (target.kind === 'attribute') {
    const { name, nameSpan } = target;
    const owner = evaluate(context, scope, target.owner);
    context.site = target;
    const value = updated(context, scope, statement, getAttribute(context, owner, name, nameSpan));
    context.site = target;
    return setAttribute(context, owner, name, value, nameSpan);
  }
  if (target.kind !== 'subscript') {
    const value = updated(context, scope, statement, evaluate(context, scope, target));
    return assign(evaluate, context, scope, target, value, statement.span);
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
  const result = applyOperator(context, operator, old, operand);
  if (isObject(old) && old.overwrite?.(context, result)) return old;
  if (!isList(old) || !isList(result)) return result;
  old.replaceItems(context, result.items);
  return old;
}
