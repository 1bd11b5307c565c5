import { largestMagnitude, nearbyFraction } from '../../common/numbers';

/** Rounding errors of tabulation and summation stay below this, relative to the numbers involved. */
const NOISE = 5e-15;
const MAX_DENOMINATOR = 1e5;

/** Makes zeros exact, in place. `scale` is the size of the numbers from which the values were summed. */
export function dropNoise(values: Float64Array, scale: number): Float64Array {
  const tolerance = NOISE * Math.max(scale, largestMagnitude(values));
  for (let k = 0; k < values.length; k++) if (Math.abs(values[k]) <= tolerance) values[k] = 0;
  return values;
}

/**
 * Undoes rounding errors, in place: numbers that are zero, equal, opposite or simple fractions
 * in exact arithmetic become exactly so, and later passes can compare them with `===`.
 */
export function tidy(values: Float64Array, scale: number): Float64Array {
  const tolerance = NOISE * Math.max(scale, largestMagnitude(values));
  const representatives = new Map<number, number>([[0, 0]]);
  const representativeOf = (magnitude: number): number => {
    const bin = Math.floor(magnitude / tolerance);
    let found = representatives.get(bin) ?? representatives.get(bin - 1) ?? representatives.get(bin + 1);
    if (found === undefined) representatives.set(bin, (found = simplified(magnitude, tolerance / 4)));
    return found;
  };
  for (let k = 0; k < values.length; k++) {
    if (values[k] !== 0) values[k] = Math.sign(values[k]) * representativeOf(Math.abs(values[k])) + 0;
  }
  return values;
}

function simplified(x: number, tolerance: number): number {
  const [p, q] = nearbyFraction(x, tolerance, MAX_DENOMINATOR) ?? [x, 1];
  return p / q;
}
