import { nearbyFraction } from '../../common/numbers';

/** A fraction is simple if it is written with at most this many digits. */
const FRACTION_DIGITS = 6;
const TOLERANCE = 2e-13;

/** The numerator and denominator of a simple fraction that equals x but for rounding. */
export function simpleFraction(x: number): readonly [number, number] | undefined {
  const fraction = nearbyFraction(x, TOLERANCE * Math.abs(x), 10 ** FRACTION_DIGITS);
  return fraction && `${Math.abs(fraction[0])}${fraction[1]}`.length <= FRACTION_DIGITS
    ? fraction
    : undefined;
}

/** A number for the screen, in at most nine characters or so with the default digits. */
export function formatEntry(x: number, fractions: boolean, digits = 4): string {
  const [p, q] = (fractions && simpleFraction(x)) || [];
  const size = Math.abs(x);
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e5);
  const decimal = isPlain ? String(Number(x.toPrecision(digits))) : x.toExponential(Math.max(digits - 2, 1));
  const text = q === undefined ? decimal.replace(/(\.0+)?e\+?/, 'e') : q === 1 ? `${p}` : `${p}/${q}`;
  return text.replaceAll('-', '−');
}
