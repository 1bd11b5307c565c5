import { nearbyFraction } from '../../common/numbers';

/** A computed number, with a bound on its rounding error. */
export interface Estimate {
  readonly value: number;
  readonly error: number;
}

const LARGEST_DENOMINATOR = 10_000;
const DIGITS = 6;

/**
 * The simple fraction that a number is, found among the convergents of its continued fraction. Any number lies
 * within 1/q² of some p/q, so one counts only if the error is far smaller than that.
 */
export function asFraction({ value, error }: Estimate): readonly [number, number] | undefined {
  return nearbyFraction(value, error, Math.min(LARGEST_DENOMINATOR, Math.sqrt(1e-3 / error)));
}

/** A whole number, a fraction, or else a decimal with no more digits than are right. */
export function numberLatex(estimate: Estimate): string {
  const { value, error } = estimate;
  const fraction = asFraction(estimate);
  if (fraction) {
    const [p, q] = fraction;
    return q === 1 ? String(p) : `${p < 0 ? '-' : ''}\\tfrac{${Math.abs(p)}}{${q}}`;
  }
  const digits = Math.max(1, Math.min(DIGITS, Math.floor(Math.log10(Math.abs(value) / error))));
  return value.toPrecision(digits).replace(/e\+?(-?\d+)/, ' \\cdot 10^{$1}');
}

/** The coordinates of a point or a vector of the reference cell. */
export function tupleLatex(coordinates: readonly number[]): string {
  return `(${coordinates.map((value) => numberLatex({ value, error: 1e-14 })).join(', ')})`;
}
