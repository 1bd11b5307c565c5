/** Between the solver's typed arrays and Python's numbers and arrays. */

import { sizeOf } from '../../common/shape';
import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { NdArray, toView } from '../../language/modules/arrays/ndArray';
import { Store } from '../../language/modules/arrays/store';
import { entriesOf, packed, type Shape } from '../../language/modules/arrays/view';
import type { Given } from '../../language/python/builtin';
import { toFloat } from '../../language/python/numbers';
import type { Context, Value } from '../../language/python/protocol';
import { isInteger, isNumeric, isObject, nounOf } from '../../language/python/value';
import { scriptOf } from '../script';

/** An array over the same memory, so that writing into it changes the numbers. */
export function arrayOver(
  numbers: Float64Array,
  shape: Shape = [numbers.length],
  onWrite?: (address: number) => void,
): NdArray {
  const strides = shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
  return new NdArray({ store: Store.over(numbers, onWrite), shape, strides, offset: 0 });
}

export function floatArray(context: Context, numbers: ArrayLike<number>, shape?: Shape): NdArray {
  scriptOf(context).allocate(numbers.length);
  return arrayOver(Float64Array.from(numbers), shape);
}

export function wholeArray(
  context: Context,
  numbers: ArrayLike<number>,
  shape: Shape = [numbers.length],
): NdArray {
  scriptOf(context).allocate(numbers.length);
  return new NdArray(packed('int64', shape, Array.from(numbers, BigInt)));
}

/** Of a number, or of something that `float` takes, such as a `Constant`. */
export function numberOf(context: Context, value: Value): number {
  if (isNumeric(value)) return toFloat(value);
  return (
    context.host.floatOf?.(context, value) ??
    fail(wrongValue(`A number is needed here, not ${nounOf(value)}`))
  );
}

/** The shape and the entries, row by row, of a number or of anything with items. */
export function tensorOf(context: Context, value: Value): { shape: Shape; entries: Float64Array } {
  if (isNumeric(value)) return { shape: [], entries: Float64Array.of(toFloat(value)) };
  const view = toView(context, value);
  const entries = entriesOf(context, view);
  const numbers = new Float64Array(entries.length);
  for (let k = 0; k < numbers.length; k++) numbers[k] = numberOf(context, entries[k]);
  return { shape: view.shape, entries: numbers };
}

export function floatsOf(context: Context, value: Value): Float64Array {
  return tensorOf(context, value).entries;
}

export function readFloats(given: Given, name: string): number[] {
  const value = given.value(name);
  return isNumeric(value) || isObject(value)
    ? [...floatsOf(given.context, value)]
    : given.refuse(name, 'numbers');
}

export function readNumber(given: Given, name: string, fallback?: number): number {
  return given.has(name) || fallback === undefined ? numberOf(given.context, given.value(name)) : fallback;
}

/** Positions in something of a size. */
export function readPositions(given: Given, name: string, size: number): Int32Array {
  const entries = entriesOf(given.context, toView(given.context, given.value(name)));
  return Int32Array.from(entries, (entry) =>
    isInteger(entry) && Number(entry) >= 0 && Number(entry) < size
      ? Number(entry)
      : given.refuse(name, `whole numbers from 0 to ${size - 1}`),
  );
}

export function readPosition(given: Given, name: string, size: number): number {
  const position = given.integer(name);
  return position >= 0 && position < size
    ? position
    : given.refuse(name, `a whole number from 0 to ${size - 1}`);
}
