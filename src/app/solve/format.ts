import type { Problem } from '../../diagnostics/diagnostic';

export const formatCount = (count: number): string => count.toLocaleString('en');

/** So many significant digits, without trailing zeros, and with a true minus sign. */
export function formatNumber(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(Math.max(1, digits)));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return (isPlain ? String(rounded) : rounded.toExponential()).replaceAll('-', '−');
}

/** For columns of errors, which are compared by their exponents. */
export const formatScientific = (value: number): string => value.toExponential(2).replaceAll('-', '−');

export function formatSeconds(seconds: number): string {
  return seconds < 1 ? `${Math.max(1, Math.round(1000 * seconds))}\u00a0ms` : `${seconds.toFixed(1)}\u00a0s`;
}

export const textOf = ({ message, cure }: Problem): string => (cure ? `${message} ${cure}` : message);
