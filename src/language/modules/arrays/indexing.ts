import { wrongValue } from '../../../diagnostics/catalogue/python';
import { fail } from '../../../diagnostics/diagnostic';
import type { Context, Value } from '../../python/protocol';
import { positionOf, Slice } from '../../python/slice';
import {
  addressesOf,
  broadcast,
  commonShape,
  entriesOf,
  type Layout,
  packed,
  refuseShapes,
  reserve,
  type Shape,
  type View,
} from './view';

/** What stands between two commas of `A[…]`: a slice, `None` for a new axis, or a number, a mask or positions. */
export type Subscript = Slice | null | View;

/** Entries that no layout describes, by their addresses. */
interface Scattered {
  readonly shape: Shape;
  readonly addresses: readonly number[];
}

/** Numbers and slices give a view. Masks and arrays of positions give a copy. */
export function pick(context: Context, view: View, subscripts: readonly Subscript[]): View {
  const { store } = view;
  const selection = select(context, view, subscripts);
  if (!('addresses' in selection)) return { ...selection, store };
  return packed(
    store.type,
    selection.shape,
    selection.addresses.map((address) => store.get(address)),
  );
}

/** All the values are read before any is written, so they may be a view of the same store. */
export function put(context: Context, view: View, subscripts: readonly Subscript[], values: View): void {
  const selection = select(context, view, subscripts);
  const addresses = 'addresses' in selection ? selection.addresses : addressesOf(context, selection);
  const entries = entriesOf(context, broadcast(values, selection.shape));
  addresses.forEach((address, k) => view.store.set(context, address, entries[k]));
}

function select(context: Context, view: View, subscripts: readonly Subscript[]): Layout | Scattered {
  const [shape, strides]: number[][] = [[], []];
  /** For each number, mask or array of positions: how far it moves the address, and where it stands. */
  const picks: { shifts: View; place: number; keptAxes: number }[] = [];
  let [axis, offset] = [0, view.offset];
  const takeAxes = (count: number): Layout => {
    const [from, to] = [axis, (axis += count)];
    if (to > view.shape.length) fail(wrongValue('There are more indices than the array has axes'));
    return { shape: view.shape.slice(from, to), strides: view.strides.slice(from, to), offset: 0 };
  };
  context.spend(subscripts.length);
  subscripts.forEach((subscript, place) => {
    if (subscript === null) {
      shape.push(1);
      strides.push(0);
    } else if (subscript instanceof Slice) {
      const taken = takeAxes(1);
      const { start, step, count } = subscript.resolve(taken.shape[0]);
      offset += start * taken.strides[0];
      shape.push(count);
      strides.push(step * taken.strides[0]);
    } else {
      const isMask = subscript.store.type === 'bool' && subscript.shape.length > 0;
      const shifts = isMask
        ? shiftsOfMask(context, subscript, takeAxes(subscript.shape.length))
        : shiftsOfPositions(context, subscript, takeAxes(1));
      picks.push({ shifts, place, keptAxes: shape.length });
    }
  });
  const kept = {
    shape: [...shape, ...view.shape.slice(axis)],
    strides: [...strides, ...view.strides.slice(axis)],
    offset,
  };
  if (kept.shape.length > view.shape.length) reserve(context, kept.shape);

  const picked = commonShape([], ...picks.map(({ shifts }) => shifts.shape));
  const moves = picks
    .map(({ shifts }) => entriesOf(context, broadcast(shifts, picked)) as number[])
    .reduce((sum, next) => next.map((shift, k) => shift + (sum[k] ?? 0)), [0]);
  if (picked.length === 0) return { ...kept, offset: offset + moves[0] };
  // The picked axes stand where their subscripts do if those are neighbours, and otherwise first.
  const areNeighbours = picks.every(({ place }, k) => place === picks[0].place + k);
  return scatter(context, kept, areNeighbours ? picks[0].keptAxes : 0, picked, moves);
}

/** The axes of a layout, with the picked ones put in before the axis `at`. */
function scatter(
  context: Context,
  kept: Layout,
  at: number,
  picked: Shape,
  moves: readonly number[],
): Scattered {
  const shape = kept.shape.toSpliced(at, 0, ...picked);
  reserve(context, shape);
  const outer = addressesOf(context, { ...kept, shape: kept.shape.slice(0, at) });
  const inner = addressesOf(context, {
    shape: kept.shape.slice(at),
    strides: kept.strides.slice(at),
    offset: 0,
  });
  const addresses = outer.flatMap((start) =>
    moves.flatMap((move) => inner.map((step) => start + move + step)),
  );
  return { shape, addresses };
}

function shiftsOfMask(context: Context, mask: View, axes: Layout): View {
  if (String(mask.shape) !== String(axes.shape)) refuseShapes(axes.shape, mask.shape);
  const isChosen = entriesOf(context, mask);
  const shifts = addressesOf(context, axes).filter((_, k) => isChosen[k]);
  return packed('float64', [shifts.length], shifts);
}

function shiftsOfPositions(context: Context, positions: View, { shape, strides }: Layout): View {
  const shiftOf = (key: Value): number =>
    typeof key === 'boolean'
      ? fail(wrongValue('An array is not indexed by a lone truth value', 'Convert it with `int`.'))
      : positionOf(context, key, 'an array', shape[0]) * strides[0];
  return packed('float64', positions.shape, entriesOf(context, positions).map(shiftOf));
}
