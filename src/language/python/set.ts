import type { BinaryOperator, BitOperator, OrderOperator } from '../syntax/tree';
import type { Given } from './builtin';
import { Dict } from './dict';
import { attributesOf, changing } from './methods';
import type { Attributes, Context, PyObject, Value } from './protocol';
import { isOrder } from './sequence';
import { joinTexts, repr } from './text';
import { isNumeric } from './value';

/** Python promises no order. Here numbers alone come in increasing order, and other items as they were added. */
export class PySet implements PyObject {
  readonly noun = 'a set';
  readonly isNoVector = true;
  private keys = new Dict();

  static of(context: Context, items: Iterable<Value>): PySet {
    const set = new PySet();
    context.spend(8);
    context.held.push(set);
    for (const item of items) set.add(context, item);
    context.held.pop();
    return set;
  }

  add(context: Context, item: Value): void {
    this.keys.setItem(context, item, null);
  }

  /** Only a strict removal minds an item that is not there. */
  remove(context: Context, item: Value, isStrict: boolean): void {
    if (isStrict) this.keys.deleteItem(context, item);
    else this.keys.remove(context, item);
  }

  contains(context: Context, item: Value): boolean {
    return this.keys.contains(context, item);
  }

  iterate(context: Context): Value[] {
    const items = [...this.keys.iterate(context)];
    return items.every(isNumeric) ? items.sort((a, b) => (a < b ? -1 : 1)) : items;
  }

  length(): number {
    return this.keys.length();
  }

  repr(context: Context): string {
    if (this.length() === 0) return 'set()';
    return `{${joinTexts(context, this.iterate(context), ', ', (item) => repr(context, item))}}`;
  }

  attributes(context: Context): Attributes {
    return setMethods(context, this);
  }

  equals(context: Context, other: Value): boolean {
    return other instanceof PySet && this.keys.equals(context, other.keys);
  }

  overwrite(_context: Context, result: Value): boolean {
    if (result instanceof PySet) this.keys = result.keys;
    return result instanceof PySet;
  }

  binary(
    context: Context,
    operator: BinaryOperator | OrderOperator,
    left: Value,
    right: Value,
  ): Value | undefined {
    if (!(left instanceof PySet && right instanceof PySet)) return undefined;
    if (!isOrder(operator)) return operator === '-' ? filtered(context, left, right, false) : undefined;
    const [part, whole] = operator[0] === '<' ? [left, right] : [right, left];
    const isSubset = filtered(context, part, whole, false).length() === 0;
    return isSubset && (operator.endsWith('=') || part.length() < whole.length());
  }

  bitwise(context: Context, operator: BitOperator, left: Value, right: Value): Value | undefined {
    if (!(left instanceof PySet && right instanceof PySet)) return undefined;
    if (operator === '&') return filtered(context, left, right, true);
    return operator === '|' ? union(context, left, right) : undefined;
  }
}

/** The items of a set that are in another, or those that are not. */
function filtered(context: Context, set: PySet, other: PySet, isIn: boolean): PySet {
  return PySet.of(
    context,
    set.iterate(context).filter((item) => other.contains(context, item) === isIn),
  );
}

function union(context: Context, a: PySet, b: PySet): PySet {
  return PySet.of(context, [...a.iterate(context), ...b.iterate(context)]);
}

const otherOf = (given: Given): PySet => PySet.of(given.context, given.iterable('items'));

const setMethods = attributesOf<PySet>({
  'add(item)': changing((self, given) => self.add(given.context, given.value('item'))),
  'update(items)': changing((self, given) =>
    given.items('items').forEach((item) => self.add(given.context, item)),
  ),
  'remove(item)': changing((self, given) => self.remove(given.context, given.value('item'), true)),
  'discard(item)': changing((self, given) => self.remove(given.context, given.value('item'), false)),
  'copy()': (self, { context }) => PySet.of(context, self.iterate(context)),
  'union(items)': (self, given) => union(given.context, self, otherOf(given)),
  'intersection(items)': (self, given) => filtered(given.context, self, otherOf(given), true),
  'difference(items)': (self, given) => filtered(given.context, self, otherOf(given), false),
  'issubset(items)': (self, given) => filtered(given.context, self, otherOf(given), false).length() === 0,
});
