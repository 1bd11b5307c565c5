import { erf, erfc, gamma } from '../../common/specialFunctions';
import { numberOverflow, outsideDomain } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { binary } from '../python/arithmetic';
import { Builtin, defineAll, type Given } from '../python/builtin';
import { failAs } from '../python/catchable';
import { Module } from '../python/module';
import { checkedInteger, toFloat, toInteger } from '../python/numbers';
import { floatText } from '../python/numberText';
import type { Value } from '../python/protocol';
import { isInteger, isNumeric } from '../python/value';

const FUNCTIONS = {
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  exp: Math.exp,
  expm1: Math.expm1,
  log10: Math.log10,
  log2: Math.log2,
  log1p: Math.log1p,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  fabs: Math.abs,
  degrees: (x: number): number => x * (180 / Math.PI),
  radians: (x: number): number => x * (Math.PI / 180),
};

/** Each of these sums a series. */
const SERIES = { erf, erfc, gamma };
export const SERIES_STEPS = 60;

const CURE =
  'This function is for plain numbers. For a function in a form use that of the form language, and take care that no import hides it.';

export const MATH = new Module(
  'math',
  new Map<string, Value>([
    ['pi', Math.PI],
    ['e', Math.E],
    ['tau', 2 * Math.PI],
    ['inf', Infinity],
    ['nan', NaN],
    ...Object.entries(FUNCTIONS).map(([name, compute]) => [name, realFunction(name, compute)] as const),
    ...Object.entries(SERIES).map(
      ([name, compute]) => [name, realFunction(name, compute, SERIES_STEPS)] as const,
    ),
    ...defineAll({
      'log(x, base=None)': (given) => {
        const logarithm = (name: string): number => applyReal(given, Math.log, real(given, name));
        return given.has('base')
          ? binary(given.context, '/', logarithm('x'), logarithm('base'))
          : logarithm('x');
      },
      'atan2(y, x)': (given) => Math.atan2(real(given, 'y'), real(given, 'x')),
      'hypot(x, y, z=0)': (given) =>
        Math.hypot(real(given, 'x'), real(given, 'y'), given.has('z') ? real(given, 'z') : 0),
      'pow(x, y)': (given) => binary(given.context, '**', real(given, 'x'), real(given, 'y')),
      'fmod(x, y)': (given) => applyReal(given, (x) => x % real(given, 'y'), real(given, 'x')),
      'copysign(x, y)': (given) =>
        Math.abs(real(given, 'x')) * Math.sign(1 / real(given, 'y') || real(given, 'y')),
      'floor(x)': (given) => rounded(given, Math.floor),
      'ceil(x)': (given) => rounded(given, Math.ceil),
      'trunc(x)': (given) => rounded(given, Math.trunc),
      'isnan(x)': (given) => Number.isNaN(real(given, 'x')),
      'isinf(x)': (given) => Math.abs(real(given, 'x')) === Infinity,
      'isfinite(x)': (given) => Number.isFinite(real(given, 'x')),
      'isclose(a, b, rel_tol=1e-9, abs_tol=0.0)': isClose,
      'factorial(n)': factorial,
      'comb(n, k)': binomial,
      'gcd(a, b)': greatestCommonDivisor,
      'prod(items, start=1)': (given) =>
        given
          .items('items')
          .reduce((product, item) => binary(given.context, '*', product, item), given.value('start') ?? 1n),
    }),
  ]),
);

export function realFunction(name: string, compute: (x: number) => number, steps = 0): Builtin {
  return new Builtin(`${name}(x)`, (given) => {
    given.context.spend(steps);
    return applyReal(given, compute, real(given, 'x'));
  });
}

/** As in Python, a finite argument never gives NaN or infinity. */
export function applyReal(given: Given, compute: (x: number) => number, x: number): number {
  const result = compute(x);
  if (Number.isFinite(result) || Number.isNaN(x) || (!Number.isFinite(x) && !Number.isNaN(result)))
    return result;
  const isOverflow = !Number.isNaN(result) && Math.abs(x) > 1;
  return isOverflow
    ? failAs('OverflowError', numberOverflow())
    : failAs('ValueError', outsideDomain(`${given.signature.name}(${floatText(x)})`));
}

function real(given: Given, name: string): number {
  const value = given.value(name);
  if (isNumeric(value)) return toFloat(value);
  return given.context.host.floatOf?.(given.context, value) ?? given.refuse(name, 'a number', CURE);
}

function rounded(given: Given, round: (x: number) => number): bigint {
  return isInteger(given.value('x')) ? given.bigInteger('x') : toInteger(round(real(given, 'x')));
}

function natural(given: Given, name: string): bigint {
  const value = given.bigInteger(name);
  return value >= 0 ? value : fail(outsideDomain(`${given.signature.name}(${toFloat(value)})`));
}

function isClose(given: Given): boolean {
  const [a, b] = [real(given, 'a'), real(given, 'b')];
  const relative = given.has('rel_tol') ? real(given, 'rel_tol') : 1e-9;
  const tolerance = Math.max(
    relative * Math.max(Math.abs(a), Math.abs(b)),
    given.has('abs_tol') ? real(given, 'abs_tol') : 0,
  );
  return a === b || (Number.isFinite(a - b) && Math.abs(a - b) <= tolerance);
}

function factorial(given: Given): bigint {
  let product = 1n;
  for (let k = natural(given, 'n'); k > 1; k--) product = checkedInteger(given.context, product * k);
  given.context.spend(20);
  return product;
}

function binomial(given: Given): bigint {
  const [n, k] = [natural(given, 'n'), natural(given, 'k')];
  let result = k > n ? 0n : 1n;
  for (let j = 1n; j <= k && j <= n - k; j++) {
    given.context.spend(4);
    result = checkedInteger(given.context, (result * (n - j + 1n)) / j);
  }
  return result;
}

function greatestCommonDivisor(given: Given): bigint {
  let [a, b] = [given.bigInteger('a'), given.bigInteger('b')];
  for (; b !== 0n; given.context.spend(2)) [a, b] = [b, checkedInteger(given.context, a % b)];
  return a < 0 ? -a : a;
}
