/** The functions of NumPy that make arrays, or put them together. */

import { range } from '../../common/shape';
import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { NdArray, readAxis, readType, toValue, toView } from '../../language/modules/arrays/ndArray';
import { type EntryType, widerType } from '../../language/modules/arrays/store';
import {
  broadcast,
  copyOf,
  entriesOf,
  packed,
  refuseShapes,
  reserve,
  reshaped,
  type Shape,
  sizeOf,
  tabulated,
  transposed,
  type View,
} from '../../language/modules/arrays/view';
import type { Given } from '../../language/python/builtin';
import type { Context, Value } from '../../language/python/protocol';
import { list, tuple } from '../../language/python/sequence';
import { isInteger, isTrue } from '../../language/python/value';
import { readNumber } from './arrays';
import type { Members, Run } from './objects';

export function argument(given: Given, name = 'a'): View {
  return toView(given.context, given.value(name));
}

function flat(context: Context, view: View): View {
  return reshaped(context, view, [sizeOf(view.shape)]);
}

export function readLengths(given: Given, name: string): number[] {
  const lengths = isInteger(given.value(name)) ? [given.value(name)] : given.items(name);
  return lengths.map((length) =>
    isInteger(length) && Number(length) >= 0 ? Number(length) : given.refuse(name, 'whole sizes'),
  );
}

function filled(given: Given, shape: Shape, type: EntryType, value: Value): Value {
  return toValue(
    copyOf(given.context, broadcast(toView(given.context, value), shape), readType(given) ?? type),
  );
}

const like =
  (value: (given: Given) => Value): Run =>
  (given) =>
    filled(given, argument(given).shape, argument(given).store.type, value(given));

function linspace(given: Given, transform: (x: number) => number = (x) => x): Value {
  const [start, stop] = [readNumber(given, 'start'), readNumber(given, 'stop')];
  const count = given.has('num') ? given.integer('num') : 50;
  if (count < 0) given.refuse('num', 'a count of 0 or more');
  const steps = count - Number(!given.isPassed('endpoint') || isTrue(given.context, given.value('endpoint')));
  const at = (k: number): number =>
    k === 0 ? start : k === steps ? stop : k * ((stop - start) / steps) + start;
  return toValue(tabulated(given.context, 'float64', [count], (k) => transform(at(k))));
}

function arange(given: Given): Value {
  const [start, stop] = given.has('stop')
    ? [readNumber(given, 'start'), readNumber(given, 'stop')]
    : [0, readNumber(given, 'start')];
  const step = readNumber(given, 'step', 1);
  const count = Math.max(0, Math.ceil((stop - start) / step));
  if (!Number.isFinite(count)) given.refuse('step', 'a step that reaches the end');
  const isWhole = ['start', 'stop', 'step'].every((name) => !given.has(name) || isInteger(given.value(name)));
  // NumPy takes the step that the first two entries have after rounding.
  const taken = start + step - start;
  return toValue(
    tabulated(
      given.context,
      readType(given) ?? (isWhole ? 'int64' : 'float64'),
      [count],
      (k) => start + k * taken,
    ),
  );
}

export function concatenated(context: Context, views: readonly View[], axis: number): View {
  if (views.length === 0 || views[0].shape.length === 0) fail(wrongValue('There are no arrays to join'));
  const others = [...views[0].shape.keys()].filter((other) => other !== axis);
  const across = ({ shape }: View): Shape => shape.toSpliced(axis, 1);
  if (
    views.some(
      (view) =>
        view.shape.length !== views[0].shape.length || String(across(view)) !== String(across(views[0])),
    )
  )
    refuseShapes(...views.slice(0, 4).map(({ shape }) => shape));
  const shape = [views.reduce((length, view) => length + view.shape[axis], 0), ...across(views[0])];
  reserve(context, shape);
  const order = [axis, ...others];
  const entries = views.flatMap((view) => entriesOf(context, transposed(view, order)));
  const joined = packed(views.map(({ store }) => store.type).reduce(widerType), shape, entries);
  return copyOf(
    context,
    transposed(
      joined,
      order.map((_, k) => order.indexOf(k)),
    ),
  );
}

/** Joins arrays along an axis, after giving each the shape that a rule says. */
function stacking(
  shapeOf: (shape: Shape, given: Given) => Shape,
  axisOf: (first: View, given: Given) => number,
): Run {
  return (given) => {
    const views = given
      .items('arrays')
      .map((each) => toView(given.context, each))
      .map((view) => reshaped(given.context, view, shapeOf(view.shape, given)));
    return toValue(concatenated(given.context, views, views.length > 0 ? axisOf(views[0], given) : 0));
  };
}

