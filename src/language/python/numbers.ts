import * as problems from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { LIMITS } from '../limits';
import type { BinaryOperator } from '../syntax/tree';
import { failAs } from './catchable';
import { floatText } from './numberText';
import type { Context } from './protocol';
import { power } from './wholePower';

type ArithmeticOperator = Exclude<BinaryOperator, '@'>;

const LARGEST = 1n << BigInt(LIMITS.integerBits);
const EXACT = BigInt(Number.MAX_SAFE_INTEGER);
const LONG_INTEGER_STEPS = 40;

export function toFloat(value: bigint | boolean | number): number {
  if (typeof value === 'number') return value;
  const float = Number(value);
  return Number.isFinite(float) ? float : fail(problems.numberOverflow());
}

/** Drops the fraction. */
export function toInteger(value: number): bigint {
  return Number.isFinite(value) ? BigInt(Math.trunc(value)) : fail(problems.numberOverflow());
}

/** Every integer that a program makes passes through here. */
export function checkedInteger(context: Context, value: bigint): bigint {
  if (isShort(value)) return value;
  context.spend(LONG_INTEGER_STEPS);
  return value < LARGEST && value > -LARGEST ? value : refuseInteger();
}

export function floatArithmetic(
  context: Context,
  operator: ArithmeticOperator,
  a: number,
  b: number,
): number {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '**':
      return floatPower(context, a, b);
  }
  if (b === 0) refuseDivisor(context, 1);
  if (operator === '/') return a / b;
  const truncated = a % b;
  const rest = truncated === 0 ? 0 * Math.sign(b) : truncated < 0 !== b < 0 ? truncated + b : truncated;
  if (operator === '%') return rest;
  return Math.round((a - truncated) / b) - Number(rest !== truncated) || 0 * (a / b);
}

export function integerArithmetic(
  context: Context,
  operator: ArithmeticOperator,
  a: bigint,
  b: bigint,
): bigint | number {
  switch (operator) {
    case '+':
      return checkedInteger(context, a + b);
    case '-':
      return checkedInteger(context, a - b);
    case '*':
      return checkedInteger(context, a * b);
    case '**':
      return b < 0 ? floatPower(context, toFloat(a), toFloat(b)) : integerPower(context, a, b);
  }
  if (b === 0n) refuseDivisor(context, 1);
  if (!isShort(a) || !isShort(b)) context.spend(LONG_INTEGER_STEPS);
  if (operator === '/' && !context.warnsOfIntegerDivision) return quotient(a, b);
  const rest = ((a % b) + b) % b;
  if (operator !== '/') return operator === '%' ? rest : (a - rest) / b;
  if (rest !== 0n) warnOfDivision(context, quotient(a, b), (a - rest) / b);
  return quotient(a, b);
}

function floatPower(context: Context, a: number, b: number): number {
  if (a === 0 && b < 0) refuseDivisor(context, 0);
  const result = a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : b === 2 ? a * a : power(a, b);
  if (Number.isFinite(result) || !Number.isFinite(a) || !Number.isFinite(b)) return result;
  return fail(
    Number.isNaN(result)
      ? problems.outsideDomain(`(${floatText(a)})**${floatText(b)}`)
      : problems.numberOverflow(),
  );
}

function integerPower(context: Context, a: bigint, b: bigint): bigint {
  if (a >= -1n && a <= 1n) return b === 0n ? 1n : b % 2n === 0n ? a * a : a;
  if (b > 2n && Number(b) * (bitLength(a) - 1) > LIMITS.integerBits) refuseInteger();
  return checkedInteger(context, a ** b);
}

/** Long integers are divided to 64 bits and more before they are rounded, so neither need fit a float. */
function quotient(a: bigint, b: bigint): number {
  if (isShort(a) && isShort(b)) return Number(a) / Number(b);
  const shift = 66 + bitLength(b) - bitLength(a);
  const scaled = shift > 0 ? (a << BigInt(shift)) / b : a / (b << BigInt(-shift));
  const result = Number(scaled) * 2 ** -66 * 2 ** (66 - shift);
  return Number.isFinite(result) ? result : fail(problems.numberOverflow());
}

function warnOfDivision(context: Context, value: number, floor: bigint): void {
  const { span, operands } = context.site;
  const digits = operands?.find((operand) => /^\d+$/.test(context.textOf(operand) ?? ''));
  const fixes = digits && [
    { title: 'Add a decimal point', span: digits, replacement: `${context.textOf(digits)}.0` },
  ];
  context.spend(LONG_INTEGER_STEPS);
  context.warn(problems.integerDivision(context.textOf(span) ?? '', floatText(value), floor, fixes));
}

function isShort(value: bigint): boolean {
  return value <= EXACT && value >= -EXACT;
}

function bitLength(value: bigint): number {
  const digits = (value < 0 ? -value : value).toString(16);
  return 4 * digits.length + 28 - Math.clz32(parseInt(digits[0], 16));
}

function refuseInteger(): never {
  return fail(problems.objectTooLarge('whole number', LIMITS.integerBits, 'bits'));
}

function refuseDivisor(context: Context, operand: number): never {
  const text = context.textOf(context.site.operands?.[operand]);
  return failAs(
    'ZeroDivisionError',
    problems.divisionByZero(text && /^[0.]+$/.test(text) ? undefined : text),
  );
}
