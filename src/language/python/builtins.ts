import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { abbreviate } from '../excerpt';
import { LIMITS } from '../limits';
import { binary, unary } from './arithmetic';
import { defineAll, type Given } from './builtin';
import { failAs } from './catchable';
import { CLASS_NAMES } from './classNames';
import { isLess } from './compare';
import { Dict } from './dict';
import { EXCEPTIONS } from './exceptions';
import { formatField } from './format';
import { itemsOf, iterate, Stream } from './iteration';
import { sortedItems, updateDict } from './methods';
import { checkedInteger, toFloat, toInteger } from './numbers';
import { isNegative, roundScaled } from './numberText';
import type { Names, Value } from './protocol';
import { Range } from './range';
import { list, Sequence, tuple } from './sequence';
import { PySet } from './set';
import { joinTexts, repr, str } from './text';
import { isNumeric, isObject, isTrue } from './value';

/** Python's own built-in functions. */
export const PYTHON_NAMES: Names = new Map<string, Value>([
  ['__name__', '__main__'],
  ...CLASS_NAMES,
  ...EXCEPTIONS,
  ...defineAll({
    'range(start, stop=None, step=1)': range,
    'len(items)': length,
    'sum(items, start=0)': sum,
    'zip(*lists)': (given) => new Stream(rows(given, tuple)),
    'map(function, *lists)': (given) => new Stream(rows(given, (row) => given.invoke('function', row))),
    'enumerate(items, start=0)': (given) =>
      new Stream(numbered(given.iterable('items'), given.has('start') ? given.bigInteger('start') : 0n)),
    'reversed(items)': (given) => {
      const value = given.value('items');
      return new Stream(backwards(value instanceof Sequence ? value.items : given.items('items')));
    },
    'sorted(items, key=None, reverse=False)': (given) => list(sortedItems(given, given.items('items'))),
    'min(*items, key=None, default=None)': (given) =>
      extreme(given, (a, best) => isLess(given.context, a, best)),
    'max(*items, key=None, default=None)': (given) =>
      extreme(given, (a, best) => isLess(given.context, best, a)),
    'all(items)': (given) => !hasItemThatIs(given, false),
    'any(items)': (given) => hasItemThatIs(given, true),
    'abs(x)': (given) => unary(given.context, 'abs', given.value('x')),
    'pow(x, exponent)': (given) => binary(given.context, '**', given.value('x'), given.value('exponent')),
    'round(x, ndigits=None)': round,
    'int(x=0)': integer,
    'float(x=0.0)': float,
    'bool(x=False)': (given) => isTrue(given.context, given.value('x')),
    'str(x="")': (given) => (given.isPassed('x') ? str(given.context, given.value('x')) : ''),
    'repr(x)': (given) => repr(given.context, given.value('x')),
    'format(x, layout="")': (given) =>
      formatField(
        given.context,
        given.value('x'),
        undefined,
        given.has('layout') ? given.string('layout') : '',
      ),
    'list(items=())': (given) => list(given.isPassed('items') ? given.items('items') : []),
    'tuple(items=())': (given) => tuple(given.isPassed('items') ? given.items('items') : []),
    'set(items=())': (given) =>
      PySet.of(given.context, given.isPassed('items') ? given.iterable('items') : []),
    'dict(pairs=(), **entries)': (given) => updateDict(given, new Dict()),
    'print(*values, sep=" ", end="\\n", flush=False)': print,
  }),
]);

function range(given: Given): Value {
  const first = given.bigInteger('start');
  const step = given.has('step') ? given.bigInteger('step') : 1n;
  if (step === 0n) fail(wrongValue('The step of a range cannot be zero'));
  return given.has('stop') ? new Range(first, given.bigInteger('stop'), step) : new Range(0n, first, step);
}

function length(given: Given): Value {
  const value = given.value('items');
  if (typeof value === 'string') return BigInt(given.items('items').length);
  return BigInt(
    (isObject(value) ? value.length?.() : undefined) ?? given.refuse('items', 'a list or a vector'),
  );
}

function sum(given: Given): Value {
  const site = { span: given.site.span };
  let total: Value = given.value('start') ?? 0n;
  for (const item of given.iterable('items')) {
    given.context.site = site;
    total = binary(given.context, '+', total, item);
  }
  return total;
}

