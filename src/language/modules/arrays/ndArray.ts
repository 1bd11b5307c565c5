import { numpyWouldRefuse, wrongValue } from '../../../diagnostics/catalogue/python';
import { fail } from '../../../diagnostics/diagnostic';
import { bitwise, invert, unary } from '../../python/arithmetic';
import { Builtin, type Given } from '../../python/builtin';
import { collect, iterableOf } from '../../python/iteration';
import { attributesOf } from '../../python/methods';
import type { Attributes, Context, PyObject, Value } from '../../python/protocol';
import { Range } from '../../python/range';
import { isOrder, list, Sequence, subscriptsOf, tuple } from '../../python/sequence';
import { positionOf, Slice } from '../../python/slice';
import { repr } from '../../python/text';
import { isInteger, isNumeric, isObject, isTrue, nounOf } from '../../python/value';
import type { BinaryOperator, BitOperator, OrderOperator } from '../../syntax/tree';
import { pick, put, type Subscript } from './indexing';
import { arithmetic, comparison, dot, entrywise, reduced, sum } from './operations';
import { type EntryType, typeOfEntry, widerType } from './store';
import {
  copyInOrderOf,
  copyOf,
  entriesOf,
  packed,
  refuseShapes,
  reserve,
  reshaped,
  rowOf,
  type Shape,
  sizeOf,
  transposed,
  type View,
} from './view';

/** A NumPy array with at least one axis, as an object of Python. */
export class NdArray implements PyObject {
  readonly noun = 'an array';

  constructor(readonly view: View) {}

  repr(context: Context): string {
    return (
      context.host.arrayText?.(context, this, 'repr') ??
      `array(${repr(context, toLists(context, this.view))})`
    );
  }

  str(context: Context): string {
    return context.host.arrayText?.(context, this, 'str') ?? this.repr(context);
  }

  *iterate(): Iterable<Value> {
    for (let row = 0; row < this.length(); row++) yield toValue(rowOf(this.view, row));
  }

  length(): number {
    return this.view.shape[0];
  }

  isTrue(context: Context): boolean {
    if (sizeOf(this.view.shape) === 1) return isTrue(context, entriesOf(context, this.view)[0]);
    return fail(
      wrongValue('An array is neither true nor false', 'Ask about its entries, with `.all()` or `.any()`.'),
    );
  }

  compareEntries(context: Context, operator: '==' | '!=', other: Value): Value | undefined {
    if (other !== null && !isArrayLike(other)) return undefined;
    const view = other === null ? packed('object', [], [null]) : toView(context, other);
    return toValue(comparison(context, operator, this.view, view));
  }

  /** What a list asks of its items. As in NumPy, only an array of one entry has an answer. */
  equals(context: Context, other: Value): boolean {
    return isTrue(context, this.compareEntries(context, '==', other) ?? false);
  }

  contains(context: Context, item: Value): boolean {
    const wanted =
      item === null || typeof item === 'string' ? packed('object', [], [item]) : toView(context, item);
    return entriesOf(context, comparison(context, '==', this.view, wanted)).includes(true);
  }

  attributes(context: Context): Attributes {
    // A script has more of them.
    return new Map([
      ...arrayAttributes(context, this.view),
      ...(context.host.attributesOf?.(context, this) ?? []),
    ]);
  }

  item(context: Context, key: Value): Value {
    const { view } = this;
    if (typeof key === 'bigint')
      return toValue(rowOf(view, positionOf(context, key, this.noun, this.length())));
    return toValue(pick(context, view, readSubscripts(context, key)));
  }

  setItem(context: Context, key: Value, value: Value): void {
    put(context, this.view, readSubscripts(context, key), toView(context, value));
  }

  /** With an expression of a form, the result is no array. */
  overwrite(context: Context, result: Value): boolean {
    if (!(result instanceof NdArray)) return false;
    const [{ store, shape }, { type }] = [this.view, result.view.store];
    if (String(result.view.shape) !== String(shape)) {
      context.warn(numpyWouldRefuse('change the shape of an array', 'the name gets a new array'));
      return false;
    }
    if (type !== 'object' && widerType(type, store.type) !== store.type)
      context.warn(
        numpyWouldRefuse(`put ${type} into an array of ${store.type}`, `the array becomes one of ${type}`),
      );
    store.widen(context, type);
    put(context, this.view, [], result.view);
    return true;
  }

