/** Arithmetic with 800 bits after the point, beside a running bound on what doubles would lose in the same steps. */
const BITS = 800n;

export interface Bounded {
  readonly exact: bigint;
  /** In units of the rounding error of a double, to first order. */
  readonly error: number;
}

export function toNumber({ exact }: Pick<Bounded, 'exact'>): number {
  return Number(exact >> 300n) * 2 ** -500;
}

export function given(x: number): Bounded {
  return { exact: BigInt(x * 2 ** 400) << 400n, error: 0 };
}

const size = (a: Bounded) => Math.abs(toNumber(a));
const rounded = (exact: bigint, error: number) => ({ exact, error: error + Math.abs(toNumber({ exact })) });

export const add = (a: Bounded, b: Bounded) => rounded(a.exact + b.exact, a.error + b.error);
export const subtract = (a: Bounded, b: Bounded) => rounded(a.exact - b.exact, a.error + b.error);
export const sum = (terms: readonly Bounded[]) => terms.reduce(add);

export function multiply(a: Bounded, b: Bounded): Bounded {
  const secondOrder = a.error * b.error * Number.EPSILON;
  return rounded((a.exact * b.exact) >> BITS, a.error * size(b) + b.error * size(a) + secondOrder);
}

export function divide(a: Bounded, b: Bounded): Bounded {
  return rounded((a.exact << BITS) / b.exact, (a.error + (b.error * size(a)) / size(b)) / size(b));
}
