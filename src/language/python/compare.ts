import { wrongOperands } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import type { ComparisonOperator, OrderOperator } from '../syntax/tree';
import { iterate } from './iteration';
import type { Context, Value } from './protocol';
import { isNumeric, isObject, isTrue, nounOf } from './value';

export function compare(context: Context, operator: ComparisonOperator, left: Value, right: Value): Value {
  switch (operator) {
    case '==':
    case '!=':
      if (isNumeric(left) && isNumeric(right)) return areSameNumber(left, right) === (operator === '==');
      return (
        (operator === '==' ? context.host.equate?.(left, right) : undefined) ??
        (isObject(left) ? left.compareEntries?.(context, operator, right) : undefined) ??
        (isObject(right) ? right.compareEntries?.(context, operator, left) : undefined) ??
        areEqual(context, left, right) === (operator === '==')
      );
    case 'is':
    case 'is not':
      return Object.is(identityOf(left), identityOf(right)) === (operator === 'is');
    case 'in':
    case 'not in':
      return contains(context, right, left) === (operator === 'in');
    default:
      return order(context, operator, left, right);
  }
}

export function identityOf(value: Value): unknown {
  return isObject(value) ? (value.identity ?? value) : value;
}

function areSameNumber(a: bigint | boolean | number, b: bigint | boolean | number): boolean {
  return a <= b && a >= b;
}

/** As a list compares its items: a value equals itself, even if it is NaN. */
export function areEqual(context: Context, left: Value, right: Value): boolean {
  context.spend(typeof left === 'string' ? 1 + left.length / 64 : 1);
  if (isNumeric(left) && isNumeric(right)) return areSameNumber(left, right) || Object.is(left, right);
  if (identityOf(left) === identityOf(right)) return true;
  if (isObject(left) && left.equals) return left.equals(context, right);
  return isObject(right) && right.equals !== undefined && right.equals(context, left);
}

export function order(context: Context, operator: OrderOperator, left: Value, right: Value): Value {
  if (isNumeric(left) && isNumeric(right)) return holds(operator, left, right);
  if (typeof left === 'string' && typeof right === 'string') {
    // Python compares code points, where JavaScript compares UTF-16 units.
    let k = 0;
    while (k < left.length && left[k] === right[k]) k++;
    context.spend(k / 8);
    return holds(operator, left.codePointAt(k) ?? -1, right.codePointAt(k) ?? -1);
  }
  for (const side of [left, right]) {
    const result = isObject(side) ? side.binary?.(context, operator, left, right) : undefined;
    if (result !== undefined) return result;
  }
  return fail(wrongOperands(operator, nounOf(left), nounOf(right)));
}

export function isLess(context: Context, left: Value, right: Value): boolean {
  context.spend(1);
  return isTrue(context, order(context, '<', left, right));
}

function holds<T>(operator: OrderOperator, a: T, b: T): boolean {
  return operator === '<' ? a < b : operator === '<=' ? a <= b : operator === '>' ? a > b : a >= b;
}

function contains(context: Context, container: Value, item: Value): boolean {
  if (isObject(container) && container.contains) return container.contains(context, item);
  if (typeof container === 'string') {
    if (typeof item !== 'string') fail(wrongOperands('in', nounOf(item), 'a string'));
    context.spend((container.length * (1 + item.length / 64)) / 16);
    return container.includes(item);
  }
  for (const candidate of iterate(context, container, context.site.operands?.[1])) {
    if (areEqual(context, candidate, item)) return true;
  }
  return false;
}
