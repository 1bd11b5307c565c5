import { missingKey, wrongType } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { abbreviate } from '../excerpt';
import { failAs } from './catchable';
import { areEqual, identityOf } from './compare';
import { checkLength } from './context';
import { itemsOf } from './iteration';
import type { Context, PyObject, Value } from './protocol';
import { isList, Sequence } from './sequence';
import { joinTexts, repr } from './text';
import { isNumeric, isObject, nounOf } from './value';

const HASH_STEPS = 6;

export class Dict implements PyObject {
  readonly noun = 'a dict';
  readonly isNoVector = true;
  /** By a text that equal keys share. */
  private readonly table = new Map<string, readonly [Value, Value]>();
  /** Numbers for the objects that keys hold. */
  private readonly objects = new Map<unknown, number>();

  /** From pairs, each of which is anything with two items. */
  static of(context: Context, pairs: Iterable<Value>): Dict {
    const dict = new Dict();
    context.held.push(dict);
    for (const pair of pairs) {
      const items = itemsOf(context, pair);
      if (items.length !== 2)
        fail(wrongType(`An item has length ${items.length}`, 'but a dict is made of pairs'));
      dict.setItem(context, items[0], items[1]);
    }
    context.held.pop();
    return dict;
  }

  entries(): (readonly [Value, Value])[] {
    return [...this.table.values()];
  }

  get(context: Context, key: Value): Value | undefined {
    return this.table.get(this.hash(context, key))?.[1];
  }

  contains(context: Context, key: Value): boolean {
    return this.get(context, key) !== undefined;
  }

  item(context: Context, key: Value): Value {
    const value = this.get(context, key);
    if (value !== undefined) return value;
    const keys = joinTexts(context, this.entries().slice(0, 20), ', ', ([known]) => repr(context, known));
    return failAs('KeyError', missingKey(abbreviate(repr(context, key)), abbreviate(keys)));
  }

  setItem(context: Context, key: Value, value: Value): void {
    const hash = this.hash(context, key);
    const known = this.table.get(hash);
    checkLength(this.table.set(hash, [known ? known[0] : key, value]).size);
  }

  deleteItem(context: Context, key: Value): void {
    this.item(context, key);
    this.remove(context, key);
  }

  remove(context: Context, key: Value): void {
    this.table.delete(this.hash(context, key));
  }

  iterate(context: Context): Iterable<Value> {
    context.spend(this.table.size);
    return this.entries().map(([key]) => key);
  }

  length(): number {
    return this.table.size;
  }

  repr(context: Context): string {
    const entryText = ([key, value]: readonly [Value, Value]): string =>
      `${repr(context, key)}: ${repr(context, value)}`;
    return `{${joinTexts(context, this.table.values(), ', ', entryText)}}`;
  }

  equals(context: Context, other: Value): boolean {
    if (!(other instanceof Dict) || other.table.size !== this.table.size) return false;
    context.spend(this.table.size);
    return this.entries().every(([key, value]) => {
      const match = other.get(context, key);
      return match !== undefined && areEqual(context, value, match);
    });
  }

  private hash(context: Context, key: Value): string {
    context.spend(HASH_STEPS);
    if (isNumeric(key)) {
      const text = typeof key === 'number' && !Number.isInteger(key) ? String(key) : BigInt(key).toString(32);
      context.reserveCharacters(text.length);
      return text;
    }
    if (!isObject(key)) {
      // Engines hash only the start of a very long string, so such keys can collide.
      context.spend(key ? (key.length / 8) * (1 + key.length / 1000) : 0);
      return key === null ? '-' : `"${key.length}"${key}`;
    }
    if (isList(key) || key instanceof Dict || (key.overwrite && !key.identity)) {
      fail(wrongType(`This key is ${nounOf(key)}`, 'which can change', 'Use a tuple.'));
    }
    if (key instanceof Sequence)
      return `(${joinTexts(context, key.items, ',', (item) => this.hash(context, item))})`;
    const identity = identityOf(key);
    if (!this.objects.has(identity)) this.objects.set(identity, this.objects.size);
    return `#${this.objects.get(identity)}`;
  }
}
