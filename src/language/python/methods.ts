import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { abbreviate } from '../excerpt';
import { Builtin, type Given } from './builtin';
import { failAs } from './catchable';
import { areEqual, isLess } from './compare';
import { checkLength } from './context';
import { Dict } from './dict';
import { braceFormat } from './format';
import { itemsOf } from './iteration';
import type { Attributes, Context, Value } from './protocol';
import { list, type Sequence, tuple } from './sequence';
import { Signature } from './signature';
import { positionOf } from './slice';
import { joinTexts, repr } from './text';
import { isTrue, nounOf } from './value';

/**
 * The attributes of a kind of object. A key with brackets is the signature of a method, and one without names
 * a property, whose rule is given no arguments.
 */
export function attributesOf<Self>(
  table: Readonly<Record<string, (self: Self, given: Given) => Value>>,
): (context: Context, self: Self) => Attributes {
  const members = Object.entries(table).map(([text, run]) => {
    const isMethod = text.endsWith(')');
    return { isMethod, run, signature: Signature.parse(isMethod ? text : `${text}()`) };
  });
  return (context, self) => {
    context.spend(members.length);
    return new Map(
      members.map(({ isMethod, run, signature }) => [
        signature.name,
        () => {
          const method = new Builtin(signature, (given) => run(self, given));
          return isMethod ? method : method.call(context, { positional: [] });
        },
      ]),
    );
  };
}

const SEARCHES = {
  'index(item)': (self: Sequence, given: Given): Value => BigInt(find(self, given)),
  'count(item)': (self: Sequence, given: Given): Value =>
    BigInt(self.items.filter((item) => areEqual(given.context, item, given.value('item'))).length),
};

export const tupleMethods = attributesOf<Sequence>(SEARCHES);

export const listMethods = attributesOf<Sequence>({
  'append(item)': changing((self, given) => checkLength(self.items.push(given.value('item')))),
  'extend(items)': changing((self, given) => extend(self, given.items('items'))),
  'insert(position, item)': changing((self, given) => {
    given.context.spend(self.items.length / 64);
    self.items.splice(given.integer('position'), 0, given.value('item'));
    checkLength(self.items.length);
  }),
  'pop(position=-1)': (self, given) =>
    take(
      given.context,
      self,
      positionOf(given.context, given.value('position') ?? -1n, 'a list', self.items.length),
    ),
  'remove(item)': changing((self, given) => take(given.context, self, find(self, given))),
  'reverse()': changing((self, { context }) => self.replaceItems(context, self.items.toReversed())),
  'sort(key=None, reverse=False)': changing((self, given) =>
    self.replaceItems(given.context, sortedItems(given, itemsOf(given.context, self))),
  ),
  'clear()': changing((self, { context }) => self.replaceItems(context, [])),
  'copy()': (self, { context }) => list(itemsOf(context, self)),
  ...SEARCHES,
});

export const dictMethods = attributesOf<Dict>({
  'keys()': (self, { context }) => list(itemsOf(context, self)),
  'values()': (self, { context }) => list(entriesOf(context, self).map(([, value]) => value)),
  'items()': (self, { context }) => list(entriesOf(context, self).map((entry) => tuple([...entry]))),
  'get(key, default=None)': lookUp,
  'setdefault(key, default=None)': (self, given) => {
    const value = lookUp(self, given);
    self.setItem(given.context, given.value('key'), value);
    return value;
  },
  'pop(key, default=None)': (self, given) => {
    const value = given.isPassed('default')
      ? lookUp(self, given)
      : self.item(given.context, given.value('key'));
    self.remove(given.context, given.value('key'));
    return value;
  },
  'update(pairs=(), **entries)': changing((self, given) => updateDict(given, self)),
  'clear()': changing((self, { context }) =>
    itemsOf(context, self).forEach((key) => self.remove(context, key)),
  ),
  'copy()': (self, { context }) => copyEntries(context, self, new Dict()),
});

