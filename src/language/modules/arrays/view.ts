import { objectTooLarge, wrongValue } from '../../../diagnostics/catalogue/python';
import { fail } from '../../../diagnostics/diagnostic';
import { LIMITS } from '../../limits';
import type { Context, Value } from '../../python/protocol';
import { type EntryType, Store } from './store';

export type Shape = readonly number[];

/** Entry (i, j, …) is at the address offset + i·strides[0] + j·strides[1] + … */
export interface Layout {
  readonly shape: Shape;
  readonly strides: readonly number[];
  readonly offset: number;
}

/** A store, seen through a layout. Slices, transposes and broadcasts are other layouts over the same store. */
export interface View extends Layout {
  readonly store: Store;
}

export function sizeOf(shape: Shape): number {
  return shape.reduce((size, length) => size * length, 1);
}

/** To be called before the entries of a shape are visited. */
export function reserve(context: Context, shape: Shape): void {
  if (shape.length > LIMITS.axes) fail(objectTooLarge('array', LIMITS.axes, 'axes'));
  if (sizeOf(shape.map((length) => length || 1)) > LIMITS.items)
    fail(objectTooLarge('array', LIMITS.items, 'items'));
  context.spend(4 + shape.length + sizeOf(shape));
}

/** A new array of entries that are listed row by row. */
export function packed(type: EntryType, shape: Shape, entries: readonly Value[]): View {
  const strides = shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
  return { store: new Store(type, entries), shape, strides, offset: 0 };
}

/** A new array, from a rule for the entry with each number. */
export function tabulated(
  context: Context,
  type: EntryType,
  shape: Shape,
  entry: (k: number) => Value,
): View {
  reserve(context, shape);
  return packed(
    type,
    shape,
    Array.from({ length: sizeOf(shape) }, (_, k) => entry(k)),
  );
}

/** Row by row. */
export function addressesOf(context: Context, { shape, strides, offset }: Layout): number[] {
  reserve(context, shape);
  let addresses = [offset];
  shape.forEach((length, axis) => {
    if (length === 1) return;
    const longer: number[] = [];
    for (const start of addresses) for (let k = 0; k < length; k++) longer.push(start + k * strides[axis]);
    addresses = longer;
  });
  return addresses;
}

export function entriesOf(context: Context, view: View): Value[] {
  return addressesOf(context, view).map((address) => view.store.get(address));
}

export function copyOf(context: Context, view: View, type = view.store.type): View {
  return packed(type, view.shape, entriesOf(context, view));
}

export function rowOf({ store, shape, strides, offset }: View, row: number): View {
  return { store, shape: shape.slice(1), strides: strides.slice(1), offset: offset + row * strides[0] };
}

/** Axis k of the result is axis `axes[k]` of the view. */
export function transposed(view: View, axes: readonly number[] = [...view.shape.keys()].reverse()): View {
  return {
    ...view,
    shape: axes.map((axis) => view.shape[axis]),
    strides: axes.map((axis) => view.strides[axis]),
  };
}

/** A copy whose entries lie in memory in the order of the view's, as NumPy's results do. */
export function copyInOrderOf(context: Context, view: View, model: Layout): View {
  const axes = [...model.shape.keys()].sort(
    (i, j) => Math.abs(model.strides[j]) - Math.abs(model.strides[i]),
  );
  if (axes.every((axis, k) => axis === k)) return copyOf(context, view);
  return transposed(
    copyOf(context, transposed(view, axes)),
    axes.map((_, k) => axes.indexOf(k)),
  );
}

/** Shapes are matched from the last axis, and an axis of length one stretches. */
export function commonShape(...shapes: readonly Shape[]): Shape {
  const rank = Math.max(...shapes.map(({ length }) => length));
  return Array.from({ length: rank }, (_, axis) => {
    const lengths = shapes
      .map((shape) => shape[axis + shape.length - rank] ?? 1)
      .filter((length) => length !== 1);
    return lengths.every((length) => length === lengths[0]) ? (lengths[0] ?? 1) : refuseShapes(...shapes);
  });
}

/** The view stretched to a shape, with a stride of 0 along each axis that repeats. */
export function broadcast(view: View, shape: Shape): View {
  const excess = view.shape.length - shape.length;
  if (view.shape.some((length, axis) => length !== 1 && length !== shape[axis - excess]))
    refuseShapes(shape, view.shape);
  const strides = shape.map((_, axis) => (view.shape[axis + excess] > 1 ? view.strides[axis + excess] : 0));
  return { ...view, shape, strides };
}

/** The same entries, row by row, in another shape: a view if strides can express that, and otherwise a copy. */
export function reshaped(context: Context, view: View, shape: Shape): View {
  if (sizeOf(shape) !== sizeOf(view.shape)) refuseShapes(view.shape, shape);
  const addresses = addressesOf(context, view);
  const strides = shape.map(
    (_, axis) => (addresses[sizeOf(shape.slice(axis + 1))] ?? view.offset) - view.offset,
  );
  const candidate = { ...view, shape, strides };
  return addressesOf(context, candidate).every((address, k) => address === addresses[k])
    ? candidate
    : packed(view.store.type, shape, entriesOf(context, view));
}

export function refuseShapes(...shapes: readonly Shape[]): never {
  const texts = shapes.map((shape) => `(${shape.slice(0, 8).join(', ')})`).join(' and ');
  return fail(
    wrongValue(`This operation does not apply to arrays of shape ${texts}`, 'Check the length of each axis.'),
  );
}
