// JavaScript's `**` may be off in the last digit, so that 10**-5 is not 1e-5. Here a power is multiplied out with
// twice the digits, and rounded once.

/** A number as the sum of a float and a far smaller one. */
type Pair = readonly [high: number, low: number];

const LARGEST_EXPONENT = 1024;
/** Past this, or its reciprocal, the parts of a pair overflow or underflow. */
const LARGEST_RESULT = 1e290;

/** base**exponent, correctly rounded but for near ties if the exponent is whole. */
export function power(base: number, exponent: number): number {
  const rough = base ** exponent;
  const isInRange = Math.abs(rough) < LARGEST_RESULT && Math.abs(rough) > 1 / LARGEST_RESULT;
  if (!isInRange || !Number.isInteger(exponent) || Math.abs(exponent) > LARGEST_EXPONENT || exponent === 0)
    return rough;
  const count = Math.abs(exponent);
  let result: Pair = [base, 0];
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    result = times(result, result);
    if ((count >> bit) & 1) result = times(result, [base, 0]);
  }
  if (exponent > 0) return result[0];
  // One step of Newton's method for the reciprocal.
  const [high, low] = times(result, [rough, 0]);
  return rough + rough * (1 - high - low);
}

/** Dekker's product: halves of 26 bits multiply exactly. */
function times([a, aLow]: Pair, [b, bLow]: Pair): Pair {
  const [[a1, a2], [b1, b2], product] = [halves(a), halves(b), a * b];
  const error = a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2 + (a * bLow + aLow * b);
  const high = product + error;
  return [high, error - (high - product)];
}

function halves(x: number): Pair {
  const spread = (2 ** 27 + 1) * x;
  const high = spread - (spread - x);
  return [high, x - high];
}
