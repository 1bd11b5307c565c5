import { counted } from '../../common/counts';
import type { Kernel } from '../../compiler/kernel/kernel';
import { type Batch, copyItems, emptyBatch, sliceBatch, type Tensors } from '../batch';
import type { Engine } from '../engine';
import { tensorDifference } from '../tensorDifference';
import { GpuFault } from './gpuDevice';
import type { GpuEngine } from './gpuEngine';

/** Far above rounding. A tensor that differs from the CPU's by more has lost most of its digits. */
const SAMPLE_TOLERANCE = 1e-3;

/**
 * The GPU, with the CPU to answer for the items that the shader doubts. If those are most of a job, it fails,
 * so that the CPU takes the rest. The shader does not watch for cancellation in a polynomial, so it also fails
 * if a few samples of a chunk show that.
 */
export class CheckedGpu implements Engine {
  readonly device = 'gpu';
  readonly capacity: number;
  private evaluated = 0;
  private doubted = 0;

  constructor(
    private readonly gpu: GpuEngine,
    private readonly kernel: Kernel,
    private readonly onCpu: (batch: Batch) => Float64Array,
  ) {
    this.capacity = gpu.capacity;
  }

  get description(): string {
    const { gpu, doubted } = this;
    return doubted > 0
      ? `${gpu.description}, with ${counted(doubted, 'tensor')} from the CPU`
      : gpu.description;
  }

  chunk(count: number): Batch {
    return this.gpu.chunk(count);
  }

  async evaluate(chunk: Batch): Promise<Tensors> {
    const { tensors, doubts } = await this.gpu.evaluate(chunk);
    const doubted: number[] = [];
    for (let item = 0; item < chunk.count; item++) if (doubts[item]) doubted.push(item);
    this.evaluated += chunk.count;
    this.doubted += doubted.length;
    if (this.doubted > this.evaluated / 2) throw faultFor(this.exactTensors(chunk, doubted.slice(0, 1)));

    for (const item of new Set([0, chunk.count >> 1, chunk.count - 1])) {
      if (doubts[item]) continue;
      const exact = this.exactTensors(chunk, [item]);
      if (!(tensorDifference(this.tensorOf(tensors, item), exact) <= SAMPLE_TOLERANCE)) throw faultFor(exact);
    }
    if (doubted.length === 0) return tensors;

    // The CPU's numbers may not fit in single precision.
    const [mended, exact] = [new Float64Array(tensors), this.exactTensors(chunk, doubted)];
    doubted.forEach((item, k) => this.tensorOf(mended, item).set(this.tensorOf(exact, k)));
    return mended;
  }

  private exactTensors(chunk: Batch, items: readonly number[]): Float64Array {
    const batch = emptyBatch(this.kernel, items.length);
    items.forEach((item, k) => copyItems(sliceBatch(batch, k, 1), chunk, item));
    return this.onCpu(batch);
  }

  private tensorOf(tensors: Tensors, item: number): Tensors {
    return tensors.subarray(item * this.kernel.outputSize, (item + 1) * this.kernel.outputSize);
  }
}

function faultFor(exact: Float64Array): GpuFault {
  return new GpuFault(
    exact.every(Number.isFinite)
      ? 'These numbers are beyond the single precision of the GPU'
      : 'The GPU cannot give numbers that are not finite',
  );
}
