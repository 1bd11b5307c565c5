import { wrongType, wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import type { BinaryOperator, OrderOperator } from '../syntax/tree';
import { areEqual, order } from './compare';
import { itemsOf } from './iteration';
import type { Context, PyObject, Value } from './protocol';
import { positionOf, Slice } from './slice';
import { joinTexts, repr } from './text';
import { isInteger } from './value';

/** A list or a tuple. Only a list's items ever change. */
export class Sequence implements PyObject {
  constructor(
    readonly kind: 'list' | 'tuple',
    readonly items: Value[],
  ) {}

  get noun(): string {
    return `a ${this.kind}`;
  }

  repr(context: Context): string {
    const inside = joinTexts(context, this.items, ', ', (item) => repr(context, item));
    return this.kind === 'list' ? `[${inside}]` : `(${inside}${this.items.length === 1 ? ',' : ''})`;
  }

  iterate(): Iterable<Value> {
    return this.items;
  }

  length(): number {
    return this.items.length;
  }

  item(context: Context, key: Value): Value {
    const { items } = this;
    if (!(key instanceof Slice)) return items[positionOf(context, key, this.noun, items.length)];
    return new Sequence(
      this.kind,
      key.positions(context, items.length).map((position) => items[position]),
    );
  }

  setItem(context: Context, key: Value, value: Value): void {
    const { items } = this;
    if (this.kind === 'tuple')
      fail(wrongType(context.describe(this), 'whose items cannot change', 'Use a list.'));
    if (key instanceof Slice) this.setSlice(context, key, itemsOf(context, value));
    else items[positionOf(context, key, this.noun, items.length)] = value;
  }

  deleteItem(context: Context, key: Value): void {
    const { items } = this;
    if (this.kind === 'tuple')
      fail(wrongType(context.describe(this), 'whose items cannot change', 'Use a list.'));
    const gone = new Set(
      key instanceof Slice
        ? key.positions(context, items.length)
        : [positionOf(context, key, this.noun, items.length)],
    );
    this.replaceItems(
      context,
      items.filter((_, position) => !gone.has(position)),
    );
  }

  private setSlice(context: Context, slice: Slice, values: Value[]): void {
    const { items } = this;
    const { start, step, count } = slice.resolve(items.length);
    if (step === 1)
      return this.replaceItems(context, items.slice(0, start).concat(values, items.slice(start + count)));
    if (count !== values.length)
      fail(wrongValue(`The slice has ${count} items, but is given ${values.length}`));
    values.forEach((value, k) => (items[start + k * step] = value));
  }

  replaceItems(context: Context, values: readonly Value[]): void {
    context.reserveItems(values.length);
    this.items.length = 0;
    for (const value of values) this.items.push(value);
  }

  equals(context: Context, other: Value): boolean {
    return (
      this.isLike(other) &&
      other.items.length === this.items.length &&
      this.items.every((item, k) => areEqual(context, item, other.items[k]))
    );
  }

  binary(
    context: Context,
    operator: BinaryOperator | OrderOperator,
    left: Value,
    right: Value,
  ): Value | undefined {
    const other = left === this ? right : left;
    if (operator === '*' && isInteger(other)) return this.repeated(context, Math.max(0, Number(other)));
    if (!this.isLike(left) || !this.isLike(right)) return undefined;
    if (operator === '+') {
      context.reserveItems(left.items.length + right.items.length);
      return new Sequence(this.kind, left.items.concat(right.items));
    }
    if (!isOrder(operator)) return undefined;
    const [a, b] = [left.items, right.items];
    const differing = a.findIndex((item, k) => k >= b.length || !areEqual(context, item, b[k]));
    if (differing < 0 || differing === b.length) return order(context, operator, a.length, b.length);
    return order(context, operator, a[differing], b[differing]);
  }

  private repeated(context: Context, times: number): Sequence {
    const { items } = this;
    const length = items.length === 0 ? 0 : items.length * times;
    context.reserveItems(length);
    const repeated = new Array<Value>(length);
    for (let k = 0; k < length; k++) repeated[k] = items[k % items.length];
    return new Sequence(this.kind, repeated);
  }

  private isLike(other: Value): other is Sequence {
    return other instanceof Sequence && other.kind === this.kind;
  }
}

export function list(items: Value[]): Sequence {
  return new Sequence('list', items);
}

export function tuple(items: Value[]): Sequence {
  return new Sequence('tuple', items);
}

export function isList(value: Value): value is Sequence & { readonly kind: 'list' } {
  return value instanceof Sequence && value.kind === 'list';
}

/** What stands between the commas of `a[i, j]`. */
export function subscriptsOf(context: Context, key: Value): readonly Value[] {
  return key instanceof Sequence && key.kind === 'tuple' ? itemsOf(context, key) : [key];
}

export function isOrder(operator: BinaryOperator | OrderOperator): operator is OrderOperator {
  return operator[0] === '<' || operator[0] === '>';
}