  unary(context: Context, operator: '+' | '-' | 'abs'): Value | undefined {
    const { type } = this.view.store;
    if (type === 'bool') return operator === 'abs' ? toValue(copyOf(context, this.view)) : undefined;
    return toValue(entrywise(context, type, [this.view], (entry) => unary(context, operator, entry)));
  }

  invert(context: Context): Value | undefined {
    const { type } = this.view.store;
    if (type === 'float64') return undefined;
    return toValue(
      entrywise(context, type, [this.view], (entry) => (type === 'bool' ? !entry : invert(context, entry))),
    );
  }

  bitwise(context: Context, operator: BitOperator, left: Value, right: Value): Value | undefined {
    if (!isArrayLike(left) || !isArrayLike(right)) return undefined;
    const [a, b] = [toView(context, left), toView(context, right)];
    const type = widerType(a.store.type, b.store.type);
    if (type === 'float64') return undefined;
    return toValue(entrywise(context, type, [a, b], (x, y) => bitwise(context, operator, x, y)));
  }

  /** With an expression of a form, the rules of the form language apply instead. */
  binary(
    context: Context,
    operator: BinaryOperator | OrderOperator,
    left: Value,
    right: Value,
  ): Value | undefined {
    if (!isArrayLike(left) || !isArrayLike(right)) return undefined;
    const [a, b] = [toView(context, left), toView(context, right)];
    if (operator === '@' && (a.shape.length === 0 || b.shape.length === 0)) return undefined;
    if (isOrder(operator)) return toValue(comparison(context, operator, a, b));
    return toValue(operator === '@' ? dot(context, a, b) : arithmetic(context, operator, a, b));
  }
}

function isArrayLike(value: Value): boolean {
  return isNumeric(value) || value instanceof NdArray || value instanceof Sequence || value instanceof Range;
}

/** A view with no axes is its one entry. */
export function toValue(view: View): Value {
  return view.shape.length > 0 ? new NdArray(view) : view.store.get(view.offset);
}

/** The view of an array, or a new array of a scalar or of anything that has items. */
export function toView(context: Context, value: Value): View {
  if (value instanceof NdArray) return value.view;
  const entries: Value[] = [];
  const shape = gatherEntries(context, value, entries);
  reserve(context, shape);
  return packed(entries.length > 0 ? entries.map(typeOfEntry).reduce(widerType) : 'float64', shape, entries);
}

/** Appends the entries row by row, and gives their shape. */
function gatherEntries(context: Context, value: Value, entries: Value[]): Shape {
  if (value === null || typeof value === 'string' || (isObject(value) && value.isNoVector))
    fail(wrongValue(`An array holds numbers, not ${nounOf(value)}`));
  const items = iterableOf(context, value);
  if (!items) {
    entries.push(value);
    return [];
  }
  const shapes = collect(context, items).map((item) => gatherEntries(context, item, entries));
  context.spend(4 * shapes.length);
  if (shapes.some((shape) => String(shape) !== String(shapes[0])))
    fail(wrongValue('The rows of this array differ in length'));
  return [shapes.length, ...(shapes[0] ?? [])];
}

function toLists(context: Context, view: View): Value {
  context.spend(2);
  if (view.shape.length === 0) return toValue(view);
  return list(Array.from({ length: view.shape[0] }, (_, row) => toLists(context, rowOf(view, row))));
}

function readSubscripts(context: Context, key: Value): Subscript[] {
  return subscriptsOf(context, key).map((part) => {
    if (part === null || part instanceof Slice) return part;
    return isArrayLike(part) ? toView(context, part) : packed('object', [], [part]);
  });
}