/** One item of each list at a time, until the shortest ends. */
function rows(given: Given, combine: (row: Value[]) => Value): Iterator<Value> {
  const { context, site, signature } = given;
  const iterators = given.items('lists').map((items, k) => {
    const span = site.operands?.[signature.formals.length - 1 + k];
    return iterate(context, items, span)[Symbol.iterator]();
  });
  const next = (): IteratorResult<Value> => {
    context.spend(iterators.length);
    const row: Value[] = [];
    for (const iterator of iterators) {
      const result = iterator.next();
      if (result.done) return result;
      row.push(result.value);
    }
    return row.length > 0 ? { value: combine(row) } : { done: true, value: null };
  };
  return { next };
}

/** Each item is read when its turn comes, so a change to the list shows. */
function* backwards(items: readonly Value[], start = items.length - 1): Iterator<Value> {
  for (let k = start; k >= 0 && k < items.length; k--) yield items[k];
}

function* numbered(items: Iterable<Value>, start: bigint): Iterator<Value> {
  let count = start;
  for (const item of items) yield tuple([count++, item]);
}

function extreme(given: Given, isBetter: (key: Value, best: Value) => boolean): Value {
  const values = given.items('items');
  const items = values.length === 1 ? itemsOf(given.context, values[0]) : values;
  if (items.length === 0) {
    return given.isPassed('default')
      ? given.value('default')
      : fail(wrongValue(`\`${given.signature.name}\` is given no items`));
  }
  const keys = given.has('key') ? items.map((item) => given.invoke('key', [item])) : items;
  return items[keys.reduce<number>((best, key, k) => (k > 0 && isBetter(key, keys[best]) ? k : best), 0)];
}

function hasItemThatIs(given: Given, truth: boolean): boolean {
  for (const item of given.iterable('items')) {
    given.context.spend(1);
    if (isTrue(given.context, item) === truth) return true;
  }
  return false;
}

function round(given: Given): Value {
  const value = given.value('x');
  if (!isNumeric(value)) return given.refuse('x', 'a number');
  const x = typeof value === 'boolean' ? BigInt(value) : value;
  const places = given.has('ndigits')
    ? Math.max(-LIMITS.integerBits, Math.min(given.integer('ndigits'), 400))
    : 0;
  if (typeof x === 'number' && !Number.isFinite(x)) return given.has('ndigits') ? x : toInteger(x);
  if (typeof x === 'bigint' && places >= 0) return x;
  given.context.spend(
    20 + Math.abs(places) + (typeof x === 'number' && x !== 0 ? Math.abs(Math.log2(Math.abs(x))) / 4 : 0),
  );
  const digits = `${isNegative(x) ? '-' : ''}${roundScaled(x, places)}`;
  if (typeof x === 'number' && given.has('ndigits')) return Number(`${digits}e${-places}`);
  return checkedInteger(given.context, BigInt(digits) * 10n ** BigInt(-places));
}

function integer(given: Given): Value {
  const value = given.isPassed('x') ? given.value('x') : 0n;
  if (isNumeric(value)) return typeof value === 'number' ? toInteger(value) : BigInt(value);
  return checkedInteger(given.context, BigInt(numeral(given, /^[-+]?\d+$/, 'a whole number')));
}

function float(given: Given): Value {
  const value = given.isPassed('x') ? given.value('x') : 0;
  if (isNumeric(value)) return toFloat(value);
  const present = given.context.host.floatOf?.(given.context, value);
  if (present !== undefined) return present;
  const text = numeral(given, /^[-+]?((\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|inf(inity)?|nan)$/i, 'a number');
  return Number(text.replace(/inf(inity)?/i, 'Infinity'));
}

/** The text of a string argument that spells a number. */
function numeral(given: Given, pattern: RegExp, noun: string): string {
  const value = given.value('x');
  if (typeof value !== 'string') return given.refuse('x', 'a number or a string');
  given.context.spend(value.length);
  const text = value.trim().replace(/(?<=\d)_(?=\d)/g, '');
  return text.length <= LIMITS.integerBits && pattern.test(text)
    ? text
    : failAs('ValueError', wrongValue(`"${abbreviate(value)}" is not ${noun}`));
}

function print(given: Given): Value {
  const { context } = given;
  const separator = given.has('sep') ? given.string('sep') : ' ';
  const text = joinTexts(context, given.items('values'), separator, (value) => str(context, value));
  context.print(text + (given.has('end') ? given.string('end') : '\n'));
  return null;
}
