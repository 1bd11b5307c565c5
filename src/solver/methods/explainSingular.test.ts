import { describe, expect, it } from 'vitest';
import { largestMagnitude } from '../../common/numbers';
import { multiply } from '../sparse/sparseMatrix';
import { held, lagrange, onElement, poisson, solveSource, square, stokes } from '../testing/solveSource';

const DG = (degree) => `FiniteElement("DG", "triangle", ${degree})`;
const vectorProblem = (element, integrand) => `${onElement(element)}a = ${integrand}*dx\nL = v[0]*dx`;
const scalarProblem = (a) =>
  `${onElement(lagrange(1))}${a.startsWith('c*') ? 'c = Function(V)' : ''}\na = ${a}\nL = v*dx`;
const ELASTICITY = (cell) =>
  vectorProblem(`VectorElement("Lagrange", "${cell}", 1)`, 'dot(grad(v) + transp(grad(v)), grad(u))');

describe('a singular system', () => {
  it.each([
    ['singular-no-condition', 0, poisson(lagrange(1)), { dirichlet: [] }],
    [
      'singular-no-condition',
      0,
      poisson(lagrange(3, 'interval')),
      { dirichlet: [], mesh: { shape: 'interval', resolution: 512 } },
    ],
    [
      'singular-no-condition',
      0,
      poisson(lagrange(1)),
      { dirichlet: [], mesh: { shape: 'disc', resolution: 48 } },
    ],
    ['singular-pressure', 1, stokes(2), {}],
    ['singular-pressure', 1, stokes(2, DG(0)), { mesh: { shape: 'l-shape', resolution: 4 } }],
    [
      'singular-pressure',
      1,
      stokes(2, lagrange(1, 'tetrahedron'), 'tetrahedron'),
      { mesh: { shape: 'cube', resolution: 3 } },
    ],
    ['singular-unstable-pair', undefined, stokes(1), {}],
    ['singular-unstable-pair', undefined, stokes(1), { pinned: [1] }],
    ['singular-unstable-pair', undefined, stokes(1, DG(0)), { pinned: [1] }],
    ['singular-unstable-pair', undefined, stokes(2, lagrange(2)), { pinned: [1], mesh: square(6) }],
    ['singular-rigid-motion', undefined, ELASTICITY('triangle'), { dirichlet: [] }],
    [
      'singular-rigid-motion',
      undefined,
      ELASTICITY('tetrahedron'),
      { dirichlet: [held('0', [0], ['left'])] },
    ],
    [
      'singular-operator-kernel',
      undefined,
      vectorProblem('FiniteElement("Nedelec", "tetrahedron", 0)', 'dot(curl(v), curl(u))'),
      {},
    ],
    ['singular-uncoupled', undefined, poisson(DG(1)), {}],
    [
      'singular-uncovered',
      undefined,
      poisson(lagrange(1)),
      { subdomains: [{ name: 'left half', number: 3 }] },
    ],
    [
      'singular-idle-dofs',
      undefined,
      `${onElement(lagrange(1))}c = Function(V)\na = c*v*u*dx\nL = v*dx`,
      { values: { c: 'max(0, x - 0.5)' } },
    ],
    ['singular-vanishing-terms', undefined, scalarProblem('-div(grad(u))*v*dx'), {}],
    ['singular-vanishing-terms', undefined, scalarProblem('-div(grad(u))*v*dx'), { dirichlet: [held('0')] }],
    ['singular-vanishing-terms', undefined, scalarProblem('-div(grad(u))*v*dx'), { pinned: [0] }],
    ['singular-vanishing-terms', undefined, scalarProblem('-div(grad(u))*v*dx + u*v*ds'), {}],
    ['singular-vanishing-terms', undefined, scalarProblem('div(grad(u))*div(grad(v))*dx'), {}],
    ['singular-zero-matrix', undefined, poisson(DG(0)), {}],
    [
      'singular-no-condition',
      0,
      scalarProblem('(dot(grad(u), grad(v)) - div(grad(u))*v)*dx'),
      { dirichlet: [] },
    ],
    ['singular-zero-matrix', undefined, scalarProblem('u*v*dx - v*u*dx'), {}],
    ['singular-zero-matrix', undefined, scalarProblem('c*dot(grad(u), grad(v))*dx'), { values: { c: '0' } }],
    ['singular-idle-dofs', undefined, stokes(2).replace('- div(v)*p', ''), {}],
    ['singular', undefined, scalarProblem('u*v*dx(degree=0)'), { dialect: 'ufl' }],
  ])('is explained as %s: case %#', async (code, pin, source, data) => {
    const { failure, picture, session } = await solveSource(source, data);
    expect([failure?.code, failure?.pin]).toEqual([code, pin]);
    expect([session.solution, picture.of]).toEqual([undefined, 'null vector']);
  });

  it.each([[[]], [[1]]])(
    'shows an unstable pair by a null vector that covers the mesh, with %j pinned',
    async (pinned) => {
      const { session, picture } = await solveSource(stokes(1), { pinned });
      const { matrix } = session.system;
      const vector = new Float64Array(matrix.rowCount);
      vector.set(session.nullFunction.dofs);
      expect(largestMagnitude(multiply(matrix, vector))).toBeLessThan(1e-8);
      const { values } = picture.sampled;
      for (const sign of [-1, 1])
        expect(values.filter((value) => sign * value > 0.2).length).toBeGreaterThan(values.length / 5);
    },
  );

  it('is told apart from one that is only ill-conditioned', async () => {
    const source = `${onElement(lagrange(1))}a = dot(grad(v), grad(u))*dx + 1e-9*v*u*dx\nL = 1e-9*v*dx`;
    const { codes, distanceFrom } = await solveSource(source, { dirichlet: [] });
    expect(codes).toEqual(['ill-conditioned']);
    expect(distanceFrom('1')).toBeLessThan(1e-2);
  });
});

describe('a pinned constant', () => {
  it('gives the solution with mean zero', async () => {
    const source = `g = Function(VectorElement("Lagrange", "triangle", 1))
${poisson(lagrange(2))} + v*dot(g, FacetNormal("triangle"))*ds`;
    const { distanceFrom, codes } = await solveSource(source, {
      values: { f: '-2', g: '(2*x, 0)' },
      dirichlet: [],
      pinned: [0],
    });
    expect(distanceFrom('x**2 - 1/3')).toBeLessThan(1e-11);
    expect(codes).toEqual([]);
  });

  it('comes with a warning if the data do not balance', async () => {
    const { notes, distanceFrom } = await solveSource(poisson(lagrange(1)), {
      values: { f: '3' },
      dirichlet: [],
      pinned: [0],
    });
    expect(notes.map(({ message }) => message)).toEqual([expect.stringMatching(/no solution.* 3\.00 taken/)]);
    expect(distanceFrom('0')).toBeLessThan(1e-11);
  });

  it('changes nothing if the equations already fix it', async () => {
    const { codes, distanceFrom } = await solveSource(poisson(lagrange(1)), {
      values: { f: '0' },
      dirichlet: [held('1 + x')],
      pinned: [0],
    });
    expect(codes).toEqual(['pin-not-needed']);
    expect(distanceFrom('1 + x')).toBeLessThan(1e-13);
  });
});
