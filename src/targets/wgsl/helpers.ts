/** Functions that a shader declares if it calls them. */
const HELPERS: Record<string, string> = {
  power: `// pow is undefined for a negative base.
fn power(x: f32, y: f32) -> f32 {
  if (x == 0.0) { return select(0.0, 1.0, y == 0.0); }
  if (x > 0.0 || y != round(y)) { return pow(x, y); }
  return select(-1.0, 1.0, y % 2.0 == 0.0)*pow(-x, y);
}`,
  bounded_tanh: `// Some drivers overflow for large arguments.
fn bounded_tanh(x: f32) -> f32 { return tanh(clamp(x, -10.0, 10.0)); }`,
  tangent: `fn tangent(x: f32) -> f32 { return sine(x)/cosine(x); }`,
  sine: `fn sine(x: f32) -> f32 { return shifted_sine(x, 0.0); }`,
  cosine: `fn cosine(x: f32) -> f32 { return shifted_sine(x, 0.5); }`,
  shifted_sine: `// sin(x + shift*pi) by Taylor's series about the nearest zero. The built-in promises only 11 bits.
fn shifted_sine(x: f32, shift: f32) -> f32 {
  let turns = round(0.318309886*x + shift);
  let r = (x - 3.140625*(turns - shift)) - 9.67653590e-4*(turns - shift);
  var series = 1.0;
  for (var k = 12.0; k > 0.0; k -= 2.0) { series = 1.0 - series*r*r/(k*(k + 1.0)); }
  return select(-r, r, turns % 2.0 == 0.0)*series;
}`,
  arcsine: `fn arcsine(x: f32) -> f32 { return 2.0*arctangent(x/(1.0 + sqrt((1.0 - x)*(1.0 + x)))); }`,
  arccosine: `fn arccosine(x: f32) -> f32 { return 2.0*arctangent(sqrt((1.0 - x)/max(1.0 + x, 1e-30))); }`,
  arctangent: `// One step of Newton's method mends the built-in, which promises only 11 bits.
fn arctangent(x: f32) -> f32 {
  let y = atan(x);
  let s = shifted_sine(y, 0.0);
  let c = shifted_sine(y, 0.5);
  return y + (x*c - s)/(c + x*s);
}`,
  from_bits: `// A constant that is not finite may not be written as one.
fn from_bits(bits: u32) -> f32 { return bitcast<f32>(bits); }`,
};

/** The declarations of these helpers, and of those that they call. */
export function printHelpers(called: ReadonlySet<string>): string[][] {
  const needed = new Set(called);
  for (const name of needed) {
    for (const word of HELPERS[name]?.match(/\w+(?=\()/g) ?? []) needed.add(word);
  }
  return Object.keys(HELPERS).flatMap((name) => (needed.has(name) ? [HELPERS[name].split('\n')] : []));
}
