import { checkCharacters } from './context';
import { floatText } from './numberText';
import type { Context, Value } from './protocol';
import { isObject } from './value';

const ESCAPES = new Map([
  ['\\', '\\\\'],
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

/** Turning a value into digits or escapes takes about as long as this many steps. */
const TEXT_STEPS = 4;

export function repr(context: Context, value: Value): string {
  const text = isObject(value) ? value.repr(context) : plainRepr(value);
  context.spend(TEXT_STEPS);
  context.reserveCharacters(text.length);
  return text;
}

export function str(context: Context, value: Value): string {
  if (isObject(value) && value.str) return value.str(context);
  return typeof value === 'string' ? value : repr(context, value);
}

/** Joins the texts of some items, and stops as soon as the result would be too long. */
export function joinTexts<T>(
  context: Context,
  items: Iterable<T>,
  separator: string,
  textOf: (item: T) => string,
): string {
  const texts: string[] = [];
  let length = 0;
  for (const item of items) {
    const text = textOf(item);
    length += text.length + (texts.length > 0 ? separator.length : 0);
    checkCharacters(length);
    texts.push(text);
  }
  context.reserveCharacters(length);
  return texts.join(separator);
}

function plainRepr(value: Exclude<Value, object>): string {
  if (typeof value === 'number') return floatText(value);
  if (typeof value === 'string') return quoted(value);
  return typeof value === 'bigint' ? String(value) : value === null ? 'None' : value ? 'True' : 'False';
}

function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[\\'\p{Cc}]/gu, (character) => {
    if (character === "'") return quote === "'" ? "\\'" : character;
    return ESCAPES.get(character) ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  });
  return `${quote}${escaped}${quote}`;
}
