/** NumPy for scripts: what form files have, and what is needed to work on meshes and dofs. */

import { EigenvalueDecomposition } from 'ml-matrix';
import { range } from '../../common/shape';
import { readType, toValue } from '../../language/modules/arrays/ndArray';
import { arithmetic, entrywise } from '../../language/modules/arrays/operations';
import type { EntryType } from '../../language/modules/arrays/store';
import { copyOf, entriesOf, packed, type View } from '../../language/modules/arrays/view';
import { LINALG } from '../../language/modules/linalg';
import { NUMPY } from '../../language/modules/numpy';
import { unary } from '../../language/python/arithmetic';
import { Builtin, type Given } from '../../language/python/builtin';
import type { Value } from '../../language/python/protocol';
import { isTrue } from '../../language/python/value';
import { bounded, nonzero, rounded, SHARED_METHODS, sorted, vectorEntries } from './arrayMethods';
import { arrayOver, floatArray, numberOf, readFloats, readNumber, tensorOf, wholeArray } from './arrays';
import { argument, BUILDERS } from './numpyBuilders';
import { call, type Members, moduleOf, objectOf, refuse, type Run } from './objects';
import { NUMPY_RANDOM } from './random';

const AS_IN_MATH = [
  'sqrt',
  'cbrt',
  'exp',
  'expm1',
  'log',
  'log2',
  'log10',
  'log1p',
  'sin',
  'cos',
  'tan',
  'sinh',
  'cosh',
  'tanh',
  'floor',
  'ceil',
  'trunc',
] as const;

/** Unlike those of `math`, these give `nan` and `inf` where there is no finite answer. */
const REAL_FUNCTIONS: Record<string, (x: number) => number> = {
  ...Object.fromEntries(AS_IN_MATH.map((name) => [name, Math[name]])),
  ...{
    arcsin: Math.asin,
    arccos: Math.acos,
    arctan: Math.atan,
    arcsinh: Math.asinh,
    arccosh: Math.acosh,
    arctanh: Math.atanh,
  },
  fabs: Math.abs,
  rint: (x) => rounded(x),
  radians: (x) => x * (Math.PI / 180),
  deg2rad: (x) => x * (Math.PI / 180),
  degrees: (x) => x * (180 / Math.PI),
  rad2deg: (x) => x * (180 / Math.PI),
};

function real(compute: (x: number) => number): Run {
  return (given) => {
    const { shape, entries } = tensorOf(given.context, given.value('a'));
    return shape.length === 0 ? compute(entries[0]) : arrayOver(entries.map(compute), shape);
  };
}

/** Applies a rule to the entries of the arguments `a` and `b`, as far as the function has them. */
function onEntries(type: EntryType | undefined, rule: (given: Given, ...entries: Value[]) => Value): Run {
  return (given) => {
    const views = given.signature.formals
      .filter(({ name }) => name.length === 1)
      .map(({ name }) => argument(given, name));
    return toValue(
      entrywise(given.context, type ?? views[0].store.type, views, (...entries) => rule(given, ...entries)),
    );
  };
}

const onNumbers = (type: EntryType, rule: (...numbers: number[]) => Value): Run =>
  onEntries(type, ({ context }, ...entries) => rule(...entries.map((entry) => numberOf(context, entry))));

const onTruths = (rule: (...truths: boolean[]) => boolean): Run =>
  onEntries('bool', ({ context }, ...entries) => rule(...entries.map((entry) => isTrue(context, entry))));

const isClose: Run = (given) => {
  const [relative, absolute] = [readNumber(given, 'rtol', 1e-5), readNumber(given, 'atol', 1e-8)];
  return onNumbers(
    'bool',
    (a, b) => a === b || (Number.isFinite(b) && Math.abs(a - b) <= absolute + relative * Math.abs(b)),
  )(given);
};

const absolute = onEntries(undefined, ({ context }, entry) => unary(context, 'abs', entry));

