/** When numbers may be collected without changing what a formula computes. */

const MODERATE = 2 ** 64;

/** Moving such a number within a product changes no partial product by more than 2⁶⁴, far short of overflow. */
export function isModerate(x: number): boolean {
  const size = Math.abs(x);
  return size <= MODERATE && size >= 1 / MODERATE;
}

export function isPowerOfTwo(x: number): boolean {
  const size = Math.abs(x);
  return size === 1 || size === 2 ** Math.round(Math.log2(size));
}

/** A power of two only shifts the exponent, and two numbers of 24 bits have a product of 48. */
export function productIsExact(s: number, t: number): boolean {
  return (Math.fround(s) === s && Math.fround(t) === t) || isPowerOfTwo(s) || isPowerOfTwo(t);
}

export function sumIsExact(s: number, t: number): boolean {
  return s + t - s === t && s + t - t === s;
}
