import { fractionDropped, wrongValue } from '../../../diagnostics/catalogue/python';
import { fail } from '../../../diagnostics/diagnostic';
import { toFloat, toInteger } from '../../python/numbers';
import { floatText } from '../../python/numberText';
import type { Context, Value } from '../../python/protocol';
import { isNumeric, nounOf } from '../../python/value';

/** NumPy's types of entry. Each holds the values of those before it, and an object is an expression of a form. */
const ENTRY_TYPES = ['bool', 'int64', 'float64', 'object'] as const;
export type EntryType = (typeof ENTRY_TYPES)[number];

export function typeOfEntry(entry: Value): EntryType {
  if (typeof entry === 'number') return 'float64';
  return typeof entry === 'bigint' ? 'int64' : typeof entry === 'boolean' ? 'bool' : 'object';
}

export function widerType(a: EntryType, b: EntryType): EntryType {
  return ENTRY_TYPES.indexOf(a) > ENTRY_TYPES.indexOf(b) ? a : b;
}

/** An entry as a type holds it. A float loses its fraction in an array of whole numbers. */
export function cast(entry: Value, type: EntryType): Value {
  if (type === 'object') return entry;
  if (!isNumeric(entry)) return fail(wrongValue(`An array of ${type} cannot hold ${nounOf(entry)}`));
  if (type === 'float64') return toFloat(entry);
  if (type === 'bool') return Number(entry) !== 0;
  const whole = typeof entry === 'number' ? toInteger(entry) : BigInt(entry);
  return BigInt.asIntN(64, whole) === whole
    ? whole
    : fail(wrongValue('A whole number in an array must fit in 64 bits', 'Use floats: `dtype=float`.'));
}

/** The memory that an array shares with its views. */
export class Store {
  private cells: Uint8Array | BigInt64Array | Float64Array | Value[] = [];
  private readonly isBorrowed: boolean = false;
  onWrite?: (address: number) => void;

  constructor(
    public type: EntryType,
    entries: readonly Value[],
  ) {
    this.fill(entries);
  }

  /** A store over numbers that belong to something else, which may ask to hear of each write. */
  static over(numbers: Float64Array, onWrite?: (address: number) => void): Store {
    return Object.assign(new Store('float64', []), { cells: numbers, isBorrowed: true, onWrite });
  }

  get(address: number): Value {
    return this.type === 'bool' ? this.cells[address] === 1 : this.cells[address];
  }

  /** NumPy cannot put an expression of a form among numbers. Here the store widens to take it. */
  set(context: Context, address: number, entry: Value): void {
    if (!isNumeric(entry)) this.widen(context, 'object');
    if (this.type === 'int64' && typeof entry === 'number' && !Number.isInteger(entry))
      context.warn(fractionDropped(floatText(entry)));
    this.cells[address] = cast(entry, this.type);
    this.onWrite?.(address);
  }

  widen(context: Context, type: EntryType): void {
    if (widerType(this.type, type) === this.type) return;
    if (this.isBorrowed || this.onWrite) fail(wrongValue(`This array holds only ${this.type}`));
    context.spend(this.cells.length);
    const entries = Array.from({ length: this.cells.length }, (_, address) => this.get(address));
    this.type = type;
    this.fill(entries);
  }

  private fill(entries: readonly Value[]): void {
    const { type } = this;
    const Cells = type === 'float64' ? Float64Array : type === 'int64' ? BigInt64Array : Uint8Array;
    this.cells = type === 'object' ? [] : new Cells(entries.length);
    for (let k = 0; k < entries.length; k++) this.cells[k] = cast(entries[k], type);
  }
}