export const stringMethods = attributesOf<string>({
  'format(*values, **named)': (self, given) => {
    const keywords = keywordsOf(given.context, given.value('named') as Dict);
    return braceFormat(given.context, self, { positional: given.items('values'), keywords });
  },
  'join(items)': (self, given) =>
    joinTexts(given.context, given.items('items'), self, (item) =>
      typeof item === 'string'
        ? item
        : fail(wrongValue(`\`join\` is given ${nounOf(item)}`, 'Convert it with `str`.')),
    ),
  'split(sep=None)': (self, given) =>
    list(given.has('sep') ? split(self, given, 'sep') : (scanned(self, given).match(/\S+/g) ?? [])),
  'replace(old, new)': (self, given) =>
    joinTexts(given.context, split(self, given, 'old'), given.string('new'), String),
  'lower()': (self, given) => scanned(self, given).toLowerCase(),
  'upper()': (self, given) => scanned(self, given).toUpperCase(),
  'strip()': (self, given) => scanned(self, given).trim(),
  'startswith(prefix)': (self, given) => scanned(self, given).startsWith(given.string('prefix')),
  'endswith(suffix)': (self, given) => scanned(self, given).endsWith(given.string('suffix')),
});

export function extend(self: Sequence, items: readonly Value[]): void {
  checkLength(self.items.length + items.length);
  for (const item of items) self.items.push(item);
}

/** Stable, by the arguments `key` and `reverse`. */
export function sortedItems(given: Given, items: Value[]): Value[] {
  const { context } = given;
  const keys = given.has('key') ? items.map((item) => given.invoke('key', [item])) : items;
  const sign = isTrue(context, given.value('reverse')) ? -1 : 1;
  const order = [...items.keys()].sort((a, b) =>
    isLess(context, keys[a], keys[b]) ? -sign : isLess(context, keys[b], keys[a]) ? sign : 0,
  );
  return order.map((position) => items[position]);
}

/** Adds the arguments `pairs` and `entries`. */
export function updateDict(given: Given, dict: Dict): Dict {
  const { context } = given;
  for (const name of ['pairs', 'entries'].filter((each) => given.has(each))) {
    const value = given.value(name);
    copyEntries(context, value instanceof Dict ? value : Dict.of(context, given.iterable(name)), dict);
  }
  return dict;
}

/** The entries of a dict as keyword arguments. */
export function keywordsOf(context: Context, dict: Dict): Map<string, Value> {
  return new Map(
    entriesOf(context, dict).map(([key, value]) => [
      typeof key === 'string' ? key : fail(wrongValue(`A keyword must be a string, not ${nounOf(key)}`)),
      value,
    ]),
  );
}

/** A method that works in place, and gives `None`. */
export function changing<Self>(
  change: (self: Self, given: Given) => unknown,
): (self: Self, given: Given) => Value {
  return (self, given) => {
    change(self, given);
    return null;
  };
}

function find(self: Sequence, given: Given): number {
  const [{ context }, wanted] = [given, given.value('item')];
  const position = self.items.findIndex((item) => areEqual(context, item, wanted));
  return position >= 0
    ? position
    : failAs('ValueError', wrongValue(`\`${abbreviate(repr(context, wanted))}\` is not in the ${self.kind}`));
}

function take(context: Context, self: Sequence, position: number): Value {
  context.spend((self.items.length - position) / 64);
  return self.items.splice(position, 1)[0];
}

function lookUp(self: Dict, given: Given): Value {
  const value = self.get(given.context, given.value('key'));
  return value === undefined ? given.value('default') : value;
}

function entriesOf(context: Context, dict: Dict): (readonly [Value, Value])[] {
  context.spend(2 * dict.length());
  return dict.entries();
}

function copyEntries(context: Context, from: Dict, to: Dict): Dict {
  for (const [key, value] of entriesOf(context, from)) to.setItem(context, key, value);
  return to;
}

function scanned(text: string, { context }: Given): string {
  context.reserveCharacters(text.length);
  context.spend(text.length / 2);
  return text;
}

function split(text: string, given: Given, name: string): string[] {
  const separator = given.string(name) || fail(wrongValue(`\`${name}\` cannot be empty`));
  given.context.spend((text.length * separator.length) / 1024);
  return scanned(text, given).split(separator);
}