/** The type that an argument names: `int`, `float`, `bool`, or their names in NumPy. */
export function readType(given: Given, name = 'dtype'): EntryType | undefined {
  const value = given.value(name);
  if (value === null) return undefined;
  const word = value instanceof Builtin ? value.signature.name : value;
  return TYPE_NAMES.get(word) ?? given.refuse(name, '`float`, `int` or `bool`');
}

const TYPE_NAMES = new Map<Value, EntryType>([
  ...['float', 'float64', 'double', 'd', 'f8'].map((word) => [word, 'float64'] as const),
  ...['int', 'int64', 'i8', 'int32', 'intc'].map((word) => [word, 'int64'] as const),
  ['bool', 'bool'],
  ['bool_', 'bool'],
  ['object', 'object'],
]);

/** Whole numbers that are given one by one, or in one list. */
function readWholeNumbers(given: Given, name: string): number[] {
  const values = isInteger(given.value(name)) ? [given.value(name)] : given.spread(name);
  return values.map((value) => (isInteger(value) ? Number(value) : given.refuse(name, 'whole numbers')));
}

export function readAxis(given: Given, { shape }: View): number | undefined {
  return given.has('axis')
    ? positionOf(given.context, given.bigInteger('axis'), 'a shape', shape.length)
    : undefined;
}

/** One length may be −1, for whatever is left. */
export function reshape(view: View, given: Given): Value {
  const lengths = readWholeNumbers(given, 'shape');
  const left = sizeOf(view.shape) / sizeOf(lengths.toSpliced(lengths.indexOf(-1), 1));
  const shape = lengths.map((length, axis) => (axis === lengths.indexOf(-1) ? left : length));
  if (!shape.every((length) => Number.isInteger(length) && length >= 0)) refuseShapes(view.shape, lengths);
  return toValue(reshaped(given.context, view, shape));
}

export function transpose(view: View, given: Given): Value {
  const listed = given.has('axes') ? readWholeNumbers(given, 'axes') : [];
  if (listed.length === 0) return toValue(transposed(view));
  const axes = listed.map((axis) => positionOf(given.context, BigInt(axis), 'a shape', view.shape.length));
  const isPermutation = axes.length === view.shape.length && new Set(axes).size === axes.length;
  return isPermutation ? toValue(transposed(view, axes)) : given.refuse('axes', 'each axis once');
}

/** `all` and `any`, by the method of JavaScript's arrays that does the same. */
export const quantifier =
  (method: 'every' | 'some') =>
  (view: View, given: Given): Value =>
    toValue(
      reduced(given.context, 'bool', view, readAxis(given, view), (entries) =>
        entries[method]((entry) => isTrue(given.context, entry)),
      ),
    );

function flattened(context: Context, view: View): View {
  return packed(view.store.type, [sizeOf(view.shape)], entriesOf(context, view));
}

const arrayAttributes = attributesOf<View>({
  T: (view) => toValue(transposed(view)),
  shape: ({ shape }) => tuple(shape.map(BigInt)),
  ndim: ({ shape }) => BigInt(shape.length),
  size: ({ shape }) => BigInt(sizeOf(shape)),
  'dot(b)': (view, given) => toValue(dot(given.context, view, toView(given.context, given.value('b')))),
  'transpose(*axes)': transpose,
  'reshape(*shape)': reshape,
  // Unlike `reshape`, it is a view only of entries that are neighbours in memory.
  'ravel()': (view, { context }) => {
    const flat = reshaped(context, view, [sizeOf(view.shape)]);
    return toValue(flat.strides[0] === 1 || flat.shape[0] < 2 ? flat : flattened(context, flat));
  },
  'flatten()': (view, { context }) => toValue(flattened(context, view)),
  'copy()': (view, { context }) => toValue(copyOf(context, view)),
  'astype(dtype)': (view, given) =>
    toValue(copyInOrderOf(given.context, copyOf(given.context, view, readType(given)), view)),
  'tolist()': (view, { context }) => toLists(context, view),
  'sum(axis=None)': (view, given) => toValue(sum(given.context, view, readAxis(given, view))),
  'all(axis=None)': quantifier('every'),
  'any(axis=None)': quantifier('some'),
});
