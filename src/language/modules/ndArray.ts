import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { binary, unary } from '../python/arithmetic';
import { areEqual } from '../python/compare';
import type { Context } from '../python/context';
import { collect, iterableOf } from '../python/iteration';
import { attributesOf } from '../python/methods';
import { isOrder, list, Sequence, subscriptsOf, tuple } from '../python/sequence';
import { positionOf, Slice } from '../python/slice';
import { repr } from '../python/text';
import { type Attributes, isNumeric, nounOf, type PyObject, type Value } from '../python/value';
import type { BinaryOperator, OrderOperator } from '../syntax/tree';

/** A NumPy array, held as its rows. The entries are numbers, or scalar expressions of a form. */
export class NdArray implements PyObject {
  readonly noun = 'an array';

  constructor(readonly rows: Value[]) {}

  repr(context: Context): string {
    return `array(${repr(context, toLists(context, this))})`;
  }

  iterate(): Iterable<Value> {
    return this.rows;
  }

  length(): number {
    return this.rows.length;
  }

  isTrue(): boolean {
    return fail(
      wrongValue('An array is neither true nor false', 'Ask about its entries, with `all` or `any`.'),
    );
  }

  equals(context: Context, other: Value): boolean {
    return areEqual(context, toLists(context, this), toLists(context, other));
  }

  attributes(context: Context): Attributes {
    return arrayAttributes(context, this);
  }

  item(context: Context, key: Value): Value {
    return pick(context, this, subscriptsOf(context, key));
  }

  setItem(context: Context, key: Value, value: Value): void {
    put(context, this, subscriptsOf(context, key), toArray(context, value));
  }

  /** With an expression of a form, the result is no array. */
  overwrite(context: Context, result: Value): boolean {
    const fits = String(shapeOf(result)) === String(shapeOf(this));
    if (fits) put(context, this, [], result);
    return fits;
  }

  unary(context: Context, operator: '+' | '-' | 'abs'): Value {
    return mapEntries(context, this, (entry) => unary(context, operator, entry));
  }

  /** With an expression of a form, the rules of the form language apply instead. */
  binary(
    context: Context,
    operator: BinaryOperator | OrderOperator,
    left: Value,
    right: Value,
  ): Value | undefined {
    const other = left === this ? right : left;
    if (isOrder(operator) || !(isNumeric(other) || other instanceof NdArray || other instanceof Sequence))
      return undefined;
    const [a, b] = [toArray(context, left), toArray(context, right)];
    return operator === '@' ? dot(context, a, b) : entrywise(context, operator, a, b);
  }
}

const arrayAttributes = attributesOf<NdArray>({
  T: (self, { context }) => transpose(context, self),
  shape: (self) => tuple(shapeOf(self).map(BigInt)),
  ndim: (self) => BigInt(shapeOf(self).length),
  'dot(b)': (self, given) => dot(given.context, self, toArray(given.context, given.value('b'))),
  'transpose()': (self, { context }) => transpose(context, self),
  'tolist()': (self, { context }) => toLists(context, self),
});

/** A copy as an array of anything that has items. A scalar stays as it is. */
export function toArray(context: Context, value: Value): Value {
  if (value === null || typeof value === 'string')
    fail(wrongValue(`An array holds numbers, not ${nounOf(value)}`));
  const items = iterableOf(context, value);
  if (!items) return value;
  const rows = collect(context, items).map((item) => toArray(context, item));
  context.spend(4 * rows.length);
  const shapes = rows.map((row) => shapeOf(row).join());
  if (shapes.some((shape) => shape !== shapes[0]))
    fail(wrongValue('The rows of this array differ in length'));
  return new NdArray(rows);
}

export function shapeOf(value: Value): number[] {
  const shape: number[] = [];
  for (let part = value; part instanceof NdArray; part = part.rows[0]) shape.push(part.rows.length);
  return shape;
}

export function arrayOf(context: Context, length: number, row: (k: number) => Value): NdArray {
  context.reserveItems(length);
  context.spend(4 + length);
  const rows: Value[] = [];
  for (let k = 0; k < length; k++) rows.push(row(k));
  return new NdArray(rows);
}

