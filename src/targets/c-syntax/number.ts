export const DEFAULT_PRECISION = 15;

/** So many significant digits tell any two doubles apart. */
export const EVERY_DIGIT = 17;

/** The powers of ten that doubles hold exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** A C literal of type double, with at most `precision` significant digits. */
export function formatNumber(value: number, precision: number): string {
  if (Number.isNaN(value)) return 'NAN';
  if (!Number.isFinite(value)) return value > 0 ? 'INFINITY' : '-INFINITY';
  const rounded = roundTo(value, precision);
  const text = String(Number.isFinite(rounded) ? rounded : value);
  return Number.isInteger(rounded) && !text.includes('e') ? `${text}.0` : text;
}

/** Tables hold millions of numbers, and scaling is several times quicker than `toPrecision`. */
function roundTo(value: number, precision: number): number {
  if (value === 0 || precision >= EVERY_DIGIT) return value;
  const scale = POWERS_OF_TEN[precision - 1 - Math.floor(Math.log10(Math.abs(value)))];
  return scale && precision < 16
    ? (Math.sign(value) * Math.round(Math.abs(value) * scale)) / scale
    : Number(value.toPrecision(precision));
}
