import type { Kernel } from '../../compiler/kernel/kernel';
import { FLOAT_BYTES } from '../../targets/wgsl/printWgsl';
import { isInRange } from '../../targets/wgsl/range';
import { type Batch, numbersPerItem } from '../batch';

/** The size of the shader's `Item`. */
export function itemBytes(kernel: Kernel): number {
  return (numbersPerItem(kernel) - kernel.outputSize + kernel.facets.length) * FLOAT_BYTES;
}

/**
 * Writes a chunk as the shader's `array<Item>`. Nodes are subtracted before they are rounded.
 * It gives the shader's first `doubts`: 1 for each item with a number that is out of range.
 */
export function packItems(kernel: Kernel, chunk: Batch, target: ArrayBuffer): Uint32Array<ArrayBuffer> {
  const { dimension, nodeCount, cellCount, coefficientSizes } = kernel;
  const { vertices, coefficients, facets } = chunk;
  const [floats, integers] = [new Float32Array(target), new Int32Array(target)];
  const cellSize = nodeCount * dimension;
  const sides = kernel.facets.length;
  const doubts = new Uint32Array(chunk.count);
  let [item, at] = [0, 0];
  const write = (value: number): void => {
    if (isInRange(value)) floats[at++] = value;
    else [floats[at++], doubts[item]] = [0, 1];
  };
  for (; item < chunk.count; item++) {
    for (let cell = item * cellCount; cell < (item + 1) * cellCount; cell++) {
      const origin = cell * cellSize;
      for (let axis = 0; axis < dimension; axis++) write(vertices[origin + axis]);
      for (let node = origin + dimension; node < origin + cellSize; node += dimension) {
        for (let axis = 0; axis < dimension; axis++) write(vertices[node + axis] - vertices[origin + axis]);
      }
    }
    for (let side = 0; side < sides; side++) integers[at++] = facets[item * sides + side];
    for (let k = 0; k < coefficients.length; k++) {
      const size = coefficientSizes[k];
      for (let dof = item * size; dof < (item + 1) * size; dof++) write(coefficients[k][dof]);
    }
  }
  return doubts;
}

/** The shader's `Tables`. */
export function packTables({ tables }: Kernel): ArrayBuffer {
  const packed = new ArrayBuffer(
    tables.reduce((bytes, { values }) => bytes + values.length * FLOAT_BYTES, 0),
  );
  let offset = 0;
  for (const { values } of tables) {
    (values instanceof Int32Array ? new Int32Array(packed) : new Float32Array(packed)).set(values, offset);
    offset += values.length;
  }
  return packed;
}

/** The offset of a uniform must be a multiple of this. */
export const DISPATCH_BYTES = 256;

/** The shader's `Dispatch`, for each stage. */
export function packDispatches(lanes: readonly number[], items: number): ArrayBuffer {
  const packed = new ArrayBuffer(lanes.length * DISPATCH_BYTES);
  lanes.forEach((count, stage) => new Uint32Array(packed, stage * DISPATCH_BYTES).set([stage, count, items]));
  return packed;
}
