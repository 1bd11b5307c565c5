import assemble from 'watr/compile';
import { range } from '../common/shape';
import type { Kernel } from '../compiler/kernel/kernel';
import { HOST_FUNCTIONS } from '../targets/wasm/laneFunctions';
import { DOUBLE_BYTES, type Region } from '../targets/wasm/memoryLayout';
import { printWasm } from '../targets/wasm/printWasm';
import { type Batch, numbersPerItem, sliceBatch } from './batch';
import type { Engine } from './engine';

/** A chunk stays in the processor's cache from `fill` to `consume`. */
const CHUNK_BYTES = 256 * 1024;

/** A kernel as a WebAssembly module. Chunks and tensors are views of its memory, so nothing is copied. */
export class CpuEngine implements Engine {
  readonly device = 'cpu';
  readonly description = 'CPU, WebAssembly SIMD, double precision';
  readonly capacity: number;
  private readonly inputs: Batch;
  private readonly tensors: Float64Array;
  private readonly pairs: Int32Array;
  private readonly tabulate: (pairCount: number) => void;

  constructor(private readonly kernel: Kernel) {
    const capacity = 2 * Math.ceil(CHUNK_BYTES / (2 * DOUBLE_BYTES * numbersPerItem(kernel)));
    const { text, layout, data } = printWasm(kernel, capacity);
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(assemble(text)), HOST_FUNCTIONS);
    const { buffer } = exports.memory as WebAssembly.Memory;
    for (const { address, values } of data) {
      new Uint8Array(buffer).set(
        new Uint8Array(values.buffer, values.byteOffset, values.byteLength),
        address,
      );
    }
    const view = ({ address, size }: Region): Float64Array =>
      new Float64Array(buffer, address, capacity * size);
    this.capacity = capacity;
    this.inputs = {
      count: capacity,
      vertices: view(layout.vertices),
      coefficients: layout.coefficients.map(view),
      facets: new Uint8Array(buffer, layout.facets, capacity * kernel.facets.length),
    };
    this.tensors = view(layout.tensors);
    this.pairs = new Int32Array(buffer, layout.pairs, 2 * capacity);
    // Cells pair off in order. An odd one out is paired with whatever lies in the next place.
    this.pairs.set(range(capacity));
    this.tabulate = exports.tabulate as (pairCount: number) => void;
  }

  chunk(count: number): Batch {
    return sliceBatch(this.inputs, 0, count);
  }

  evaluate(chunk: Batch): Float64Array {
    this.tabulate(this.kernel.facets.length === 0 ? Math.ceil(chunk.count / 2) : this.pairByFacets(chunk));
    return this.tensors.subarray(0, chunk.count * this.kernel.outputSize);
  }

  /** Both lanes index the same tables, so they need the same facets. An item left over is paired with itself. */
  private pairByFacets({ count, facets }: Batch): number {
    const sides = this.kernel.facets.length;
    const stride = this.kernel.facets[sides - 1].count;
    const openPair = new Int32Array(this.kernel.facets[0].count * stride).fill(-1);
    let pairCount = 0;
    for (let item = 0; item < count; item++) {
      const key = stride * facets[item * sides] + facets[item * sides + sides - 1];
      const isFirst = openPair[key] < 0;
      const pair = isFirst ? pairCount++ : openPair[key];
      if (isFirst) this.pairs[2 * pair] = item;
      this.pairs[2 * pair + 1] = item;
      openPair[key] = isFirst ? pair : -1;
    }
    return pairCount;
  }
}
