/** The length of each axis of a value; `[]` for a scalar. Components are stored in row-major order. */
export type Shape = readonly number[];

export function sameShape(a: Shape, b: Shape): boolean {
  return a.length === b.length && a.every((length, axis) => length === b[axis]);
}

export function tabulate<T>(length: number, entry: (k: number) => T): T[] {
  const entries: T[] = [];
  for (let k = 0; k < length; k++) entries.push(entry(k));
  return entries;
}

/** "a scalar", "a vector of length 3", "a 2×2 matrix". */
export function shapeInWords(shape: Shape): string {
  if (shape.length === 0) return 'a scalar';
  if (shape.length === 1) return `a vector of length ${shape[0]}`;
  return `a ${shape.join('×')} ${shape.length === 2 ? 'matrix' : 'tensor'}`;
}
