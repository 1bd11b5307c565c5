import type { BinaryOperator, OrderOperator } from '../syntax/tree';
import type { Context } from './context';

/** `None`, a bool, an int, a float, a str, or an object. Nothing of the host is ever one. */
export type Value = null | boolean | bigint | number | string | PyObject;

/** What a call passes. */
export interface Actuals {
  readonly positional: readonly Value[];
  readonly keywords?: ReadonlyMap<string, Value>;
}

/**
 * All that a program can do with an object, after Python's special methods.
 * A method that is absent, or that returns `undefined`, means that the object does not support the operation.
 */
export interface PyObject {
  /** For messages, with its article: "a list". */
  readonly noun: string;
  /** Objects with the same identity are equal, and one key of a dict. It defaults to the object itself. */
  readonly identity?: unknown;
  repr(context: Context): string;
  attributes?(context: Context): Attributes;
  call?(context: Context, actuals: Actuals): Value;
  item?(context: Context, key: Value): Value | undefined;
  /** The object is a key, or part of one, and knows better than the owner what that picks. */
  pickFrom?(context: Context, owner: Value, key: Value): Value | undefined;
  setItem?(context: Context, key: Value, value: Value): void;
  /** Takes the result of `+=` or its like as its own content, if it can. */
  overwrite?(context: Context, result: Value): boolean;
  iterate?(context: Context): Iterable<Value> | undefined;
  length?(): number | undefined;
  isTrue?(context: Context): boolean;
  unary?(context: Context, operator: '+' | '-' | 'abs'): Value | undefined;
  /** The object is one of the operands. The left one is asked first. */
  binary?(
    context: Context,
    operator: BinaryOperator | OrderOperator,
    left: Value,
    right: Value,
  ): Value | undefined;
  equals?(context: Context, other: Value): boolean;
  /** `==` and `!=`, where they give more than one truth value. */
  compareEntries?(context: Context, operator: '==' | '!=', other: Value): Value | undefined;
  /** `in`, where that is not a search among the items. */
  contains?(context: Context, item: Value): boolean;
}

/** Each attribute is computed when it is read. */
export type Attributes = ReadonlyMap<string, () => Value>;

export function isObject(value: Value | undefined): value is PyObject {
  return typeof value === 'object' && value !== null;
}

export function isInteger(value: Value | undefined): value is bigint | boolean {
  return typeof value === 'bigint' || typeof value === 'boolean';
}

export function isNumeric(value: Value | undefined): value is bigint | boolean | number {
  return typeof value === 'number' || isInteger(value);
}

export function nounOf(value: Value): string {
  if (isObject(value)) return value.noun;
  if (typeof value === 'bigint') return 'a whole number';
  if (typeof value === 'number') return 'a number';
  return typeof value === 'string' ? 'a string' : value === null ? '`None`' : 'a truth value';
}

export function isTrue(context: Context, value: Value): boolean {
  if (!isObject(value)) return typeof value === 'number' ? value !== 0 : Boolean(value);
  return value.isTrue ? value.isTrue(context) : value.length?.() !== 0;
}
