import { indexOutOfRange, writeWhole, wrongType, wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { abbreviate } from '../excerpt';
import { failAs } from './catchable';
import type { Context, PyObject, Value } from './protocol';
import { repr } from './text';
import { isInteger, nounOf } from './value';

export class Slice implements PyObject {
  readonly noun = 'a slice';

  /** Start, stop and step, each `None` if it is left out. */
  constructor(readonly bounds: readonly Value[]) {}

  repr(context: Context): string {
    return `slice(${this.bounds.map((bound) => repr(context, bound)).join(', ')})`;
  }

  /** What the slice picks from a sequence of some length. */
  resolve(length: number): { start: number; stop: number; step: number; count: number } {
    const [from, to, by] = this.bounds.map((bound) => {
      if (bound === null) return undefined;
      if (!isInteger(bound))
        fail(wrongType(`A bound of this slice is ${nounOf(bound)}`, 'not a whole number', writeWhole(bound)));
      return Math.max(-Number.MAX_SAFE_INTEGER, Math.min(Number(bound), Number.MAX_SAFE_INTEGER));
    });
    const step = by ?? 1;
    if (step === 0) fail(wrongValue('The step of a slice cannot be zero'));
    const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
    const clamp = (bound: number): number =>
      Math.max(lowest, Math.min(highest, bound < 0 ? bound + length : bound));
    const start = from === undefined ? (step > 0 ? lowest : highest) : clamp(from);
    const stop = to === undefined ? (step > 0 ? highest : lowest) : clamp(to);
    return { start, stop, step, count: Math.max(0, Math.ceil((stop - start) / step)) };
  }

  positions(context: Context, length: number): number[] {
    const { start, step, count } = this.resolve(length);
    context.reserveItems(count);
    context.spend(count / 2);
    return Array.from({ length: count }, (_, k) => start + k * step);
  }
}

/** The position that a key picks in a sequence. Negative keys count from the end. */
export function positionOf(context: Context, key: Value, noun: string, length: number): number {
  const span = context.site.operands?.[1];
  if (!isInteger(key)) {
    fail(
      wrongType(context.describe(key, span), `but ${noun} is indexed by a whole number`, writeWhole(key)),
      span,
    );
  }
  const position = Number(key) < 0 ? Number(key) + length : Number(key);
  if (position < 0 || position >= length)
    failAs('IndexError', indexOutOfRange(abbreviate(String(BigInt(key))), noun, length));
  return position;
}
