import type { Context, PyObject, Value } from './protocol';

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
