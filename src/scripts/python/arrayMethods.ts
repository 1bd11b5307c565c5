/** What NumPy has both as a method of an array and as a function. */

import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { put } from '../../language/modules/arrays/indexing';
import { type NdArray, readAxis, toValue, toView } from '../../language/modules/arrays/ndArray';
import { entrywise, reduced, sum } from '../../language/modules/arrays/operations';
import { type EntryType, widerType } from '../../language/modules/arrays/store';
import { entriesOf, packed, sizeOf, type View } from '../../language/modules/arrays/view';
import { binary } from '../../language/python/arithmetic';
import type { Given } from '../../language/python/builtin';
import { attributesOf } from '../../language/python/methods';
import { fixedText } from '../../language/python/numberText';
import type { Attributes, Context, Value } from '../../language/python/protocol';
import { tuple } from '../../language/python/sequence';
import { isTrue } from '../../language/python/value';
import { unflatten } from '../../common/shape';
import { numberOf, wholeArray } from './arrays';
import { refuse } from './objects';

type Method = (view: View, given: Given) => Value;

function reduction(type: EntryType | undefined, rule: (entries: Value[], context: Context) => Value): Method {
  return (view, given) =>
    toValue(
      reduced(given.context, type ?? view.store.type, view, readAxis(given, view), (entries) =>
        rule(entries, given.context),
      ),
    );
}

/** The position of the first largest entry, or with sign −1 of the first smallest. A `nan` beats all. */
function extreme(sign: number, entries: readonly Value[], context: Context): number {
  if (entries.length === 0) fail(wrongValue('An empty array has no largest or smallest entry'));
  let [place, best] = [0, -Infinity];
  for (let k = 0; k < entries.length; k++) {
    const x = sign * numberOf(context, entries[k]);
    if (Number.isNaN(x)) return k;
    if (x > best) [place, best] = [k, x];
  }
  return place;
}

function mean(entries: readonly Value[], context: Context): number {
  return entries.reduce<number>((total, entry) => total + numberOf(context, entry), 0) / entries.length;
}

function variance(entries: readonly Value[], context: Context): number {
  const centre = mean(entries, context);
  return mean(
    entries.map((entry) => (numberOf(context, entry) - centre) ** 2),
    context,
  );
}

export function vectorEntries(given: Given, view: View): Value[] {
  return view.shape.length === 1
    ? entriesOf(given.context, view)
    : refuse(`\`${given.signature.name}\` of an array that has not one axis`);
}

/** The positions of the entries in rising order. Equal ones keep their order, and `nan` comes last. */
export function orderOf(context: Context, entries: readonly Value[]): number[] {
  const keys = entries.map((entry) => numberOf(context, entry));
  return [...keys.keys()].sort(
    (i, j) => keys[i] - keys[j] || Number(Number.isNaN(keys[i])) - Number(Number.isNaN(keys[j])),
  );
}

export function sorted(given: Given, view: View): View {
  const entries = vectorEntries(given, view);
  return packed(
    view.store.type,
    view.shape,
    orderOf(given.context, entries).map((k) => entries[k]),
  );
}

/** Halves go to the even neighbour, after scaling. */
export function rounded(x: number, decimals = 0): number {
  const scale = 10 ** Math.abs(decimals);
  const scaled = decimals < 0 ? x / scale : x * scale;
  const whole = Number.isFinite(scaled) ? Math.sign(scaled) * Number(fixedText(Math.abs(scaled), 0)) : scaled;
  return decimals < 0 ? whole * scale : whole / scale;
}

export function nonzero(view: View, { context }: Given): Value {
  const places = entriesOf(context, view).flatMap((entry, k) =>
    isTrue(context, entry) ? [unflatten(k, view.shape)] : [],
  );
  return tuple(
    view.shape.map((_, axis) =>
      wholeArray(
        context,
        places.map((place) => place[axis]),
      ),
    ),
  );
}

/** The larger of two entries, or with sign −1 the smaller. */
export function bounded(context: Context, sign: number, a: View, b: View): View {
  const type = widerType(a.store.type, b.store.type);
  return entrywise(context, type, [a, b], (...pair) => pair[extreme(sign, pair, context)]);
}

export const SHARED_METHODS: Readonly<Record<string, Method>> = {
  'max(axis=None)': reduction(undefined, (entries, context) => entries[extreme(1, entries, context)]),
  'min(axis=None)': reduction(undefined, (entries, context) => entries[extreme(-1, entries, context)]),
  'argmax(axis=None)': reduction('int64', (entries, context) => BigInt(extreme(1, entries, context))),
  'argmin(axis=None)': reduction('int64', (entries, context) => BigInt(extreme(-1, entries, context))),
  'mean(axis=None)': reduction('float64', mean),
  'var(axis=None)': reduction('float64', variance),
  'std(axis=None)': reduction('float64', (entries, context) => Math.sqrt(variance(entries, context))),
  'sum(axis=None)': (view, given) => toValue(sum(given.context, view, readAxis(given, view))),
  'prod(axis=None)': (view, given) =>
    reduction(widerType(view.store.type, 'int64'), (entries, context) =>
      entries.reduce((a, b) => binary(context, '*', a, b), 1n),
    )(view, given),
  'cumsum()': (view, { context }) => {
    let total: Value = 0n;
    const totals = entriesOf(context, view).map((entry) => (total = binary(context, '+', total, entry)));
    return toValue(packed(widerType(view.store.type, 'int64'), [totals.length], totals));
  },
  'argsort(kind=None)': (view, given) =>
    wholeArray(given.context, orderOf(given.context, vectorEntries(given, view))),
  'nonzero()': nonzero,
  'round(decimals=0)': (view, given) => {
    const decimals = given.has('decimals') ? given.integer('decimals') : 0;
    const isWhole = view.store.type === 'int64';
    return toValue(
      entrywise(given.context, view.store.type, [view], (entry) =>
        (isWhole ? BigInt : Number)(rounded(numberOf(given.context, entry), decimals)),
      ),
    );
  },
  'clip(min=None, max=None)': (view, given) =>
    toValue(
      ['min', 'max'].reduce(
        (result, name, k) =>
          given.has(name)
            ? bounded(given.context, 1 - 2 * k, result, toView(given.context, given.value(name)))
            : result,
        view,
      ),
    ),
};

function overwritten(context: Context, view: View, values: View): null {
  put(context, view, [], values);
  return null;
}

const methods = attributesOf<View>({
  ...SHARED_METHODS,
  dtype: (view) => view.store.type,
  real: (view) => toValue(view),
  'sort()': (view, given) => overwritten(given.context, view, sorted(given, view)),
  'fill(value)': (view, given) =>
    overwritten(given.context, view, toView(given.context, given.value('value'))),
  'item()': (view, { context }) =>
    sizeOf(view.shape) === 1
      ? entriesOf(context, view)[0]
      : fail(wrongValue('`item` needs an array of one entry')),
});

export function arrayMethods(context: Context, array: NdArray): Attributes {
  return methods(context, array.view);
}
