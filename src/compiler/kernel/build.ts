import type { Entry, Index, Statement, Value } from './kernel';

/** An index, or a whole number standing for one. */
export type IndexLike = Index | number;

export function toIndex(index: IndexLike): Index {
  return typeof index === 'number' ? { offset: index, terms: [] } : index;
}

/** The index that is a variable, or an entry of an integer table. */
export function indexOf(of: string | Entry): Index {
  return { offset: 0, terms: [{ stride: 1, of }] };
}

export function addIndices(...indices: IndexLike[]): Index {
  const sum = { offset: 0, terms: [] as Index['terms'][number][] };
  for (const index of indices) {
    sum.offset += typeof index === 'number' ? index : index.offset;
    if (typeof index !== 'number') sum.terms.push(...index.terms);
  }
  return sum;
}

export function scaleIndex(factor: number, index: IndexLike): Index {
  const { offset, terms } = toIndex(index);
  return { offset: factor * offset, terms: terms.map(({ stride, of }) => ({ stride: factor * stride, of })) };
}

/** The position of a multi-index in a row-major array. */
export function flattenIndex(shape: readonly number[], indices: readonly IndexLike[]): Index {
  return indices.reduce<Index>(
    (flat, index, axis) => addIndices(scaleIndex(shape[axis], flat), index),
    toIndex(0),
  );
}

export function entry(array: string, ...indices: IndexLike[]): Entry {
  return { kind: 'entry', array, indices: indices.map(toIndex) };
}

export function literal(value: number): Value {
  return { kind: 'number', value };
}

export function variable(name: string): Value {
  return { kind: 'variable', name };
}

export function negate(value: Value): Value {
  return withoutMinus(value) ?? { kind: 'negate', operand: value };
}

/** Writes a + (−b) as a − b, and (−a) + b as b − a. */
export function plus(left: Value, right: Value): Value {
  const [subtrahend, leading] = [withoutMinus(right), withoutMinus(left)];
  if (subtrahend) return { kind: 'binary', operator: '-', left, right: subtrahend };
  if (leading) return { kind: 'binary', operator: '-', left: right, right: leading };
  return { kind: 'binary', operator: '+', left, right };
}

export function times(left: Value, right: Value): Value {
  if (left.kind === 'number' && Math.abs(left.value) === 1) return left.value > 0 ? right : negate(right);
  if (right.kind === 'negate') return times(negate(left), right.operand);
  return { kind: 'binary', operator: '*', left, right };
}

export function over(left: Value, right: Value): Value {
  return { kind: 'binary', operator: '/', left, right };
}

export function total(terms: readonly Value[]): Value {
  return terms.length ? terms.reduce(plus) : literal(0);
}

/** The value's negative, if the value is written with a leading minus. */
function withoutMinus(value: Value): Value | undefined {
  if (value.kind === 'negate') return value.operand;
  if (value.kind === 'number') return value.value < 0 ? literal(-value.value) : undefined;
  if (value.kind !== 'binary' || value.operator === '+' || value.operator === '-') return undefined;
  const left = withoutMinus(value.left);
  return left && { ...value, left };
}

export function store(target: Entry, operator: '=' | '+=', value: Value): Statement {
  return { kind: 'store', target, operator, value };
}

export function declareArray(name: string, shape: readonly number[], zeroed = false): Statement {
  return { kind: 'array', name, shape, zeroed };
}

type Body<I> = (index: I) => Statement[];

function loop(name: string, count: number, independent: boolean, body: Body<Index>): Statement[] {
  if (count <= 1) return count === 1 ? body(toIndex(0)) : [];
  return [{ kind: 'loop', variable: name, count, independent, body: body(indexOf(name)) }];
}

/** A loop whose iterations may run in any order. One of a single iteration is just its body. */
export function forEach(name: string, count: number, body: Body<Index>): Statement[] {
  return loop(name, count, true, body);
}

/** A loop whose iterations add to the same entries. */
export function sumOver(name: string, count: number, body: Body<Index>): Statement[] {
  return loop(name, count, false, body);
}

/** Nested independent loops, one for each axis of a shape. */
export function forEachIn(
  names: readonly string[],
  shape: readonly number[],
  body: Body<Index[]>,
): Statement[] {
  const nest = (outer: Index[]): Statement[] =>
    outer.length === shape.length
      ? body(outer)
      : forEach(names[outer.length], shape[outer.length], (index) => nest([...outer, index]));
  return nest([]);
}
