import { toValue, toView } from './modules/arrays/ndArray';
import { arithmetic, sum } from './modules/arrays/operations';
import { refuseShapes } from './modules/arrays/view';
import { applyReal, MATH, realFunction } from './modules/math';
import { NUMPY } from './modules/numpy';
import { defineAll, type Given } from './python/builtin';
import { PYTHON_NAMES } from './python/builtins';
import { compare } from './python/compare';
import type { Names, Value } from './python/protocol';
import { isTrue } from './python/value';
import type { ComparisonOperator } from './syntax/tree';

const RELATIONS: Record<string, ComparisonOperator> = {
  lt: '<',
  le: '<=',
  gt: '>',
  ge: '>=',
  eq: '==',
  ne: '!=',
};

/** UFL's names, each for the function of Python or NumPy that does the same to numbers. */
const ALIASES = {
  max_value: PYTHON_NAMES.get('max'),
  min_value: PYTHON_NAMES.get('min'),
  as_vector: NUMPY.names.get('array'),
  as_matrix: NUMPY.names.get('array'),
  Identity: NUMPY.names.get('identity'),
  tr: NUMPY.names.get('trace'),
};

/** What an expression in x, y and z may use without an import: Python, `math`, NumPy, and UFL's spellings. */
export const POINT_NAMES: Names = new Map<string, Value>([
  ...NUMPY.names,
  ...MATH.names,
  ...PYTHON_NAMES,
  ...Object.entries(ALIASES).map(([name, value]) => [name, value ?? null] as const),
  ['math', MATH],
  ['np', NUMPY],
  ['numpy', NUMPY],
  ['ln', realFunction('ln', Math.log)],
  ['sign', realFunction('sign', Math.sign)],
  ...Object.entries(RELATIONS).flatMap(([name, operator]) =>
    defineAll({
      [`${name}(a, b)`]: (given) => compare(given.context, operator, given.value('a'), given.value('b')),
    }),
  ),
  ...defineAll({
    'conditional(condition, a, b)': (given) =>
      given.value(isTrue(given.context, given.value('condition')) ? 'a' : 'b'),
    'inner(a, b)': (given) => inner(given, 'a', 'b'),
    'norm(a)': (given) => applyReal(given, Math.sqrt, Number(inner(given, 'a', 'a'))),
  }),
]);

function inner(given: Given, first: string, second: string): Value {
  const { context } = given;
  const [a, b] = [first, second].map((name) => toView(context, given.value(name)));
  if (String(a.shape) !== String(b.shape)) refuseShapes(a.shape, b.shape);
  return toValue(sum(context, arithmetic(context, '*', a, b)));
}
