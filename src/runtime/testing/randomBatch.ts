import type { Kernel } from '../../compiler/kernel/kernel';
import { type Batch, emptyBatch, sliceBatch } from '../batch';
import { oppositeVertex } from '../cellGeometry';

/** Numbers in [0, 1), from the minimal standard generator of Park and Miller. */
export function seededRandom(seed: number): () => number {
  let state = 1 + (Math.abs(seed * 7919) % 2147483646);
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  next();
  return next;
}

export interface Placement {
  size?: number;
  distance?: number;
}

/** Well-shaped cells of both orientations, with every choice of facets in turn and coefficients near 1. */
export function randomBatch(
  kernel: Kernel,
  count: number,
  { size = 1, distance = 0 }: Placement = {},
): Batch {
  const random = seededRandom(count);
  const { dimension: d } = kernel;
  const batch = emptyBatch(kernel, count);
  for (let item = 0; item < count; item++) {
    const facets = [item % (d + 1), Math.floor(item / (d + 1)) % (d + 1)];
    const mirror = random() < 0.5 ? 1 : -1;
    const cell = Array.from({ length: d + 1 }, (_, v) =>
      Array.from({ length: d }, (_, axis) => (v === axis + 1 ? (axis ? 1 : mirror) : 0) + 0.3 * random()),
    );
    const apex = cell[oppositeVertex(d, facets[0])];
    const shared = cell.filter((vertex) => vertex !== apex);
    const across = apex.map((x, axis) => 1.9 * shared[0][axis] - 0.9 * x);
    const cells = [cell, shared.toSpliced(oppositeVertex(d, facets[1]), 0, across)].slice(
      0,
      kernel.cellCount,
    );
    const target = sliceBatch(batch, item, 1);
    target.vertices.set(cells.flat(2).map((x) => distance + size * x));
    target.facets.set(facets.slice(0, kernel.facets.length));
  }
  for (const dofs of batch.coefficients) dofs.forEach((_, k) => (dofs[k] = 1 + 0.1 * random()));
  return batch;
}

/** An item as the reference interpreter takes it. */
export function kernelInput({ nodeCount, cellCount }: Kernel, batch: Batch, item: number) {
  const { vertices, coefficients, facets } = sliceBatch(batch, item, 1);
  const split = <T>(flat: T[], parts: number) =>
    Array.from({ length: parts }, (_, k) =>
      flat.slice((k * flat.length) / parts, ((k + 1) * flat.length) / parts),
    );
  const cells = split([...vertices], cellCount).map((cell) => split(cell, nodeCount));
  return { cells, w: coefficients, facets: [...facets] };
}
