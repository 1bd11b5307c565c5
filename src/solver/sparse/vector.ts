import { largestMagnitude } from '../../common/numbers';

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The Euclidean norm, safe from overflow and underflow. It is NaN if any entry is not finite. */
export function norm(a: Float64Array): number {
  const scale = largestMagnitude(a);
  if (scale === 0) return 0;
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] / scale) ** 2;
  return scale * Math.sqrt(sum);
}

/** The largest modulus among the entries with each label. Labels count from 0. */
export function largestInEach(labels: Int32Array, a: Float64Array): number[] {
  const largest: number[] = [];
  for (let i = 0; i < a.length; i++) {
    while (largest.length <= labels[i]) largest.push(0);
    largest[labels[i]] = Math.max(largest[labels[i]], Math.abs(a[i]));
  }
  return largest;
}

/** a + factor·b */
export function addScaled(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  const sum = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) sum[i] = a[i] + factor * b[i];
  return sum;
}

/** Numbers between −1 and 1 with no pattern that a mesh shares, and the same on every call. */
export function noise(length: number): Float64Array {
  const values = new Float64Array(length);
  let state = 0x2545f491;
  for (let i = 0; i < length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    values[i] = state / 2 ** 31;
  }
  return values;
}
