/** The number of entries of an array with this shape. */
export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((size, count) => size * count, 1);
}

/** The multi-index at a position of a row-major array. */
export function unflatten(position: number, shape: readonly number[]): number[] {
  const indices = shape.map(() => 0);
  for (let axis = shape.length - 1, rest = position; axis >= 0; rest = Math.floor(rest / shape[axis--])) {
    indices[axis] = rest % shape[axis];
  }
  return indices;
}

export function flatten(indices: readonly number[], shape: readonly number[]): number {
  return indices.reduce((position, index, axis) => position * shape[axis] + index, 0);
}

export function range(count: number): number[] {
  return [...Array(count).keys()];
}
