const ROOT_PI = Math.sqrt(Math.PI);

/** From the series e^(−x²) Σ 2ⁿ x²ⁿ⁺¹/(2n + 1)!!, whose terms all have one sign. */
export function erf(x: number): number {
  if (Math.abs(x) >= 1) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let [term, sum] = [x, x];
  for (let n = 1; Math.abs(term) > 1e-17 * Math.abs(sum); n++) sum += term *= (2 * x * x) / (2 * n + 1);
  return (2 / ROOT_PI) * Math.exp(-x * x) * sum;
}

/** From x = 1 on, from Laplace's continued fraction, which does not cancel. */
export function erfc(x: number): number {
  if (!(x >= 1)) return 1 - erf(x);
  let denominator = x;
  for (let k = 220; k > 0; k--) denominator = x + k / 2 / denominator;
  return Math.exp(-x * x) / (ROOT_PI * denominator);
}

/** Stirling's series, once Γ(x + 1) = xΓ(x) has moved the argument past 20; reflected for negative x. */
export function gamma(x: number): number {
  if (x <= 0) return Number.isInteger(x) ? NaN : Math.PI / (Math.sin(Math.PI * x) * gamma(1 - x));
  if (x > 172) return Infinity;
  let [z, divisor] = [x, 1];
  for (; z < 20; z++) divisor *= z;
  const w = 1 / (z * z);
  const series = (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * (1 / 1680 - w / 1188)))) / z;
  const halfPower = z ** (z / 2 - 0.25);
  const result = (Math.SQRT2 * ROOT_PI * halfPower * Math.exp(-z) * halfPower * Math.exp(series)) / divisor;
  return Number.isInteger(x) ? Math.round(result) : result;
}
