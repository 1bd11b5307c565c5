/** The one writer of numbers in LaTeX. */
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
  if (fraction) return fractionLatex(fraction);
  return decimalLatex(value, Math.max(1, Math.min(DIGITS, Math.floor(Math.log10(Math.abs(value) / error)))));
}

export function fractionLatex([p, q]: readonly [number, number]): string {
  return q === 1 ? String(p) : `${p < 0 ? '-' : ''}\\tfrac{${Math.abs(p)}}{${q}}`;
}

/** Rounded to some digits, and with a power of ten if it is very large or very small: 0.05, 1.5 × 10⁻⁸, 10⁶. */
export function decimalLatex(value: number, digits = DIGITS): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e6)) return String(Number(value.toPrecision(digits)));
  const [mantissa, exponent] = size
    .toExponential(digits - 1)
    .split('e')
    .map(Number);
  return `${value < 0 ? '-' : ''}${mantissa === 1 ? '' : `${mantissa} \\times `}10^{${exponent}}`;
}

/** The coordinates of a point or a vector of the reference cell. */
export function tupleLatex(coordinates: readonly number[]): string {
  return `(${coordinates.map((value) => numberLatex({ value, error: 1e-14 })).join(', ')})`;
}
