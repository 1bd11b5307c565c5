import { describe, expect, it } from 'vitest';
import { LINEAR } from '../problemData';
import { held, lagrange, onElement, poisson, solveSource, square } from '../testing/solveSource';

// −div((1 + u²) grad u) = f for u = x + y/2, which linear elements hold exactly.
const EXACT = 'x + y/2';
const NONLINEAR = { mesh: square(4), values: { f: `-2.5*(${EXACT})` }, dirichlet: [held(EXACT)] };
const residualForms = (load) => `${onElement(lagrange(1))}
w, f = Coefficient(V), Coefficient(V)
F = (1 + w**2)*inner(grad(w), grad(v))*dx - f*v*dx
a = derivative(F, w, u)
L = ${load}`;
const PICARD = `${onElement(lagrange(1))}w, f = Function(V), Function(V)\na = (1 + w*w)*dot(grad(v), grad(u))*dx\nL = v*f*dx`;
const iteration = (method, coefficient, more) => ({ ...LINEAR, method, coefficient, ...more });

describe('Newton’s method', () => {
  it.each(['-F', 'F'])('is chosen for L = %s, and converges quadratically', async (load) => {
    const { plan, iterations, distanceFrom } = await solveSource(residualForms(load), {
      ...NONLINEAR,
      dialect: 'ufl',
    });
    expect(plan.iteration).toMatchObject({ method: 'newton', coefficient: 'w' });
    expect(distanceFrom(EXACT)).toBeLessThan(1e-10);
    const [before, after] = iterations.slice(-3).map(({ residual }) => residual);
    expect(after).toBeLessThan(10 * before ** 2);
    expect(iterations.length).toBeLessThan(8);
  });

  it('is not chosen for a projection, although a is the derivative of L', async () => {
    const source = `${onElement(lagrange(1))}f = Function(V)\na = v*u*dx\nL = v*f*dx`;
    expect((await solveSource(source, { values: { f: EXACT } })).distanceFrom(EXACT)).toBeLessThan(1e-13);
  });

  it('stops at once if the first guess is the solution', async () => {
    const data = { ...NONLINEAR, dialect: 'ufl', values: { ...NONLINEAR.values, w: EXACT } };
    const { iterations, failure } = await solveSource(residualForms('-F'), data);
    expect([iterations.length, failure]).toEqual([1, undefined]);
  });

  it('shortens a step that would leave the residual undefined', async () => {
    const source = `${onElement(lagrange(1, 'interval'))}w = Coefficient(V)\nL = -ln(w)*v*dx\na = -derivative(L, w, u)`;
    const { iterations, distanceFrom } = await solveSource(source, { dialect: 'ufl', values: { w: '5' } });
    expect(iterations[0].damping).toBe(0.5);
    expect(distanceFrom('1')).toBeLessThan(1e-9);
  });

  it('shows its residuals, but no solution, if it does not converge', async () => {
    const data = { ...NONLINEAR, dialect: 'ufl', iteration: iteration('newton', 'w', { maxIterations: 2 }) };
    const { failure, iterations, picture, exports } = await solveSource(residualForms('-F'), data);
    expect([failure.code, iterations.length, picture]).toEqual(['not-converged', 2, undefined]);
    expect(exports).not.toContain('solution');
  });

  it('is refused if L is no residual', async () => {
    const { failure } = await solveSource(PICARD, { ...NONLINEAR, iteration: iteration('newton', 'w') });
    expect(failure.code).toBe('not-a-residual');
  });
});

describe('fixed-point iteration', () => {
  it('feeds the solution into a coefficient', async () => {
    const { distanceFrom } = await solveSource(PICARD, {
      ...NONLINEAR,
      iteration: iteration('fixed-point', 'w'),
    });
    expect(distanceFrom(EXACT)).toBeLessThan(1e-9);
  });

  it('feeds a velocity into a coefficient that is only part of the solution', async () => {
    const source = `
V = VectorElement("Lagrange", "triangle", 2)
W = V + ${lagrange(1)}
(v, q), (u, p), w, f = TestFunctions(W), TrialFunctions(W), Function(V), Function(V)
a = (dot(grad(v), grad(u)) + v[i]*w[j]*D(u[i], j) - div(v)*p + q*div(u))*dx
L = dot(v, f)*dx`;
    // For u = (y, x), the convection u·∇u is (x, y).
    const data = {
      mesh: square(3),
      values: { f: '(x + 1, y)' },
      dirichlet: [held('y, x', [0])],
      pinned: [1],
    };
    const { distanceFrom } = await solveSource(source, { ...data, iteration: iteration('fixed-point', 'w') });
    expect(distanceFrom('y, x, x - 0.5')).toBeLessThan(1e-8);
  });

  it('is chosen when the data depend on the solution or its gradient', async () => {
    const data = {
      mesh: square(3),
      values: { f: `u - (${EXACT}) + grad_u[1] - 0.5` },
      dirichlet: [held(EXACT)],
    };
    const { plan, distanceFrom } = await solveSource(poisson(lagrange(2)), data);
    expect(plan.iteration.method).toBe('fixed-point');
    expect(distanceFrom(EXACT)).toBeLessThan(1e-9);
  });
});

describe('time stepping', () => {
  const HEAT = `${onElement(lagrange(1, 'interval'))}
u0, f, k = Function(V), Function(V), Constant("interval")
a = v*u*dx + k*v.dx(0)*u.dx(0)*dx
L = v*u0*dx + k*v*f*dx
M = u0*dx`;
  const time = { coefficient: 'u0', step: 0.05, steps: 6 };

  it('damps a sine by 1/(1 + λ dt) a step, with λ the eigenvalue of the discrete Laplacian', async () => {
    const h = 1 / 16;
    const eigenvalue = ((6 / h ** 2) * (1 - Math.cos(Math.PI * h))) / (2 + Math.cos(Math.PI * h));
    const { session } = await solveSource(HEAT, { time, values: { u0: 'sin(pi*x)', f: '0', k: 'dt' } });
    expect(session.solution.dofs[8]).toBeCloseTo((1 + 0.05 * eigenvalue) ** -6, 12);
  });

  it('takes sources and boundary values at the new time, and functionals of the new solution', async () => {
    const data = { time, values: { u0: 'x', f: 'x', k: 'dt' }, dirichlet: [held('x*(1 + t)')] };
    const { distanceFrom, functionals } = await solveSource(HEAT, data);
    expect(distanceFrom('1.3*x')).toBeLessThan(1e-13);
    expect(functionals[0].value).toBeCloseTo(0.65, 12);
  });

  it('runs Newton’s method within each step', async () => {
    const source = `${onElement(lagrange(1, 'interval'))}
w, old = Coefficient(V), Coefficient(V)
L = (w - old + 0.5*w**2)*v*dx
a = derivative(L, w, u)`;
    let value = 2;
    for (let step = 0; step < 3; step++) value = Math.sqrt(1 + 2 * value) - 1;
    const data = { dialect: 'ufl', time: { coefficient: 'old', step: 0.5, steps: 3 }, values: { old: '2' } };
    expect((await solveSource(source, data)).distanceFrom(String(value))).toBeLessThan(1e-9);
  });
});
