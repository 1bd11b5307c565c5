import { wrongValue } from '../../../diagnostics/catalogue/python';
import { fail } from '../../../diagnostics/diagnostic';
import { binary } from '../../python/arithmetic';
import { uncatchable } from '../../python/catchable';
import { compare } from '../../python/compare';
import { toFloat } from '../../python/numbers';
import type { Context, Value } from '../../python/protocol';
import { isNumeric } from '../../python/value';
import type { BinaryOperator, OrderOperator } from '../../syntax/tree';
import { type EntryType, typeOfEntry, widerType } from './store';
import {
  broadcast,
  commonShape,
  copyInOrderOf,
  entriesOf,
  packed,
  refuseShapes,
  reserve,
  sizeOf,
  tabulated,
  transposed,
  type View,
} from './view';

type Arithmetic = Exclude<BinaryOperator, '@'>;

/** A rule applied entry by entry, with broadcasting. The result has at least the given type. */
export function entrywise(
  context: Context,
  type: EntryType,
  operands: readonly View[],
  rule: (...entries: Value[]) => Value,
): View {
  const shape = commonShape(...operands.map((operand) => operand.shape));
  const lists = operands.map((operand) => entriesOf(context, broadcast(operand, shape)));
  // NumPy gives `inf` or `nan` where Python raises, so no `except` clause may take such an error.
  const entries = uncatchable(() => lists[0].map((_, k) => rule(...lists.map((list) => list[k]))));
  const result = packed(entries.map(typeOfEntry).reduce(widerType, type), shape, entries);
  // The order in memory decides whether a later `reshape` or `ravel` is a view.
  const models = operands.filter(
    (operand) => operand.shape.length > 1 && String(operand.shape) === String(shape),
  );
  const isReordered = ({ strides }: View): boolean => Math.abs(strides[0]) < Math.abs(strides.at(-1) ?? 0);
  return models.length > 0 && models.every(isReordered) ? copyInOrderOf(context, result, models[0]) : result;
}

export function arithmetic(context: Context, operator: Arithmetic, a: View, b: View): View {
  const type = resultType(operator, widerType(a.store.type, b.store.type));
  return entrywise(context, type, [a, b], (x, y) => combine(context, operator, type, x, y));
}

export function comparison(context: Context, operator: OrderOperator | '==' | '!=', a: View, b: View): View {
  const isFloat = widerType(a.store.type, b.store.type) === 'float64';
  const widened = (entry: Value): Value => (isFloat && isNumeric(entry) ? toFloat(entry) : entry);
  return entrywise(context, 'bool', [a, b], (x, y) => compare(context, operator, widened(x), widened(y)));
}

function resultType(operator: Arithmetic, common: EntryType): EntryType {
  if (operator === '/') return widerType(common, 'float64');
  if (common !== 'bool' || operator === '+' || operator === '*') return common;
  return fail(
    wrongValue(
      `\`${operator}\` does not apply to two arrays of truth values`,
      'Convert one with `.astype(int)`.',
    ),
  );
}

/** Among truth values, a sum is "or" and a product is "and". */
function combine(context: Context, operator: Arithmetic, type: EntryType, x: Value, y: Value): Value {
  if (type === 'bool') return operator === '+' ? x || y : x && y;
  if (type === 'int64' && operator === '**' && Number(y) < 0)
    fail(
      wrongValue('An array of whole numbers has no negative powers', 'Write the power with a decimal point.'),
    );
  return binary(context, operator, x, y);
}

/** Sums over the last axis of one array and the first of the other, which is a vector or a matrix. */
export function dot(context: Context, a: View, b: View): View {
  if (a.shape.length === 0 || b.shape.length === 0) return arithmetic(context, '*', a, b);
  const [length, width = 1] = b.shape;
  if (a.shape.at(-1) !== length || b.shape.length > 2) refuseShapes(a.shape, b.shape);
  const type = widerType(a.store.type, b.store.type);
  const [left, right] = [entriesOf(context, a), entriesOf(context, b)];
  return tabulated(context, type, [...a.shape.slice(0, -1), ...b.shape.slice(1)], (position) => {
    const [row, column] = [Math.floor(position / width), position % width];
    let sum: Value = type === 'bool' ? false : 0n;
    context.spend(length);
    for (let k = 0; k < length; k++) {
      const product = combine(context, '*', type, left[row * length + k], right[k * width + column]);
      sum = combine(context, '+', type, sum, product);
    }
    return sum;
  });
}

/** A rule that makes one value of many, applied along an axis or, if there is none, to all the entries. */
export function reduced(
  context: Context,
  type: EntryType,
  view: View,
  axis: number | undefined,
  rule: (entries: Value[]) => Value,
): View {
  const others = axis === undefined ? [] : [...view.shape.keys()].filter((other) => other !== axis);
  const entries = entriesOf(context, axis === undefined ? view : transposed(view, [...others, axis]));
  const shape = others.map((other) => view.shape[other]);
  reserve(context, shape);
  const length = entries.length / sizeOf(shape);
  return tabulated(context, type, shape, (k) => rule(entries.slice(k * length, (k + 1) * length)));
}

export function sum(context: Context, view: View, axis?: number): View {
  return reduced(context, widerType(view.store.type, 'int64'), view, axis, (entries) =>
    entries.reduce<Value>((total, entry) => binary(context, '+', total, entry), 0n),
  );
}
