import type { Batch, Tensors } from './batch';

/** A kernel made ready to run on one device, with memory for a chunk of items. */
export interface Engine {
  readonly device: 'cpu' | 'gpu';
  readonly description: string;
  /** The most items in a chunk. */
  readonly capacity: number;
  /** The engine's own input arrays, to be filled with so many items. */
  chunk(count: number): Batch;
  /** The tensors of the chunk, which are good until the next call. */
  evaluate(chunk: Batch): Tensors | Promise<Tensors>;
}
