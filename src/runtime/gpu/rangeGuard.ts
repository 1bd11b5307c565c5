import type { Kernel } from '../../compiler/kernel/kernel';
import { type Batch, sliceBatch, type Tensors } from '../batch';
import type { Engine } from '../engine';
import { tensorDifference } from '../tensorDifference';
import { GpuFault } from './gpuDevice';

/** Within this factor of unit size, no power of a length that a form is likely to take leaves single precision. */
const SAFE_SCALE = 1e3;
/** Far above rounding, and far below what an overflow or underflow does. */
const TOLERANCE = 1e-3;

/**
 * Single precision spans only 10⁻³⁸ to 10³⁸. This engine has the CPU check the items of a chunk that are most
 * likely to have left that range, and fails if one has.
 */
export function withRangeGuard(gpu: Engine, kernel: Kernel, onCpu: (batch: Batch) => Float64Array): Engine {
  const { outputSize } = kernel;
  return {
    device: gpu.device,
    description: gpu.description,
    capacity: gpu.capacity,
    chunk: (count) => gpu.chunk(count),
    async evaluate(chunk) {
      const tensors = await gpu.evaluate(chunk);
      const suspects = [...extremeCells(kernel, chunk), Math.floor(firstNotFinite(tensors) / outputSize)];
      for (const item of suspects.filter((suspect) => suspect >= 0)) {
        const exact = onCpu(sliceBatch(chunk, item, 1));
        const rounded = tensors.subarray(item * outputSize, (item + 1) * outputSize);
        if (firstNotFinite(exact) < 0 && !(tensorDifference(rounded, exact) <= TOLERANCE)) {
          throw new GpuFault('These numbers are beyond the single precision of the GPU');
        }
      }
      return tensors;
    },
  };
}

function firstNotFinite(tensors: Tensors): number {
  for (let k = 0; k < tensors.length; k++) if (tensors[k] - tensors[k] !== 0) return k;
  return -1;
}

/** The items with the smallest and the largest first edge, or −1 where that is of a safe size. */
function extremeCells({ dimension }: Kernel, { count, vertices }: Batch): number[] {
  const stride = vertices.length / count;
  let [smallest, largest, least, most] = [-1, -1, 1 / SAFE_SCALE, SAFE_SCALE];
  for (let item = 0; item < count; item++) {
    let length = 0;
    for (let at = item * stride; at < item * stride + dimension; at++) {
      length += Math.abs(vertices[at + dimension] - vertices[at]);
    }
    if (length < least) [smallest, least] = [item, length];
    if (length > most) [largest, most] = [item, length];
  }
  return [smallest, largest];
}
