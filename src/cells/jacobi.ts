/** The coefficients of Pₙ = (a x + b) Pₙ₋₁ − c Pₙ₋₂, for Jacobi polynomials of weight (1 − x)^α on [−1, 1]. */
export function jacobiRecurrence(alpha: number, n: number): { a: number; b: number; c: number } {
  if (n === 1) return { a: (alpha + 2) / 2, b: alpha / 2, c: 0 };
  const m = 2 * n + alpha;
  const scale = 2 * n * (n + alpha) * (m - 2);
  return {
    a: ((m - 1) * m * (m - 2)) / scale,
    b: ((m - 1) * alpha * alpha) / scale,
    c: (2 * (n + alpha - 1) * (n - 1) * m) / scale,
  };
}

/** The Gauss rule for ∫₀¹ f(x) (1 − x)^α dx, with its points in rising order. */
export function gaussJacobi(alpha: number, count: number): { point: number; weight: number }[] {
  const roots: number[] = [];
  for (let k = 0; k < count; k++) {
    // Newton's method, with the roots found so far divided out.
    const chebyshev = -Math.cos(((2 * k + 1) * Math.PI) / (2 * count));
    let x = k === 0 ? chebyshev : (chebyshev + roots[k - 1]) / 2;
    for (let step = Infinity; Math.abs(step) > 1e-14; x -= step) {
      const { value, slope } = jacobi(alpha, count, x);
      step = value / (slope - value * roots.reduce((sum, root) => sum + 1 / (x - root), 0));
    }
    roots.push(x);
  }
  return roots.map((x) => ({
    point: (1 + x) / 2,
    weight: 1 / ((1 - x) * (1 + x) * jacobi(alpha, count, x).slope ** 2),
  }));
}

function jacobi(alpha: number, degree: number, x: number): { value: number; slope: number } {
  let [value, slope, lastValue, lastSlope] = [1, 0, 0, 0];
  for (let n = 1; n <= degree; n++) {
    const { a, b, c } = jacobiRecurrence(alpha, n);
    [slope, lastSlope] = [a * value + (a * x + b) * slope - c * lastSlope, slope];
    [value, lastValue] = [(a * x + b) * value - c * lastValue, value];
  }
  return { value, slope };
}
