import { areEqual } from './compare';
import { checkedInteger } from './numbers';
import type { Context, PyObject, Value } from './protocol';
import { positionOf, Slice } from './slice';

export class Range implements PyObject {
  readonly noun = 'a range';

  /** The step is not zero. */
  constructor(
    private readonly start: bigint,
    private readonly stop: bigint,
    private readonly step: bigint,
  ) {}

  repr(): string {
    return `range(${this.start}, ${this.stop}${this.step === 1n ? '' : `, ${this.step}`})`;
  }

  length(): number {
    const { start, stop, step } = this;
    const count = Number((stop - start + step + (step > 0 ? -1n : 1n)) / step);
    return Math.max(0, Math.min(count, Number.MAX_SAFE_INTEGER));
  }

  *iterate(): Iterable<Value> {
    for (let [left, value] = [this.length(), this.start]; left > 0; left--, value += this.step) yield value;
  }

  item(context: Context, key: Value): Value {
    if (!(key instanceof Slice)) return this.at(positionOf(context, key, this.noun, this.length()));
    const { start, stop, step } = key.resolve(this.length());
    return new Range(this.at(start), this.at(stop), checkedInteger(context, this.step * BigInt(step)));
  }

  equals(context: Context, other: Value): boolean {
    if (!(other instanceof Range) || other.length() !== this.length()) return false;
    return [0, 1].every((k) => k >= this.length() || areEqual(context, this.at(k), other.at(k)));
  }

  private at(position: number): bigint {
    return this.start + BigInt(position) * this.step;
  }
}
