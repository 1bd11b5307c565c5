import { nearbyFraction } from '../../common/numbers';
import { range } from '../../common/shape';
import { decimalLatex, fractionLatex } from '../../elements/describe/numberLatex';

const LARGEST_DENOMINATOR = 100_000;

const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);

/** A matrix, as whole numbers over a common denominator if there is a small one. */
export function matrixTex(values: readonly number[], columns: number): string {
  const common = values.reduce((multiple, value) => {
    const denominator = nearbyFraction(value, 1e-14, LARGEST_DENOMINATOR)?.[1] ?? Infinity;
    return Math.max(multiple, denominator) > LARGEST_DENOMINATOR
      ? Infinity
      : (multiple / gcd(multiple, denominator)) * denominator;
  }, 1);
  const isRational = common <= LARGEST_DENOMINATOR;
  const entries = values.map((value) =>
    isRational ? String(Math.round(value * common)) : decimalLatex(value, 4),
  );
  const rows = range(values.length / columns).map((row) =>
    entries.slice(row * columns, (row + 1) * columns).join(' & '),
  );
  const body =
    values.length > 1
      ? `\\left[\\begin{array}{${'r'.repeat(columns)}} ${rows.join(' \\\\ ')} \\end{array}\\right]`
      : rows[0];
  if (!isRational || common === 1) return body;
  return values.length > 1
    ? fractionLatex([1, common]) + body
    : fractionLatex([Math.round(values[0] * common), common]);
}
