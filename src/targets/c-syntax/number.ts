/** A C literal of type double, with at most `precision` significant digits. */
export function formatNumber(value: number, precision: number): string {
  if (Number.isNaN(value)) return 'NAN';
  if (!Number.isFinite(value)) return value > 0 ? 'INFINITY' : '-INFINITY';
  const rounded = Number(value.toPrecision(Math.min(precision, 17)));
  const text = String(Number.isFinite(rounded) ? rounded : value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}
