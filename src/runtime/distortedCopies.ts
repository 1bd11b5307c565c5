import type { Batch, Job } from './batch';

/** How far a copy is stretched along each axis, at most. */
const STRETCH = 0.25;
/** Multiples of these spread evenly over [0, 1), and never repeat. */
const IRRATIONALS = [Math.SQRT2, Math.sqrt(3), Math.sqrt(5)];

/** Fills a job with copies of one item, no two of the same shape, for timing and comparing devices. */
export function distortedCopies(item: Batch, dimension: number): Job['fill'] {
  const { vertices } = item;
  return (chunk, start) => {
    for (let copy = 0; copy < chunk.count; copy++) {
      for (let axis = 0; axis < dimension; axis++) {
        const multiple = (start + copy) * IRRATIONALS[axis];
        const stretch = STRETCH * (multiple - Math.floor(multiple));
        for (let k = axis; k < vertices.length; k += dimension) {
          chunk.vertices[copy * vertices.length + k] = vertices[k] + stretch * (vertices[k] - vertices[axis]);
        }
      }
    }
    chunk.coefficients.forEach((dofs, k) => repeat(dofs, item.coefficients[k]));
    repeat(chunk.facets, item.facets);
  };
}

function repeat(target: Float64Array | Uint8Array, pattern: ArrayLike<number>): void {
  target.set(pattern);
  for (let filled = pattern.length; filled < target.length; filled *= 2) target.copyWithin(filled, 0, filled);
}
