import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomScalar } from './testing/randomExpressions';
import { lowerText } from './testing/sources';
import { valueAt } from './testing/valueAt';

const STEP = 1e-4;

/** A number in (−0.8, 0.8) for each name. */
function jet(seed) {
  return (name) =>
    0.8 * Math.sin([...name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 10007, seed));
}

/** Compares a slope with central differences of fourth order, unless a kink lies so near that they disagree. */
function expectSlope(slope, valueFor) {
  const central = (h) => (valueFor(h) - valueFor(-h)) / (2 * h);
  const [fine, coarse] = [central(STEP), central(2 * STEP)];
  const scale = 1 + Math.abs(fine) + Math.abs(valueFor(0));
  fc.pre(!(Math.abs(fine - coarse) > 1e-5 * scale));
  expect(Math.abs(slope - (4 * fine - coarse) / 3) / scale).toBeLessThan(1e-8);
}

/** Moves each derivative of each component of b by ε times the same of the argument `direction`. */
const moved = (at, direction, epsilon) => (name) =>
  at(name) + (/^b\d/.test(name) ? epsilon * at(direction + name.slice(1)) : 0);

test('derivative agrees with finite differences, to first and second order', () => {
  const property = fc.property(randomScalar, fc.nat(9999), (integrand, seed) => {
    const energy = `(${integrand} + b[0]**3)*dx`;
    const [value, first, second] = [
      energy,
      `derivative(${energy}, b)`,
      `derivative(derivative(${energy}, b), b)`,
    ].map((form) => lowerText('ufl', `M = ${form}`));
    const at = jet(seed);
    expectSlope(valueAt(first, at), (epsilon) => valueAt(value, moved(at, 'v', epsilon)));
    expectSlope(valueAt(second, at), (epsilon) => valueAt(first, moved(at, 'u', epsilon)));
  });
  fc.assert(property, { seed: 8, numRuns: 150 });
});

test('a derivative in space agrees with finite differences', () => {
  const fields = 'b = as_vector([sin(x[0] + 2*x[1]), x[0]*x[1]]); f = cos(x[0])*x[1]; g = x[0]**2 - x[1]\n';
  const property = fc.property(randomScalar, fc.nat(9999), (text, seed) => {
    const [value, slope] = ['', '.dx(0)'].map((suffix) =>
      lowerText('ufl', `${fields}M = (${text} + f)${suffix}*dx`),
    );
    const at = jet(seed);
    expectSlope(valueAt(slope, at), (h) => valueAt(value, (name) => at(name) + (name === 'x0' ? h : 0)));
  });
  fc.assert(property, { seed: 9, numRuns: 100 });
});

test('diff with respect to a variable gives the same residual as derivative', () => {
  const energy = 'F = variable(Identity(3) + grad(b)/4); psi = tr(F.T*F)/det(F)**(2/3) + ln(det(F))**2\n';
  const residuals = ['derivative(psi*dx, b)', 'inner(diff(psi, F), grad(TestFunction(W))/4)*dx'].map((form) =>
    valueAt(lowerText('ufl', `${energy}L = ${form}`, 'tetrahedron'), jet(1)),
  );
  expect(residuals[0]).toBeCloseTo(residuals[1], 13);
  expect(Math.abs(residuals[0])).toBeGreaterThan(1e-3);
});
