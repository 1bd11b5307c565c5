import { binary } from '../python/arithmetic';
import { Builtin, defineAll, type Given } from '../python/builtin';
import { Module } from '../python/module';
import type { Value } from '../python/protocol';
import { isInteger, isTrue } from '../python/value';
import { quantifier, readType, reshape, toValue, toView, transpose } from './arrays/ndArray';
import { arithmetic, dot, entrywise, sum } from './arrays/operations';
import { cast, widerType } from './arrays/store';
import {
  copyInOrderOf,
  copyOf,
  entriesOf,
  packed,
  refuseShapes,
  reshaped,
  sizeOf,
  tabulated,
  type View,
} from './arrays/view';
import { LINALG } from './linalg';
import { MATH } from './math';

/** NumPy's names for functions of `math`, which it applies to each entry. */
const ENTRYWISE = {
  sqrt: 'sqrt',
  exp: 'exp',
  log: 'log',
  sin: 'sin',
  cos: 'cos',
  tan: 'tan',
  tanh: 'tanh',
  arcsin: 'asin',
  arccos: 'acos',
  arctan: 'atan',
};

export const NUMPY = new Module(
  'numpy',
  new Map<string, Value>([
    ['pi', Math.PI],
    ['e', Math.E],
    ['newaxis', null],
    ['linalg', LINALG],
    ...Object.entries(ENTRYWISE).map(([name, original]) => [name, onEachEntry(name, original)] as const),
    ...defineAll({
      'array(items, dtype=None)': array,
      'identity(n, dtype=None)': identity,
      'eye(n, M=None, dtype=None)': identity,
      'zeros(shape, dtype=None)': (given) => filled(given, 0),
      'ones(shape, dtype=None)': (given) => filled(given, 1),
      'dot(a, b)': (given) => toValue(dot(given.context, argument(given, 'a'), argument(given, 'b'))),
      'transpose(a, axes=None)': (given) => transpose(argument(given, 'a'), given),
      'reshape(a, shape)': (given) => reshape(argument(given, 'a'), given),
      'trace(a)': trace,
      'outer(a, b)': outer,
      'cross(a, b)': cross,
      'all(a, axis=None)': (given) => quantifier('every')(argument(given, 'a'), given),
      'any(a, axis=None)': (given) => quantifier('some')(argument(given, 'a'), given),
      'where(condition, a, b)': where,
    }),
  ]),
);

function argument(given: Given, name: string): View {
  return toView(given.context, given.value(name));
}

function onEachEntry(name: string, original: string): Builtin {
  const compute = MATH.names.get(original) as Builtin;
  return new Builtin(`${name}(x)`, (given) =>
    toValue(
      entrywise(given.context, 'float64', [argument(given, 'x')], (entry) =>
        compute.call(given.context, { positional: [entry] }),
      ),
    ),
  );
}

/** Always a copy. Expressions of a form stay as they are, whatever type is asked for. */
function array(given: Given): Value {
  const [{ context }, items, type] = [given, argument(given, 'items'), readType(given)];
  const converted = type && items.store.type !== 'object' ? copyOf(context, items, type) : items;
  return toValue(copyInOrderOf(context, converted, items));
}

function identity(given: Given): Value {
  const n = given.integer('n');
  if (n < 0) given.refuse('n', 'a size of 0 or more');
  const width = given.has('M') ? given.integer('M') : n;
  if (width < 0) given.refuse('M', 'a size of 0 or more');
  const isDiagonal = (k: number): boolean => Math.floor(k / width) === k % width;
  return toValue(tabulated(given.context, readType(given) ?? 'float64', [n, width], isDiagonal));
}

function filled(given: Given, entry: number): Value {
  const lengths = isInteger(given.value('shape')) ? [given.value('shape')] : given.items('shape');
  const shape = lengths.map((length) =>
    isInteger(length) && Number(length) >= 0
      ? Number(length)
      : given.refuse('shape', 'whole sizes of 0 or more'),
  );
  return toValue(tabulated(given.context, readType(given) ?? 'float64', shape, () => entry));
}

function trace(given: Given): Value {
  const matrix = argument(given, 'a');
  const { shape, strides } = matrix;
  if (shape.length !== 2) return given.refuse('a', 'a matrix');
  return toValue(
    sum(given.context, { ...matrix, shape: [Math.min(...shape)], strides: [strides[0] + strides[1]] }),
  );
}

function outer(given: Given): Value {
  const [{ context }, a, b] = [given, argument(given, 'a'), argument(given, 'b')];
  const [column, row] = [reshaped(context, a, [sizeOf(a.shape), 1]), reshaped(context, b, [sizeOf(b.shape)])];
  return toValue(arithmetic(context, '*', column, row));
}

function cross(given: Given): Value {
  const [{ context }, left, right] = [given, argument(given, 'a'), argument(given, 'b')];
  if (String(left.shape) !== String(right.shape) || !['2', '3'].includes(String(left.shape)))
    refuseShapes(left.shape, right.shape);
  const [a, b] = [entriesOf(context, left), entriesOf(context, right)];
  const minor = (p: number, q: number): Value =>
    binary(context, '-', binary(context, '*', a[p], b[q]), binary(context, '*', a[q], b[p]));
  const type = [left.store.type, right.store.type].reduce(widerType, 'int64');
  return a.length === 2 ? minor(0, 1) : toValue(packed(type, [3], [minor(1, 2), minor(2, 0), minor(0, 1)]));
}

function where(given: Given): Value {
  const operands = ['condition', 'a', 'b'].map((name) => argument(given, name));
  const type = widerType(operands[1].store.type, operands[2].store.type);
  const choose = (condition: Value, a: Value, b: Value): Value =>
    cast(isTrue(given.context, condition) ? a : b, type);
  return toValue(entrywise(given.context, type, operands, choose));
}