function typeNamed(name: string): Builtin {
  return new Builtin(`${name}(a)`, (given) => {
    const type = name.startsWith('int') ? 'int64' : name === 'bool_' ? 'bool' : 'float64';
    const value = given.context.host.floatOf?.(given.context, given.value('a'));
    return toValue(
      copyOf(given.context, value === undefined ? argument(given) : packed('float64', [], [value]), type),
    );
  });
}

export const FLOAT64 = typeNamed('float64');

function differences(given: Given): Value {
  const view = argument(given);
  const last = view.shape.length - 1;
  if (last < 0) given.refuse('a', 'an array');
  const earlier: View = { ...view, shape: view.shape.with(last, Math.max(0, view.shape[last] - 1)) };
  return toValue(
    arithmetic(given.context, '-', { ...earlier, offset: view.offset + view.strides[last] }, earlier),
  );
}

function unique(given: Given): Value {
  const { store } = argument(given);
  const entries = [...new Set(entriesOf(given.context, argument(given)))];
  return toValue(sorted(given, packed(store.type, [entries.length], entries)));
}

function trapezoid(given: Given): Value {
  const y = vectorEntries(given, argument(given, 'y')).map((entry) => numberOf(given.context, entry));
  const x = given.has('x') ? readFloats(given, 'x') : y.map((_, k) => k * readNumber(given, 'dx', 1));
  if (x.length !== y.length) given.refuse('x', 'as many points as values');
  return y.slice(1).reduce((sum, value, k) => sum + ((x[k + 1] - x[k]) * (value + y[k])) / 2, 0);
}

/** The straight line of least squares, as rates of convergence need. */
function polyfit(given: Given): Value {
  if (given.integer('deg') !== 1) refuse('`polyfit` of another degree than 1');
  const [x, y] = [readFloats(given, 'x'), readFloats(given, 'y')];
  if (x.length !== y.length) given.refuse('y', 'as many values as points');
  const [meanX, meanY] = [x, y].map((values) => values.reduce((a, b) => a + b, 0) / values.length);
  const moment = (values: number[], mean: number): number =>
    values.reduce((sum, value, k) => sum + (value - mean) * (x[k] - meanX), 0);
  const slope = moment(y, meanY) / moment(x, meanX);
  return floatArray(given.context, [slope, meanY - slope * meanX]);
}

const LARGEST_DENSE_EIGENPROBLEM = 500;

/** Of the symmetric matrix that has this lower triangle, in rising order. */
function eigvalsh(given: Given): Value {
  const { shape, entries } = tensorOf(given.context, given.value('a'));
  const [n] = shape;
  if (
    String(shape) !== `${n},${n}` ||
    !(n > 0 && n <= LARGEST_DENSE_EIGENPROBLEM) ||
    !entries.every(Number.isFinite)
  )
    given.refuse('a', `a finite square matrix of at most ${LARGEST_DENSE_EIGENPROBLEM} rows`);
  const rows = range(n).map((i) => range(n).map((j) => entries[Math.max(i, j) * n + Math.min(i, j)]));
  return floatArray(
    given.context,
    new EigenvalueDecomposition(rows, { assumeSymmetric: true }).realEigenvalues,
  );
}

/** A method of arrays as a function, whose first argument is the array. */
function asFunction(signature: string, name = signature.split('(')[0]): [string, Run] {
  const parameters = signature.slice(signature.indexOf('(') + 1, -1);
  return [
    `${name}(${['a', parameters].filter(Boolean).join(', ')})`,
    (given) => SHARED_METHODS[signature](argument(given), given),
  ];
}