const atLeast = (rank: number, shape: Shape): Shape => [
  ...Array<number>(Math.max(0, rank - shape.length)).fill(1),
  ...shape,
];
const givenAxis = (view: View, given: Given): number => readAxis(given, view) ?? 0;

function withNewAxis(shape: Shape, given: Given): Shape {
  const axis = given.has('axis') ? given.integer('axis') : 0;
  return shape.toSpliced(axis < 0 ? axis + shape.length + 1 : axis, 0, 1);
}

function meshgrid(given: Given): Value {
  const { context } = given;
  const axes = given.items('arrays').map((each) => flat(context, toView(context, each)));
  const isSwapped = given.value('indexing') !== 'ij' && axes.length > 1;
  const order = range(axes.length).map((k) => (isSwapped && k < 2 ? 1 - k : k));
  const shape = order.map((k) => axes[k].shape[0]);
  const spread = (view: View, k: number): View => ({
    ...view,
    shape,
    strides: order.map((each) => (each === k ? view.strides[0] : 0)),
  });
  return list(axes.map((view, k) => toValue(copyOf(context, spread(view, k)))));
}

function diag(given: Given): Value {
  const view = argument(given);
  const { shape, strides } = view;
  if (shape.length === 2)
    return toValue(
      copyOf(given.context, { ...view, shape: [Math.min(...shape)], strides: [strides[0] + strides[1]] }),
    );
  if (shape.length !== 1) given.refuse('a', 'a vector or a matrix');
  const [entries, [n]] = [entriesOf(given.context, view), shape];
  return toValue(
    tabulated(given.context, view.store.type, [n, n], (k) => (k % (n + 1) === 0 ? entries[k / (n + 1)] : 0n)),
  );
}

export const BUILDERS: Members = {
  'asarray(a, dtype=None)': (given) => {
    const [view, type] = [argument(given), readType(given)];
    if (type && type !== view.store.type) return toValue(copyOf(given.context, view, type));
    return given.value('a') instanceof NdArray ? given.value('a') : toValue(view);
  },
  'copy(a)': (given) => toValue(copyOf(given.context, argument(given))),
  'ravel(a)': (given) => toValue(flat(given.context, argument(given))),
  'shape(a)': (given) => tuple(argument(given).shape.map(BigInt)),
  'size(a)': (given) => BigInt(sizeOf(argument(given).shape)),
  'empty(shape, dtype=None)': (given) => filled(given, readLengths(given, 'shape'), 'float64', 0),
  'full(shape, fill_value, dtype=None)': (given) =>
    filled(
      given,
      readLengths(given, 'shape'),
      argument(given, 'fill_value').store.type,
      given.value('fill_value'),
    ),
  'empty_like(a, dtype=None)': like(() => 0),
  'zeros_like(a, dtype=None)': like(() => 0),
  'ones_like(a, dtype=None)': like(() => 1),
  'full_like(a, fill_value, dtype=None)': like((given) => given.value('fill_value')),
  'linspace(start, stop, num=50, endpoint=True)': (given) => linspace(given),
  'logspace(start, stop, num=50, endpoint=True, base=10.0)': (given) =>
    linspace(given, (x) => readNumber(given, 'base', 10) ** x),
  'arange(start, stop=None, step=1, dtype=None)': arange,
  'concatenate(arrays, axis=0)': stacking((shape) => shape, givenAxis),
  'stack(arrays, axis=0)': stacking(withNewAxis, givenAxis),
  'vstack(arrays)': stacking(
    (shape) => atLeast(2, shape),
    () => 0,
  ),
  'hstack(arrays)': stacking(
    (shape) => atLeast(1, shape),
    ({ shape }) => Number(shape.length > 1),
  ),
  'column_stack(arrays)': stacking(
    (shape) => (shape.length < 2 ? [sizeOf(shape), 1] : shape),
    () => 1,
  ),
  'append(a, values)': (given) =>
    toValue(
      concatenated(
        given.context,
        ['a', 'values'].map((name) => flat(given.context, argument(given, name))),
        0,
      ),
    ),
  'meshgrid(*arrays, indexing="xy")': meshgrid,
  'diag(a)': diag,
};
