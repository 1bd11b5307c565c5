import type { Kernel } from '../compiler/kernel/kernel';
import { vertexSize } from '../targets/wasm/memoryLayout';

/**
 * The inputs of a kernel for many items, an item after another.
 * An item is a cell, a facet of a cell, or the two cells of an interior facet with `'+'` first.
 */
export interface Batch {
  readonly count: number;
  /** By item, cell, node, then axis. */
  readonly vertices: Float64Array;
  /** For each coefficient of the form: by item, cell, then dof. An `Orienter` fills the one more that a kernel may take. */
  readonly coefficients: readonly Float64Array[];
  /** By item, then cell: the local number of the facet, to which an `Orienter` adds its orientation. Empty for cell integrals. */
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

/** Room for the inputs of so many items. */
export function emptyBatch(kernel: Kernel, count: number): Batch {
  return {
    count,
    vertices: new Float64Array(count * vertexSize(kernel)),
    coefficients: kernel.coefficientSizes.map((size) => new Float64Array(count * size)),
    facets: new Uint8Array(count * kernel.facets.length),
  };
}

/** Some items of a batch, in the same memory. */
export function sliceBatch(batch: Batch, start: number, count: number): Batch {
  const range = (array: ArrayLike<number>): [number, number] => {
    const size = array.length / batch.count;
    return [start * size, (start + count) * size];
  };
  return {
    count,
    vertices: batch.vertices.subarray(...range(batch.vertices)),
    coefficients: batch.coefficients.map((dofs) => dofs.subarray(...range(dofs))),
    facets: batch.facets.subarray(...range(batch.facets)),
  };
}

/** Fills a chunk with the items of a batch from `start` on. */
export function copyItems(chunk: Batch, batch: Batch, start: number): void {
  const items = sliceBatch(batch, start, chunk.count);
  chunk.vertices.set(items.vertices);
  chunk.coefficients.forEach((dofs, k) => dofs.set(items.coefficients[k]));
  chunk.facets.set(items.facets);
}

/** How many numbers go in and come out for an item. */
export function numbersPerItem(kernel: Kernel): number {
  return kernel.coefficientSizes.reduce((sum, size) => sum + size, vertexSize(kernel) + kernel.outputSize);
}
