export function factorial(n: number): number {
  return n > 1 ? n * factorial(n - 1) : 1;
}

export function largestMagnitude(values: ArrayLike<number>): number {
  let largest = 0;
  for (let k = 0; k < values.length; k++) largest = Math.max(largest, Math.abs(values[k]));
  return largest;
}

/** The first convergent p/q of the continued fraction of x that is within the tolerance, if its q is small enough. */
export function nearbyFraction(
  x: number,
  tolerance: number,
  largestDenominator: number,
): readonly [number, number] | undefined {
  const size = Math.abs(x);
  let [p, q, earlierP, earlierQ, rest] = [Math.floor(size), 1, 1, 0, size % 1];
  while (q <= largestDenominator) {
    if (Math.abs(size - p / q) <= tolerance) return [x < 0 ? 0 - p : p, q];
    const whole = Math.floor(1 / rest);
    [p, q, earlierP, earlierQ, rest] = [whole * p + earlierP, whole * q + earlierQ, p, q, 1 / rest - whole];
  }
  return undefined;
}
