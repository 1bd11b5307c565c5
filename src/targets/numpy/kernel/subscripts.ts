/** From the indices of one entry to the subscript that picks it for all iterations at once. */
import { sizeOf, unflatten } from '../../../common/shape';
import type { Entry, Index } from '../../../compiler/kernel/kernel';
import { variablesOf } from '../../loops/walk';
import type { Axis } from './steps';

/** The last axis of every array that differs from cell to cell. No loop variable can have this name. */
export const CELLS = 'the cells';

/** `array[parts]`. A part that names an axis is a slice along it, and any other is a single index. */
export interface Selection {
  readonly array: string;
  readonly parts: readonly { readonly text: string; readonly axis?: string }[];
}

/** All of an array, or of any expression that a subscript can follow. */
export function whole(array: string, axes: readonly string[]): Selection {
  return { array, parts: axes.map((axis) => ({ text: ':', axis })) };
}

export function axesOf({ parts }: Selection): string[] {
  return parts.flatMap(({ axis }) => axis ?? []);
}

export function isWhole({ parts }: Selection): boolean {
  return parts.every(({ text }) => text === ':');
}

/** The text of a selection, transposed and given new axes so that it broadcasts against the axes of `frame`. */
export function aligned(selection: Selection, frame: readonly string[] = axesOf(selection)): string {
  const own = axesOf(selection);
  const wanted = frame.filter((axis) => own.includes(axis));
  if (String(own) !== String(wanted)) {
    const order = wanted.map((axis) => own.indexOf(axis)).join(', ');
    return aligned(whole(`${aligned(selection)}.transpose(${order})`, wanted), frame);
  }
  const texts = selection.parts.flatMap(({ text, axis }) => {
    if (axis === undefined) return [text];
    const next = own[own.indexOf(axis) + 1];
    const gap = (next === undefined ? frame.length : frame.indexOf(next)) - frame.indexOf(axis) - 1;
    return [text, ...Array<string>(gap).fill('None')];
  });
  while (texts.at(-1) === ':') texts.pop();
  return texts.length ? `${selection.array}[${texts.join(', ')}]` : selection.array;
}

/** What the indices of an entry may refer to. */
export interface IndexScope {
  readonly loops: readonly Axis[];
  /** An integer input of the kernel, such as the number of a facet. */
  input(name: string): string;
  table(entry: Entry): Selection;
}

/** Slices if they will do, and otherwise arrays of indices. */
export function select(
  scope: IndexScope,
  array: string,
  shape: readonly number[],
  indices: readonly Index[],
  isByCell: boolean,
): Selection {
  const cells = isByCell ? [CELLS] : [];
  const used = indices.flatMap(variablesOf);
  const loops = scope.loops.filter(({ variable }) => used.includes(variable));
  const parts = indices.map((index, axis) => {
    const own = loops.filter(({ variable }) => variablesOf(index).includes(variable));
    if (own.length === 0) return { text: indexText(scope, index, []) };
    const [{ stride, of }, ...others] = index.terms;
    const isSlice =
      others.length === 0 && typeof of === 'string' && used.indexOf(of) === used.lastIndexOf(of);
    return isSlice ? { text: slice(index.offset, stride, own[0].count, shape[axis]), axis: of } : undefined;
  });
  if (parts.every((part) => part !== undefined))
    return { array, parts: [...parts, ...whole(array, cells).parts] };
  const frame = loops.map(({ variable }) => variable);
  const texts = indices.map((index) => indexText(scope, index, frame));
  return whole(`${array}[${texts.join(', ')}]`, [...frame, ...cells]);
}

function slice(start: number, stride: number, count: number, length: number): string {
  if (count === length) return ':';
  return `${start}:${start + stride * (count - 1) + 1}${stride > 1 ? `:${stride}` : ''}`;
}

function indexText(scope: IndexScope, { offset, terms }: Index, frame: readonly string[]): string {
  const texts = terms.map(({ stride, of }) => {
    const loop = scope.loops.find(({ variable }) => variable === of);
    const selection =
      typeof of === 'string'
        ? loop
          ? whole(`np.arange(${loop.count})`, [of])
          : whole(scope.input(of), [])
        : scope.table(of);
    return (stride === 1 ? '' : `${stride}*`) + aligned(selection, frame);
  });
  return (offset || !texts.length ? [offset, ...texts] : texts).join(' + ');
}

/**
 * An index into a flat array as one for each axis of its true shape, if each term runs along a single axis.
 * `highest` is the largest value of what a term multiplies.
 */
export function unflattenIndex(
  { offset, terms }: Index,
  shape: readonly number[],
  highest: (of: string | Entry) => number,
): Index[] | undefined {
  const strides = shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
  const axisOf = (stride: number): number => strides.findIndex((each) => each <= stride);
  if (terms.some(({ stride }) => stride % strides[axisOf(stride)] !== 0)) return undefined;
  const indices = unflatten(offset, shape).map((start, axis) => ({
    offset: start,
    terms: terms.flatMap(({ stride, of }) =>
      axisOf(stride) === axis ? [{ stride: stride / strides[axis], of }] : [],
    ),
  }));
  const last = (index: Index): number =>
    index.terms.reduce((sum, { stride, of }) => sum + stride * highest(of), index.offset);
  return indices.every((index, axis) => last(index) < shape[axis]) ? indices : undefined;
}
