/**
 * The inputs of a kernel for many items, an item after another.
 * An item is a cell, a facet of a cell, or the two cells of an interior facet with `'+'` first.
 */
export interface Batch {
  readonly count: number;
  /** By item, cell, vertex, then axis. */
  readonly vertices: Float64Array;
  /** For each coefficient of the form: by item, cell, then dof. */
  readonly coefficients: readonly Float64Array[];
  /** By item, then cell: the local number of the facet. Empty for cell integrals. */
  readonly facets: Uint8Array;
}

/** Tensors, an item after another, each row-major with the test function slowest. */
export type Tensors = Float64Array | Float32Array;

/** Any number of items, which pass through a chunk at a time, so that memory does not grow with them. */
export interface Job {
  readonly count: number;
  /** Writes every input of the `chunk.count` items from `start` on. It may be asked for an item twice. */
  fill(chunk: Batch, start: number): void;
  /** Takes the tensors of `count` items from `start` on: each item once, in order. The array is only lent. */
  consume(tensors: Tensors, start: number, count: number): void;
}
