/** Polynomials in the coordinates of a reference cell, or in the parameters of one of its entities, as objects of Python. */
import { range } from '../../../common/shape';
import { customNotFinite } from '../../../diagnostics/catalogue/customElements';
import * as problems from '../../../diagnostics/catalogue/definitions';
import { fail } from '../../../diagnostics/diagnostic';
import { CUSTOM_LIMITS, type Polynomial, polynomialText } from '../../../elements/custom/definition';
import { binary } from '../../python/arithmetic';
import { toFloat } from '../../python/numbers';
import type { Context, PyObject, Value } from '../../python/protocol';
import { Sequence } from '../../python/sequence';
import { isNumeric } from '../../python/value';
import type { BinaryOperator, OrderOperator } from '../../syntax/tree';

/** The total degree of the highest monomial that a space on a hexahedron may hold. */
export const HIGHEST_TOTAL_DEGREE = 3 * CUSTOM_LIMITS.degree;

/** Making one monomial takes about as long as this many steps. */
export const MONOMIAL_STEPS = 8;

/** What is left of a sum that cancels to this fraction of its terms is rounding. */
const CANCELLED = 1e-14;

export class PolynomialValue implements PyObject {
  readonly noun = 'a polynomial on the reference cell';

  /** `dimension` is the number of variables. Entities of one dimension share theirs, so a weight serves every edge. */
  constructor(
    readonly dimension: number,
    readonly terms: Polynomial,
  ) {}

  static constant(dimension: number, coefficient: number): PolynomialValue {
    return new PolynomialValue(
      dimension,
      coefficient === 0 ? [] : [{ powers: range(dimension).fill(0), coefficient }],
    );
  }

  static monomial(powers: readonly number[]): PolynomialValue {
    return new PolynomialValue(powers.length, [{ powers, coefficient: 1 }]);
  }

  repr(context: Context): string {
    context.spend(MONOMIAL_STEPS * this.terms.length);
    return polynomialText([this.terms]);
  }

  isTrue(): boolean {
    return this.terms.length > 0;
  }

  equals(context: Context, other: Value): boolean {
    const known = polynomialOf(other, this.dimension);
    return known?.dimension === this.dimension && !this.plus(context, known, -1).isTrue();
  }

  unary(context: Context, operator: '+' | '-' | 'abs'): Value | undefined {
    return operator === 'abs' ? undefined : operator === '+' ? this : this.over(context, -1);
  }

  binary(
    context: Context,
    operator: BinaryOperator | OrderOperator,
    left: Value,
    right: Value,
  ): Value | undefined {
    const other = left === this ? right : left;
    // `p*(x, y)` is the vector (p·x, p·y).
    if (operator === '*' && other instanceof Sequence)
      return new Sequence(
        other.kind,
        other.items.map((item) => binary(context, '*', this, item)),
      );
    const [a, b] = [left, right].map((side) => polynomialOf(side, this.dimension));
    if (!a || !b) return undefined;
    if (a.dimension !== b.dimension) fail(problems.variablesDiffer(a.dimension, b.dimension));
    if (operator === '+' || operator === '-') return a.plus(context, b, operator === '+' ? 1 : -1);
    if (operator === '*') return a.times(context, b);
    if (operator !== '/' && operator !== '**') return undefined;
    const number = isNumeric(right) ? toFloat(right) : NaN;
    const isValid = operator === '/' ? Math.abs(number) > 0 : Number.isInteger(number) && number >= 0;
    if (!isValid) fail(problems.notAPolynomial(context.textOf(context.site.span) ?? operator));
    return operator === '/' ? a.over(context, number) : a.power(context, number);
  }

  plus(context: Context, other: PolynomialValue, sign = 1): PolynomialValue {
    const added = other.terms.map(({ powers, coefficient }) => ({ powers, coefficient: sign * coefficient }));
    context.spend(MONOMIAL_STEPS * (1 + this.terms.length + added.length));
    return this.collected([...this.terms, ...added]);
  }

  times(context: Context, other: PolynomialValue): PolynomialValue {
    context.spend(MONOMIAL_STEPS * (1 + this.terms.length * other.terms.length));
    const products = this.terms.flatMap((a) =>
      other.terms.map((b) => ({
        powers: a.powers.map((power, k) => power + b.powers[k]),
        coefficient: a.coefficient * b.coefficient,
      })),
    );
    if (products.some(({ powers }) => totalDegree(powers) > HIGHEST_TOTAL_DEGREE))
      fail(problems.degreeTooHigh(HIGHEST_TOTAL_DEGREE));
    return this.collected(products);
  }

  power(context: Context, exponent: number): PolynomialValue {
    if (exponent > HIGHEST_TOTAL_DEGREE) fail(problems.degreeTooHigh(HIGHEST_TOTAL_DEGREE));
    return range(exponent).reduce(
      (product) => product.times(context, this),
      PolynomialValue.constant(this.dimension, 1),
    );
  }

  private over(context: Context, divisor: number): PolynomialValue {
    context.spend(MONOMIAL_STEPS * (1 + this.terms.length));
    return this.collected(
      this.terms.map(({ powers, coefficient }) => ({ powers, coefficient: coefficient / divisor })),
    );
  }

  /** Like terms are added, and put in one order, so that equal polynomials give equal definitions. */
  private collected(terms: Polynomial): PolynomialValue {
    const sums = new Map<string, { powers: readonly number[]; coefficient: number; size: number }>();
    for (const { powers, coefficient } of terms) {
      const sum = sums.get(String(powers)) ?? { powers, coefficient: 0, size: 0 };
      sums.set(String(powers), {
        powers,
        coefficient: sum.coefficient + coefficient,
        size: sum.size + Math.abs(coefficient),
      });
    }
    if ([...sums.values()].some(({ size }) => !Number.isFinite(size))) fail(customNotFinite());
    const kept = [...sums.values()]
      .filter(({ coefficient, size }) => Math.abs(coefficient) > CANCELLED * size)
      .map(({ powers, coefficient }) => ({ powers, coefficient }));
    return new PolynomialValue(
      this.dimension,
      kept.sort((a, b) => byDegree(a.powers, b.powers)),
    );
  }
}

/** A number is a constant in `dimension` variables. A polynomial keeps its own. */
export function polynomialOf(value: Value, dimension: number): PolynomialValue | undefined {
  if (value instanceof PolynomialValue) return value;
  return isNumeric(value) ? PolynomialValue.constant(dimension, toFloat(value)) : undefined;
}

/** The order 1, x, y, x², xy, y², … */
export function byDegree(a: readonly number[], b: readonly number[]): number {
  return totalDegree(a) - totalDegree(b) || (b.map((power, k) => power - a[k]).find(Boolean) ?? 0);
}

function totalDegree(powers: readonly number[]): number {
  return powers.reduce((sum, power) => sum + power, 0);
}