const MORE: Members = {
  inf: Infinity,
  nan: NaN,
  float64: FLOAT64,
  ...Object.fromEntries(['double', 'int64', 'int32', 'intc', 'bool_'].map((name) => [name, typeNamed(name)])),
  ...Object.fromEntries(
    Object.entries(REAL_FUNCTIONS).map(([name, compute]) => [`${name}(a)`, real(compute)]),
  ),
  ...Object.fromEntries([
    ...Object.keys(SHARED_METHODS).map((signature) => asFunction(signature)),
    asFunction('max(axis=None)', 'amax'),
    asFunction('min(axis=None)', 'amin'),
    asFunction('round(decimals=0)', 'around'),
  ]),
  'abs(a)': absolute,
  'absolute(a)': absolute,
  'real(a)': (given) => toValue(argument(given)),
  'sign(a)': onEntries(undefined, ({ context }, entry) =>
    (typeof entry === 'bigint' ? BigInt : Number)(Math.sign(numberOf(context, entry))),
  ),
  'square(a)': (given) => toValue(arithmetic(given.context, '*', argument(given), argument(given))),
  ...Object.fromEntries(
    Object.entries({
      add: '+',
      subtract: '-',
      multiply: '*',
      divide: '/',
      power: '**',
      mod: '%',
    } as const).map(([name, sign]): [string, Run] => [
      `${name}(a, b)`,
      (given) => toValue(arithmetic(given.context, sign, argument(given), argument(given, 'b'))),
    ]),
  ),
  'maximum(a, b)': (given) => toValue(bounded(given.context, 1, argument(given), argument(given, 'b'))),
  'minimum(a, b)': (given) => toValue(bounded(given.context, -1, argument(given), argument(given, 'b'))),
  'arctan2(a, b)': onNumbers('float64', Math.atan2),
  'hypot(a, b)': onNumbers('float64', Math.hypot),
  'isnan(a)': onNumbers('bool', Number.isNaN),
  'isfinite(a)': onNumbers('bool', Number.isFinite),
  'isclose(a, b, rtol=1e-5, atol=1e-8)': isClose,
  'allclose(a, b, rtol=1e-5, atol=1e-8)': (given) =>
    call(given.context, NUMPY.names.get('all') ?? null, isClose(given)),
  'logical_and(a, b)': onTruths((a, b) => a && b),
  'logical_or(a, b)': onTruths((a, b) => a || b),
  'logical_xor(a, b)': onTruths((a, b) => a !== b),
  'logical_not(a)': onTruths((a) => !a),
  'where(condition, a=None, b=None)': (given) =>
    given.has('a')
      ? call(
          given.context,
          NUMPY.names.get('where') ?? null,
          ...['condition', 'a', 'b'].map((name) => given.value(name)),
        )
      : nonzero(argument(given, 'condition'), given),
  'flatnonzero(a)': (given) =>
    wholeArray(
      given.context,
      entriesOf(given.context, argument(given)).flatMap((entry, k) =>
        isTrue(given.context, entry) ? [k] : [],
      ),
    ),
  'count_nonzero(a)': (given) =>
    BigInt(entriesOf(given.context, argument(given)).filter((entry) => isTrue(given.context, entry)).length),
  'sort(a)': (given) => toValue(sorted(given, argument(given))),
  'unique(a)': unique,
  'diff(a)': differences,
  'trapz(y, x=None, dx=1.0)': trapezoid,
  'trapezoid(y, x=None, dx=1.0)': trapezoid,
  'polyfit(x, y, deg)': polyfit,
  'finfo(dtype)': (given) =>
    readType(given) === 'float64'
      ? objectOf('the facts of a type', { eps: Number.EPSILON, max: Number.MAX_VALUE })
      : given.refuse('dtype', '`float`'),
};

const MORE_LINALG = moduleOf('numpy.linalg', LINALG.names, { 'eigvalsh(a)': eigvalsh });

export const NUMPY_MODULES = [
  moduleOf('numpy', NUMPY.names, BUILDERS, MORE, { linalg: MORE_LINALG, random: NUMPY_RANDOM }),
  MORE_LINALG,
  NUMPY_RANDOM,
];
