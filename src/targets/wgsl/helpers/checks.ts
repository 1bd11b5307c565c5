import { RANGE_EXPONENT } from '../range';

/**
 * The functions that give plain numbers, and raise `doubt` when one may be wrong.
 * They use `&` and `|` where `&&` and `||` would do, since branches make a shader slow to compile.
 */
export const CHECKS = `
const SMALLEST = 0x1p-${RANGE_EXPONENT}f;

const LARGEST = 0x1p${RANGE_EXPONENT}f;

// The largest relative error that an estimate may have. Its bound is a worst case, so most are far better.
const TOLERANCE = 3e-5;

fn in_range(x: f32) -> f32 {
  doubt |= (abs(x) > LARGEST) | ((abs(x) < SMALLEST) & (x != 0.0));
  return x;
}

// Judged by the exponents, since a product that overflows may come out as any number.
fn product_fits(a: f32, b: f32) -> bool {
  let exponents = (bitcast<vec2i>(vec2f(a, b)) >> vec2u(23)) & vec2i(255);
  return (abs(exponents.x + exponents.y - 254) < ${RANGE_EXPONENT - 1}) | (a == 0.0) | (b == 0.0);
}

fn times(a: f32, b: f32) -> f32 {
  doubt |= !product_fits(a, b);
  return a*b;
}

// The value of a polynomial, which may have lost digits by cancellation, as any sum may.
fn known(x: Estimate) -> f32 {
  doubt |= x.error > LARGEST;
  return in_range(x.value);
}

fn accurate(x: Estimate) -> f32 {
  doubt |= x.error > TOLERANCE*abs(x.value);
  return in_range(x.value);
}
`;
