/**
 * The elementary functions of estimates. Each adds its own rounding to the error of its operand times a bound on
 * its derivative. WGSL promises few digits of most built-in functions, so these go back to series.
 */
export const FUNCTIONS = `
fn square_root(x: Estimate) -> Estimate {
  let value = select(0.0, sqrt(x.value), x.value > 0.0);
  return estimate(value, x.error/max(value, SMALLEST) + 3.0*ROUNDING*value, x.error <= TOLERANCE*x.value);
}

// exp(x) = 2^n exp(x - n ln 2). The built-in loses digits as x grows.
fn reduced_exp(x: f32) -> f32 {
  let within = clamp(x, -70.0, 70.0);
  let n = round(1.44269504*within);
  return ldexp(exp((within - 0.693359375*n) + 2.12194440e-4*n), i32(n));
}

// A result below the range is zero, with an error that is harmless if something is added to it.
fn exponential(x: Estimate) -> Estimate {
  let value = reduced_exp(x.value);
  let result = estimate(value, value*(x.error*(1.0 + x.error) + 4.0*ROUNDING), x.error < 1.0);
  return either(x.value + x.error < log(SMALLEST), Estimate(0.0, SMALLEST), result);
}

// With x = 2^n m and m near 1, ln(x) = n ln 2 + 2 artanh((m - 1)/(m + 1)). The built-in has no digits near 1.
fn logarithm(x: Estimate) -> Estimate {
  let parts = frexp(max(x.value, SMALLEST));
  let low = parts.fract < 0.70710678;
  let m = select(parts.fract, 2.0*parts.fract, low);
  let s = (m - 1.0)/(m + 1.0);
  let z = s*s;
  let series = 2.0*s*(1.0 + z*(1.0/3.0 + z*(1.0/5.0 + z*(1.0/7.0 + z/9.0))));
  let value = 0.693147181*f32(parts.exp - i32(low)) + series;
  let defined = x.value > max(2.0*x.error, SMALLEST);
  return estimate(value, x.error/(x.value - x.error) + 3.0*ROUNDING*abs(value), defined);
}

// A negative base needs a whole exponent, and a base of zero one that is not negative.
fn power(x: Estimate, y: Estimate) -> Estimate {
  let size = exponential(product(y, logarithm(absolute(x))));
  let of_negative = either(y.value % 2.0 == 0.0, size, negative(size));
  let of_zero = estimate(f32(y.value == 0.0), 0.0, y.value >= y.error);
  let of_others = either(x.value > 0.0, size, either(is_exactly(y, round(y.value)), of_negative, LOST));
  return either(is_exactly(x, 0.0), of_zero, of_others);
}

// sin(x + shift*pi) by Taylor's series about the nearest zero. The built-in promises only 11 bits.
fn shifted_sine(x: f32, shift: f32) -> f32 {
  let turns = round(0.318309886*x + shift);
  let r = (x - 3.140625*(turns - shift)) - 9.67653590e-4*(turns - shift);
  var series = 1.0;
  for (var k = 12.0; k > 0.0; k -= 2.0) { series = 1.0 - series*r*r/(k*(k + 1.0)); }
  return select(-r, r, turns % 2.0 == 0.0)*series;
}

// Subtracting the multiple of pi is exact but for its last part, as long as x is moderate.
fn wave(x: Estimate, shift: f32) -> Estimate {
  let value = shifted_sine(clamp(x.value, -1e4, 1e4), shift);
  return estimate(value, x.error + ROUNDING*(1e-3*abs(x.value) + 3.0*abs(value)), abs(x.value) < 1e4);
}

fn sine(x: Estimate) -> Estimate { return wave(x, 0.0); }

fn cosine(x: Estimate) -> Estimate { return wave(x, 0.5); }

fn tangent(x: Estimate) -> Estimate { return product(sine(x), reciprocal(cosine(x))); }

// sinh(x) and cosh(x). Near zero, the difference of exponentials would cancel.
fn hyperbolic(x: f32) -> vec2f {
  let rising = 0.5*reduced_exp(x);
  let falling = 0.25/rising;
  let z = min(x*x, 1.0);
  let series = x*(1.0 + z/6.0*(1.0 + z/20.0*(1.0 + z/42.0*(1.0 + z/72.0*(1.0 + z/110.0)))));
  return vec2f(select(rising - falling, series, abs(x) < 1.0), rising + falling);
}

fn hyperbolic_sine(x: Estimate) -> Estimate {
  let y = hyperbolic(clamp(x.value, -70.0, 70.0));
  return estimate(y.x, y.y*x.error*(1.0 + x.error) + 6.0*ROUNDING*abs(y.x), x.error < 1.0);
}

fn hyperbolic_cosine(x: Estimate) -> Estimate {
  let y = hyperbolic(clamp(x.value, -70.0, 70.0));
  return estimate(y.y, y.y*(x.error*(1.0 + x.error) + 6.0*ROUNDING), x.error < 1.0);
}

fn hyperbolic_tangent(x: Estimate) -> Estimate {
  let y = hyperbolic(clamp(x.value, -20.0, 20.0));
  let slope = min(1.0, 4.0*exp(-2.0*clamp(abs(x.value) - x.error, 0.0, 40.0)));
  return estimate(y.x/y.y, slope*x.error + 8.0*ROUNDING*abs(y.x/y.y), true);
}

// One step of Newton's method mends the built-in, which promises only 11 bits.
fn refined_atan(x: f32) -> f32 {
  let y = atan(x);
  let s = shifted_sine(y, 0.0);
  let c = shifted_sine(y, 0.5);
  return y + (x*c - s)/(c + x*s);
}

fn arctangent(x: Estimate) -> Estimate {
  let value = refined_atan(clamp(x.value, -1e9, 1e9));
  let nearest = clamp(abs(x.value) - x.error, 0.0, 1e15);
  return estimate(value, x.error/(1.0 + nearest*nearest) + 4.0*ROUNDING*abs(value), true);
}

// The angle of the point (x, y). It jumps across the negative x axis, and has no value at the origin.
fn angle(y: Estimate, x: Estimate) -> Estimate {
  let is_steep = abs(y.value) > abs(x.value);
  let ratio = product(either(is_steep, x, y), reciprocal(either(is_steep, y, x)));
  let small = arctangent(ratio);
  let side = select(1.0, -1.0, y.value < 0.0);
  let start = select(select(0.0, side*3.14159265, x.value < 0.0), side*1.57079633, is_steep);
  let result = plus(rounded(start), either(is_steep, negative(small), small));
  return either((ratio.error < 1.0) & ((x.value > 0.0) | (abs(y.value) > y.error)), result, LOST);
}

// From the series exp(-x^2) (x + 2x^3/3 + 4x^5/15 + ...), whose terms have one sign. Past 4 it is 1 to seven digits.
fn error_function(x: Estimate) -> Estimate {
  let within = clamp(x.value, -4.0, 4.0);
  let z = within*within;
  var series = 1.0;
  for (var k = 101.0; k > 1.0; k -= 2.0) { series = 1.0 + series*2.0*z/k; }
  let value = 1.12837917*within*(series*reduced_exp(-z));
  let nearest = clamp(abs(x.value) - x.error, 0.0, 8.0);
  let error = 1.2*exp(-nearest*nearest)*x.error + (8.0 + 4.0*z)*ROUNDING*abs(value);
  return estimate(select(value, sign(within), z == 16.0), error, x.error <= LARGEST);
}

// Bessel functions are left to the CPU.
fn bessel(order: Estimate, x: Estimate) -> Estimate { return LOST; }

// The arcsine or arccosine of x, given the tangent of half of it. Their slope is infinite at 1 and -1.
fn arc(x: Estimate, half_tangent: f32) -> Estimate {
  let value = 2.0*refined_atan(half_tangent);
  let gap = (1.0 - abs(x.value)) - x.error;
  return estimate(value, x.error*inverseSqrt(gap) + 8.0*ROUNDING*abs(value), gap > 0.0);
}

fn arcsine(x: Estimate) -> Estimate { return arc(x, x.value/(1.0 + sqrt((1.0 - x.value)*(1.0 + x.value)))); }

fn arccosine(x: Estimate) -> Estimate { return arc(x, sqrt((1.0 - x.value)/(1.0 + x.value))); }
`;
