import { binary } from '../python/arithmetic';
import { Builtin, defineAll, type Given } from '../python/builtin';
import { Module } from '../python/module';
import { toFloat } from '../python/numbers';
import { isInteger, isNumeric, type Value } from '../python/value';
import { MATH } from './math';
import {
  arrayOf,
  dot,
  entrywise,
  mapEntries,
  NdArray,
  refuseShapes,
  shapeOf,
  toArray,
  transpose,
} from './ndArray';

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
    ...Object.entries(ENTRYWISE).map(([name, original]) => [name, onEachEntry(name, original)] as const),
    ...defineAll({
      'array(items, dtype=None)': array,
      'identity(n)': identity,
      'eye(n)': identity,
      'zeros(shape, dtype=None)': (given) => filled(given, 0),
      'ones(shape, dtype=None)': (given) => filled(given, 1),
      'dot(a, b)': (given) => dot(given.context, argument(given, 'a'), argument(given, 'b')),
      'transpose(a)': (given) => transpose(given.context, argument(given, 'a')),
      'trace(a)': trace,
      'outer(a, b)': (given) => {
        const [a, b] = [vector(given, 'a'), new NdArray(vector(given, 'b'))];
        return arrayOf(given.context, a.length, (k) => entrywise(given.context, '*', a[k], b));
      },
      'cross(a, b)': cross,
    }),
  ]),
);

function argument(given: Given, name: string): Value {
  return toArray(given.context, given.value(name));
}

function vector(given: Given, name: string): Value[] {
  const value = argument(given, name);
  return value instanceof NdArray && shapeOf(value).length === 1
    ? value.rows
    : given.refuse(name, 'a vector');
}

function onEachEntry(name: string, original: string): Builtin {
  const compute = MATH.names.get(original) as Builtin;
  return new Builtin(`${name}(x)`, (given) =>
    mapEntries(given.context, argument(given, 'x'), (entry) =>
      compute.call(given.context, { positional: [entry] }),
    ),
  );
}

/** One float among the entries makes floats of them all. */
function array(given: Given): Value {
  const { context } = given;
  const result = argument(given, 'items');
  const type = given.value('dtype');
  let hasFloat = type instanceof Builtin && type.signature.name === 'float';
  mapEntries(context, result, (entry) => (hasFloat ||= typeof entry === 'number'));
  return hasFloat
    ? mapEntries(context, result, (entry) => (isNumeric(entry) ? toFloat(entry) : entry))
    : result;
}

function identity(given: Given): Value {
  const n = given.integer('n');
  if (n < 0) given.refuse('n', 'a size of 0 or more');
  return arrayOf(given.context, n, (row) => arrayOf(given.context, n, (column) => Number(row === column)));
}

function filled(given: Given, entry: number): Value {
  const lengths = isInteger(given.value('shape')) ? [given.value('shape')] : given.items('shape');
  const shape = lengths.map((length) =>
    isInteger(length) && Number(length) >= 0 ? Number(length) : given.refuse('shape', 'sizes of 0 or more'),
  );
  const from = (axis: number): Value =>
    axis === shape.length ? entry : arrayOf(given.context, shape[axis], () => from(axis + 1));
  return from(0);
}

function trace(given: Given): Value {
  const matrix = argument(given, 'a');
  if (!(matrix instanceof NdArray) || shapeOf(matrix).length !== 2) return given.refuse('a', 'a matrix');
  return matrix.rows.reduce(
    (sum, row, k) => binary(given.context, '+', sum, (row as NdArray).rows[k] ?? 0n),
    0n,
  );
}

function cross(given: Given): Value {
  const { context } = given;
  const [a, b] = [vector(given, 'a'), vector(given, 'b')];
  if (a.length !== b.length || ![2, 3].includes(a.length)) refuseShapes(new NdArray(a), new NdArray(b));
  const minor = (p: number, q: number): Value =>
    binary(context, '-', binary(context, '*', a[p], b[q]), binary(context, '*', a[q], b[p]));
  return a.length === 2 ? minor(0, 1) : new NdArray([minor(1, 2), minor(2, 0), minor(0, 1)]);
}
