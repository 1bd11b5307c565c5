import type { Tensors } from './batch';

export function largestEntry(values: Tensors): number {
  let largest = 0;
  for (let k = 0; k < values.length; k++) largest = Math.max(largest, Math.abs(values[k]));
  return largest;
}

/**
 * The largest difference between two entries, relative to the largest entry of their reference tensor, or
 * absolute where that is zero. It is NaN if any entry is.
 */
export function tensorDifference(tensors: Tensors, reference: Tensors, size = reference.length): number {
  let worst = 0;
  for (let start = 0; start < reference.length; start += size) {
    let [difference, scale] = [0, 0];
    for (let k = start; k < start + size; k++) {
      difference = Math.max(difference, Math.abs(tensors[k] - reference[k]));
      scale = Math.max(scale, Math.abs(reference[k]));
    }
    worst = Math.max(worst, difference / (scale || 1));
  }
  return worst;
}
