/**
 * The numbers that a shader may hold. Single precision reaches from 2⁻¹²⁶ to 2¹²⁷, but WGSL leaves an overflow
 * undefined, so a shader stays far enough inside to multiply by a moderate constant and add up without a check.
 */
export const RANGE_EXPONENT = 96;

const [SMALLEST, LARGEST] = [2 ** -RANGE_EXPONENT, 2 ** RANGE_EXPONENT];
const [SMALLEST_MODERATE, LARGEST_MODERATE] = [2 ** -30, 2 ** 10];

export function isInRange(value: number): boolean {
  const size = Math.abs(value);
  return size <= LARGEST && (size >= SMALLEST || size === 0);
}

/** Whether its product with any number in range is a normal number, with room for a sum of 2²¹ such. */
export function isModerate(value: number): boolean {
  const size = Math.abs(value);
  return size <= LARGEST_MODERATE && (size >= SMALLEST_MODERATE || size === 0);
}
