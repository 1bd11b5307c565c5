/** Bessel functions of whole order n ≥ 0 and a real argument. Y and K are NaN below zero, and infinite at zero. */

const EULER_GAMMA = 0.5772156649015329;

/** From here on, the least term of Hankel's series is below rounding. */
const LARGE = 25;

export function besselJ(n: number, x: number): number {
  if (x < 0) return (n % 2 ? -1 : 1) * besselJ(n, -x);
  if (!Number.isFinite(x)) return x === Infinity ? 0 : NaN;
  // The recurrence in the order is stable upwards only while J oscillates.
  return x > Math.max(LARGE, n) ? upwards(n, x, hankel(0, x).j, hankel(1, x).j) : allOrdersOfJ(n, x)[n];
}

export function besselY(n: number, x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x > 0 ? 0 : NaN;
  if (x > LARGE) return upwards(n, x, hankel(0, x).y, hankel(1, x).y);
  // Neumann's series for Y₀ in the J of even order, and its derivative for Y₁.
  const J = allOrdersOfJ(1, x);
  const logarithm = Math.log(x / 2) + EULER_GAMMA;
  let [y0, y1] = [logarithm * J[0], logarithm * J[1] - J[0] / x];
  for (let k = 1; 2 * k + 1 < J.length; k++) {
    const weight = (k % 2 ? -1 : 1) / k;
    y0 -= 2 * weight * J[2 * k];
    y1 += weight * (J[2 * k - 1] - J[2 * k + 1]);
  }
  return upwards(n, x, (2 / Math.PI) * y0, (2 / Math.PI) * y1);
}

/** From its power series, whose terms all have one sign. */
export function besselI(n: number, x: number): number {
  let term = 1;
  for (let k = 1; k <= n; k++) term *= x / (2 * k);
  let sum = Number.isNaN(x) ? x : term;
  for (let k = 1; Math.abs(term) > 1e-17 * Math.abs(sum); k++) sum += term *= (x * x) / (4 * k * (k + n));
  return sum;
}

/** ∫ exp(−x cosh t) cosh(nt) dt from 0 to ∞. The trapezoidal rule converges exponentially, with a step that resolves the peak. */
export function besselK(n: number, x: number): number {
  if (!(x > 0)) return x === 0 ? Infinity : NaN;
  const step = 0.6 / Math.sqrt(Math.hypot(x, n) + 9);
  let term = Math.exp(-x);
  let sum = term / 2;
  for (let k = 1; term > 1e-18 * sum; k++) {
    const t = k * step;
    sum += term = (Math.exp(n * t - x * Math.cosh(t)) * (1 + Math.exp(-2 * n * t))) / 2;
  }
  return step * sum;
}

/** Order n from orders 0 and 1, by Cₖ₊₁ = (2k/x) Cₖ − Cₖ₋₁. */
function upwards(n: number, x: number, first: number, second: number): number {
  let [lower, higher] = [first, second];
  for (let k = 1; k < n && Number.isFinite(higher); k++)
    [lower, higher] = [higher, ((2 * k) / x) * higher - lower];
  return n === 0 ? first : higher;
}

/** J₀, J₁, … until, past order n, they are negligible. Their ratios follow from the top down, and J₀ + 2(J₂ + J₄ + …) = 1. */
function allOrdersOfJ(n: number, x: number): Float64Array {
  const turning = Math.max(n, x);
  const J = new Float64Array(Math.ceil(turning + 12 * Math.cbrt(turning)) + 16);
  for (let k = J.length - 1, ratio = 0; k > 0; k--) J[k] = ratio = x / (2 * k - x * ratio || 1e-30);
  let sum = (J[0] = 1);
  for (let k = 1; k < J.length; k++) {
    J[k] *= J[k - 1];
    if (k % 2 === 0) sum += 2 * J[k];
  }
  return J.map((value) => value / sum);
}

/** Hankel's asymptotic series for J and Y of order 0 or 1. */
function hankel(n: 0 | 1, x: number): { j: number; y: number } {
  let [p, q] = [1, 0];
  for (let k = 1, term = 1; Math.abs(term) > 1e-17; k++) {
    term *= ((k % 2 ? 1 : -1) * (4 * n - (2 * k - 1) ** 2)) / (8 * k * x);
    if (k % 2) q += term;
    else p += term;
  }
  // √2 times the cosine and the sine of x − nπ/2 − π/4, without rounding that difference.
  const [plus, minus] = [Math.sin(x) + Math.cos(x), Math.sin(x) - Math.cos(x)];
  const [cosine, sine] = n === 0 ? [plus, minus] : [minus, -plus];
  const scale = 1 / Math.sqrt(Math.PI * x);
  return { j: scale * (p * cosine - q * sine), y: scale * (p * sine + q * cosine) };
}
