import { afterEach, describe, expect, it, vi } from 'vitest';
import { DiscreteProblem } from '../problem/discreteProblem';
import { LINEAR } from '../problemData';
import { held, solveSource, square } from '../testing/solveSource';

const SCALAR = 'V = FiniteElement("P", triangle, 1)\nu, v = Coefficient(V), TestFunction(V)\n';
const newton = (residual) => `${SCALAR}L = ${residual}\na = derivative(L, u, TrialFunction(V))\nM = u*dx`;
const fixedPoint = (a, L) => `${SCALAR}w = TrialFunction(V)\na = ${a}\nL = ${L}\nM = u*dx`;
const FIXED_POINT = { iteration: { ...LINEAR, method: 'fixed-point', coefficient: 'u' } };
const LEFT_TO_RIGHT = { mesh: square(16), dirichlet: [held('0', [], ['left']), held('3', [], ['right'])] };
const solve = (source, data = {}) => solveSource(source, { dialect: 'ufl', mesh: square(4), ...data });
const meanOf = ({ failure, functionals }) => failure?.message ?? functionals[0].value;

describe('a small coefficient', () => {
  // u + u³/3 = 12 x gives a mean of 2.0625, and linear elements on this mesh give 2.058889294.
  it.each(['1', '1e-5', '1e-12', '1e12'])('of %s changes no solution', async (D) => {
    const flux = (trial) => `${D}*(1 + u**2)*inner(grad(${trial}), grad(v))*dx`;
    expect(meanOf(await solve(newton(flux('u')), LEFT_TO_RIGHT))).toBeCloseTo(2.058889294, 8);
    const picard = fixedPoint(flux('w'), '0*v*dx');
    const lagged = await solve(picard, { ...LEFT_TO_RIGHT, ...FIXED_POINT });
    expect(meanOf(lagged)).toBeCloseTo(2.058889294, 8);
  });
});

describe('in single precision', () => {
  afterEach(() => vi.restoreAllMocks());

  it.each(['1', '1e-5', '1e-12'])('a coefficient of %s changes no solution', async (D) => {
    const { sum } = DiscreteProblem.prototype;
    vi.spyOn(DiscreteProblem.prototype, 'isSinglePrecision', 'get').mockReturnValue(true);
    vi.spyOn(DiscreteProblem.prototype, 'sum').mockImplementation(async function (form, state) {
      const iterate = state.iterate?.map(Math.fround);
      return (await sum.call(this, form, { ...state, iterate })).map(Math.fround);
    });
    const result = await solve(newton(`${D}*(1 + u**2)*inner(grad(u), grad(v))*dx`), LEFT_TO_RIGHT);
    expect(result.codes).toEqual(['single-precision']);
    expect(meanOf(result)).toBeCloseTo(2.058889, 3);
  });
});

describe('the line search', () => {
  const MINIMAL_SURFACE = newton('inner(grad(u), grad(v))/sqrt(1 + inner(grad(u), grad(u)))*dx');

  it('finds a minimal surface, the same as the slow but sure fixed-point iteration', async () => {
    const data = { mesh: { shape: 'disc', resolution: 16 }, dirichlet: [held('sin(2*pi*(x+y))')] };
    const { failure, iterations, session } = await solve(MINIMAL_SURFACE, data);
    expect(failure).toBeUndefined();
    expect(iterations.some(({ damping }) => damping < 1)).toBe(true);
    const lagged = fixedPoint('inner(grad(w), grad(v))/sqrt(1 + inner(grad(u), grad(u)))*dx', '0*v*dx');
    const iteration = { ...FIXED_POINT.iteration, tolerance: 1e-5, maxIterations: 200 };
    const { dofs } = (await solve(lagged, { ...data, iteration })).session.solution;
    dofs.forEach((dof, k) => expect(session.solution.dofs[k]).toBeCloseTo(dof, 3));
  });

  it.each([
    ['atan(u - 1)', '20', 1],
    ['exp(u) - 1000', '0', Math.log(1000)],
    ['u**3 + 1e-12*u - 8', '0', 2],
    ['u**2 - 4', '1e11', 2],
  ])('solves %s = 0 from %s', async (f, guess, root) => {
    expect(meanOf(await solve(newton(`(${f})*v*dx`), { values: { u: guess } }))).toBeCloseTo(root, 9);
  });
});

describe('an iteration', () => {
  it('finds the solution zero, to which no error is relative', async () => {
    const values = { u: 'sin(pi*x)*y' };
    expect(meanOf(await solve(newton('(u + u**3)*v*dx'), { values }))).toBe(0);
    expect(meanOf(await solve(fixedPoint('w*v*dx', 'u/3*v*dx'), { values, ...FIXED_POINT }))).toBe(0);
  });

  it.each([
    ['1e3', 'not-converged'],
    ['1e12', 'tangent-too-stiff'],
    ['1e20', 'tangent-too-stiff'],
  ])(
    'does not take the small corrections of a matrix %s times too stiff for convergence',
    async (factor, code) => {
      const stiff = fixedPoint(`${factor}*w*v*dx`, '(2 - u)*v*dx');
      const iteration = { ...LINEAR, method: 'newton', coefficient: 'u' };
      expect((await solve(stiff, { iteration, values: { u: '1' } })).failure.code).toBe(code);
    },
  );

  it('is not ended by the stiffness of its first guess', async () => {
    // u = x + y/2 solves −div((1 + u²) grad u) = −2.5 u.
    const source = fixedPoint(
      '(1 + u**2)*inner(grad(w), grad(v))*dx',
      '-2.5*dot(SpatialCoordinate(triangle), as_vector([1, 0.5]))*v*dx',
    );
    const data = { ...FIXED_POINT, values: { u: '1e7' }, dirichlet: [held('x + y/2')] };
    expect((await solve(source, data)).distanceFrom('x + y/2')).toBeLessThan(1e-9);
  });

  it('says so if rounding within the residual keeps it from the tolerance', async () => {
    const result = await solve(newton('(exp(u) - 1 - 1e-8*SpatialCoordinate(triangle)[0])*v*dx'));
    expect(meanOf(result) / 0.5e-8).toBeCloseTo(1, 6);
    expect([result.codes, result.digits < 10]).toEqual([['tolerance-not-reached'], true]);
  });

  it.each([
    // Bratu's problem on the square has no solution past 6.81.
    ['diverged', newton('inner(grad(u), grad(v))*dx - 10*exp(u)*v*dx'), {}],
    ['diverged', newton('(u**2 + 1)*v*dx'), { values: { u: '0.7' } }],
    ['diverged', fixedPoint('w*v*dx', '(1.5*u + 1)*v*dx'), FIXED_POINT],
    ['diverged', fixedPoint('w*v*dx', 'exp(u)*v*dx'), FIXED_POINT],
    ['became-singular', fixedPoint('conditional(u < 0.5, 1, 0)*w*v*dx', 'v*dx'), FIXED_POINT],
    ['singular-zero-matrix', newton('u**2*inner(grad(u), grad(v))*dx - v*dx'), {}],
  ])('ends as %s, and blames no boundary condition: case %#', async (code, source, data) => {
    const { failure } = await solve(source, data);
    expect(failure?.code).toBe(code);
    expect(failure.message + failure.cure).not.toContain('boundary');
  });
});