export function mapEntries(context: Context, value: Value, change: (entry: Value) => Value): Value {
  if (!(value instanceof NdArray)) return change(value);
  return arrayOf(context, value.rows.length, (k) => mapEntries(context, value.rows[k], change));
}

/** With NumPy's broadcasting: shapes are matched from the last axis, and an axis of length one stretches. */
export function entrywise(context: Context, operator: BinaryOperator, a: Value, b: Value): Value {
  if (!(a instanceof NdArray)) return mapEntries(context, b, (entry) => binary(context, operator, a, entry));
  if (!(b instanceof NdArray)) return mapEntries(context, a, (entry) => binary(context, operator, entry, b));
  const excess = shapeOf(a).length - shapeOf(b).length;
  const [left, right] = [excess < 0 ? [a] : a.rows, excess > 0 ? [b] : b.rows];
  if (left.length !== right.length && left.length !== 1 && right.length !== 1) refuseShapes(a, b);
  const length = left.length === 1 ? right.length : left.length;
  return arrayOf(context, length, (k) =>
    entrywise(context, operator, left[k % left.length], right[k % right.length]),
  );
}

/** Sums over the last axis of one array and the first of the other. */
export function dot(context: Context, a: Value, b: Value): Value {
  if (!(a instanceof NdArray) || !(b instanceof NdArray)) return entrywise(context, '*', a, b);
  if (a.rows[0] instanceof NdArray) return arrayOf(context, a.rows.length, (k) => dot(context, a.rows[k], b));
  if (a.rows.length !== b.rows.length || shapeOf(b).length > 2) refuseShapes(a, b);
  return a.rows.reduce(
    (sum, entry, k) => entrywise(context, '+', sum, entrywise(context, '*', entry, b.rows[k])),
    0n,
  );
}

export function transpose(context: Context, value: Value): Value {
  const shape = shapeOf(value).reverse();
  const from = (position: Value[]): Value =>
    position.length === shape.length
      ? pick(context, value, position)
      : arrayOf(context, shape[position.length], (k) => from([BigInt(k), ...position]));
  return from([]);
}

export function refuseShapes(...arrays: Value[]): never {
  const shapes = arrays.map((array) => `(${shapeOf(array).slice(0, 8).join(', ')})`).join(' and ');
  return fail(
    wrongValue(
      `This operation does not apply to arrays of shape ${shapes}`,
      'Check the length of each axis.',
    ),
  );
}

function toLists(context: Context, value: Value): Value {
  context.spend(1);
  return value instanceof NdArray ? list(value.rows.map((row) => toLists(context, row))) : value;
}

function rowsOf(value: Value): Value[] {
  return value instanceof NdArray
    ? value.rows
    : fail(wrongValue('There are more indices than the array has axes'));
}

function pick(context: Context, value: Value, keys: readonly Value[]): Value {
  if (keys.length === 0) return value;
  context.spend(keys.length);
  const [rows, [key, ...rest]] = [rowsOf(value), keys];
  if (!(key instanceof Slice))
    return pick(context, rows[positionOf(context, key, 'an array', rows.length)], rest);
  return new NdArray(
    key.positions(context, rows.length).map((position) => pick(context, rows[position], rest)),
  );
}

function put(context: Context, array: Value, keys: readonly Value[], value: Value): void {
  const [rows, [key = new Slice([null, null, null]), ...rest]] = [rowsOf(array), keys];
  context.spend(4 + keys.length);
  const isSlice = key instanceof Slice;
  const positions = isSlice
    ? key.positions(context, rows.length)
    : [positionOf(context, key, 'an array', rows.length)];
  const rank = shapeOf(array).length - rest.filter((other) => !(other instanceof Slice)).length;
  const parts = isSlice && shapeOf(value).length === rank ? rowsOf(value) : undefined;
  if (parts && parts.length !== positions.length) refuseShapes(array, value);
  positions.forEach((position, k) => {
    const part = parts ? parts[k] : value;
    if (rows[position] instanceof NdArray || rest.length > 0) put(context, rows[position], rest, part);
    else rows[position] = part instanceof NdArray ? refuseShapes(array, value) : part;
  });
}
