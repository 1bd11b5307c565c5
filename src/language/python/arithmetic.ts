import { wrongOperands, wrongType } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import type { BinaryOperator } from '../syntax/tree';
import { percentFormat } from './format';
import { floatArithmetic, integerArithmetic, toFloat } from './numbers';
import type { Context, Value } from './protocol';
import { Sequence } from './sequence';
import { isInteger, isNumeric, isObject, nounOf } from './value';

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
  if (operands.some((value) => typeof value === 'string')) return 'Convert with `str`, `int` or `float`.';
  if (!operands.some((value) => value instanceof Sequence)) return undefined;
  return 'A plain list is not a vector. Use `as_vector` in a .ufl file, and `mult` or `numpy.array` in a .form file.';
}
