import { unknownAttribute, wrongType } from '../../diagnostics/catalogue/python';
import { fail, type Span } from '../../diagnostics/diagnostic';
import { closestWord } from '../../diagnostics/suggest';
import { failAs } from './catchable';
import { Instance } from './classes';
import { Dict } from './dict';
import { itemsOf } from './iteration';
import { dictMethods, listMethods, stringMethods, tupleMethods } from './methods';
import { Module } from './module';
import type { Attributes, Context, Value } from './protocol';
import { Sequence, subscriptsOf } from './sequence';
import { positionOf, Slice } from './slice';
import { isObject } from './value';

/** All that a dot can reach. These are tables, so no property of the host is among them. */
export function attributesOfValue(context: Context, value: Value): Attributes {
  if (typeof value === 'string') return stringMethods(context, value);
  if (value instanceof Sequence) return (value.kind === 'list' ? listMethods : tupleMethods)(context, value);
  if (value instanceof Dict) return dictMethods(context, value);
  if (!isObject(value)) return new Map();
  return value.attributes?.(context) ?? context.host.attributesOf?.(context, value) ?? new Map();
}

export function getAttribute(context: Context, owner: Value, name: string, span: Span): Value {
  const attributes = attributesOfValue(context, owner);
  const read = attributes.get(name);
  if (read) return read();
  const known = [...attributes.keys()];
  const subject = owner instanceof Module ? `\`${owner.name}\`` : `${context.describe(owner)}, which`;
  const problem = unknownAttribute(subject, name, span, known, closestWord(name, known));
  if (owner instanceof Instance && !owner.type.hasHostBase) failAs('AttributeError', problem, span);
  return fail(context.host.unknownAttribute?.(context, owner, name, span) ?? problem, span);
}

export function setAttribute(context: Context, owner: Value, name: string, value: Value, span: Span): void {
  if (isObject(owner) && owner.setAttribute?.(context, name, value)) return;
  getAttribute(context, owner, name, span);
  fail(wrongType(context.describe(owner), `whose \`${name}\` cannot be set`));
}

export function getItem(context: Context, owner: Value, key: Value): Value {
  if (typeof owner === 'string') {
    const characters = itemsOf(context, owner);
    if (!(key instanceof Slice)) return characters[positionOf(context, key, 'a string', characters.length)];
    return key
      .positions(context, characters.length)
      .map((position) => characters[position])
      .join('');
  }
  const picker = subscriptsOf(context, key)
    .filter(isObject)
    .find((part) => part.pickFrom);
  const item =
    picker?.pickFrom?.(context, owner, key) ?? (isObject(owner) ? owner.item?.(context, key) : undefined);
  return item === undefined ? fail(wrongType(context.describe(owner), 'which has no items')) : item;
}

export function setItem(context: Context, owner: Value, key: Value, value: Value): void {
  if (!isObject(owner) || !owner.setItem) {
    fail(wrongType(context.describe(owner), 'whose items cannot be set', 'Build a list, and set its items.'));
  }
  owner.setItem(context, key, value);
}
