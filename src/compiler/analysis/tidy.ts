/** Rounding errors of tabulation and summation stay below this, relative to the numbers involved. */
const NOISE = 5e-15;
const MAX_DENOMINATOR = 1e5;

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < values.length; k++) largest = Math.max(largest, Math.abs(values[k]));
  return largest;
}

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
    if (found === undefined) representatives.set(bin, (found = nearbyFraction(magnitude, tolerance / 4)));
    return found;
  };
  for (let k = 0; k < values.length; k++) {
    if (values[k] !== 0) values[k] = Math.sign(values[k]) * representativeOf(Math.abs(values[k])) + 0;
  }
  return values;
}

/** The first convergent of x's continued fraction that is within the tolerance, or else x. */
function nearbyFraction(x: number, tolerance: number): number {
  let [numerator, denominator, earlierNumerator, earlierDenominator] = [1, 0, 0, 1];
  for (let rest = x; denominator <= MAX_DENOMINATOR; rest = 1 / (rest - Math.floor(rest))) {
    if (denominator && Math.abs(numerator / denominator - x) <= tolerance) return numerator / denominator;
    const whole = Math.floor(rest);
    [numerator, earlierNumerator] = [whole * numerator + earlierNumerator, numerator];
    [denominator, earlierDenominator] = [whole * denominator + earlierDenominator, denominator];
  }
  return x;
}
