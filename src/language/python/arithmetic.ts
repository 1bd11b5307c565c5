import { wrongOperands, wrongType, wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { LIMITS } from '../limits';
import type { BinaryOperator, BitOperator, ChainOperator } from '../syntax/tree';
import { percentFormat } from './format';
import { checkedInteger, floatArithmetic, integerArithmetic, toFloat } from './numbers';
import type { Context, Value } from './protocol';
import { Sequence } from './sequence';
import { isInteger, isNumeric, isObject, nounOf } from './value';

export function applyOperator(context: Context, operator: ChainOperator, left: Value, right: Value): Value {
  return operator === '&' || operator === '|' || operator === '<<' || operator === '>>'
    ? bitwise(context, operator, left, right)
    : binary(context, operator, left, right);
}

export function binary(context: Context, operator: BinaryOperator, left: Value, right: Value): Value {
  context.spend(1);
  if (isNumeric(left) && isNumeric(right) && operator !== '@') {
    if (isInteger(left) && isInteger(right))
      return integerArithmetic(context, operator, BigInt(left), BigInt(right));
    return floatArithmetic(context, operator, toFloat(left), toFloat(right));
  }
  return (
    stringArithmetic(context, operator, left, right) ??
    (isObject(left) ? left.binary?.(context, operator, left, right) : undefined) ??
    (isObject(right) ? right.binary?.(context, operator, left, right) : undefined) ??
    fail(
      wrongOperands(operator, labelled(context, left, 0), labelled(context, right, 1), cureFor(left, right)),
    )
  );
}

export function unary(context: Context, operator: '+' | '-' | 'abs', value: Value): Value {
  if (isNumeric(value)) {
    const number = typeof value === 'boolean' ? BigInt(value) : value;
    if (operator === 'abs' && typeof number === 'number') return Math.abs(number);
    return operator === '-' || (operator === 'abs' && number < 0) ? -number : number;
  }
  const result = isObject(value) ? value.unary?.(context, operator) : undefined;
  return (
    result ??
    fail(wrongType(context.describe(value), `to which \`${operator}\` does not apply`, cureFor(value, 1)))
  );
}

export function bitwise(context: Context, operator: BitOperator, left: Value, right: Value): Value {
  context.spend(1);
  if (isInteger(left) && isInteger(right)) return integerBits(context, operator, left, right);
  return (
    (isObject(left) ? left.bitwise?.(context, operator, left, right) : undefined) ??
    (isObject(right) ? right.bitwise?.(context, operator, left, right) : undefined) ??
    fail(
      wrongOperands(operator, labelled(context, left, 0), labelled(context, right, 1), BIT_CURES[operator]),
    )
  );
}

const BIT_CURES: Partial<Record<BitOperator, string>> = {
  '&': 'Write `and`, or `And(p, q)` for conditions in a form. Comparisons of arrays need brackets around them.',
  '|': 'Write `or`, or `Or(p, q)` for conditions in a form. Comparisons of arrays need brackets around them.',
};

function integerBits(
  context: Context,
  operator: BitOperator,
  left: bigint | boolean,
  right: bigint | boolean,
): Value {
  const [a, b] = [BigInt(left), BigInt(right)];
  if (operator === '&' || operator === '|') {
    const bits = operator === '&' ? a & b : a | b;
    return typeof left === 'boolean' && typeof right === 'boolean' ? bits === 1n : bits;
  }
  if (b < 0n) fail(wrongValue('A shift cannot be negative'));
  const places = BigInt(Math.min(Number(b), LIMITS.integerBits + 1));
  return checkedInteger(context, operator === '<<' ? a << places : a >> places);
}

export function invert(context: Context, value: Value): Value {
  if (isInteger(value)) return ~BigInt(value);
  const cure = 'Write `not`, or `Not(p)` for a condition in a form.';
  return (
    (isObject(value) ? value.invert?.(context) : undefined) ??
    fail(wrongType(context.describe(value), 'to which `~` does not apply', cure))
  );
}

function stringArithmetic(
  context: Context,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): string | undefined {
  if (typeof left === 'string' && operator === '%') return percentFormat(context, left, right);
  if (typeof left === 'string' && typeof right === 'string' && operator === '+') {
    context.reserveCharacters(left.length + right.length);
    return left + right;
  }
  const [text, times] = typeof left === 'string' ? [left, right] : [right, left];
  if (operator !== '*' || typeof text !== 'string' || !isInteger(times)) return undefined;
  const count = text ? Math.max(0, Number(times)) : 0;
  context.reserveCharacters(text.length * count);
  return text.repeat(count);
}

function labelled(context: Context, value: Value, operand: number): string {
  const { operands } = context.site;
  const text = operands?.length === 2 ? context.textOf(operands[operand]) : undefined;
  return text ? `\`${text}\` (${nounOf(value)})` : nounOf(value);
}

function cureFor(left: Value, right: Value): string | undefined {
  const operands = [left, right];
  if (operands.includes(null)) return 'A function gives `None` if it ends without `return`.';
  if (operands.some((value) => isObject(value) && value.noun === 'a function')) {
    return 'Call the function, with its arguments in brackets.';
  }
  if (operands.some((value) => nounOf(value) === 'a set'))
    return 'Braces make a set. Group terms with `(...)`.';
  if (operands.some((value) => typeof value === 'string')) return 'Convert with `str`, `int` or `float`.';
  if (!operands.some((value) => value instanceof Sequence)) return undefined;
  return 'A plain list is not a vector. Use `as_vector` in a .ufl file, and `mult` or `numpy.array` in a .form file.';
}
