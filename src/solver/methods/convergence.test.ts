import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  held,
  lagrange,
  observedRates,
  onElement,
  planOfSource,
  poisson,
  stokes,
} from '../testing/solveSource';
import { convergenceStudy, studyMeshes } from './convergence';

/** Each rate is that of the theory, to within 0.15. */
function expectRates(observed, theory) {
  const near = Object.entries(theory).map(([name, rate]) => [
    name,
    Math.abs(observed[name] - rate) < 0.15 ? rate : observed[name],
  ]);
  expect(Object.fromEntries(near)).toEqual(theory);
}

// A plane wave, which is zero on no side and symmetric about nothing. Its Laplacian is −|k|² times itself.
const PHASES = { interval: '2*x + 0.3', triangle: '2*x + y + 0.3', tetrahedron: '2*x + y - z + 0.3' };
const SQUARES = { interval: 4, triangle: 5, tetrahedron: 6 };
const RESOLUTIONS = { interval: [8, 16], triangle: [6, 12], tetrahedron: [3, 5] };

function wave(cell) {
  const exact = `sin(${PHASES[cell]})`;
  return { exact, values: { f: `${SQUARES[cell]}*${exact}`, g: exact }, dirichlet: [held(exact)] };
}

describe.each(['interval', 'triangle', 'tetrahedron'])('Lagrange elements on the %s', (cell) => {
  it.each([1, 2, 3])('converge with degree %i', async (k) => {
    const rates = await observedRates(poisson(lagrange(k, cell)), wave(cell), RESOLUTIONS[cell]);
    expectRates(rates, { 'u L2': k + 1, 'u H1': k });
  });
});

it.each(['triangle', 'tetrahedron'])('Crouzeix-Raviart converges on the %s', async (cell) => {
  const rates = await observedRates(
    poisson(`FiniteElement("CR", "${cell}", 1)`),
    wave(cell),
    RESOLUTIONS[cell],
  );
  expectRates(rates, { 'u L2': 2, 'u H1': 1 });
});

it.each([
  ['interval', 2, [8, 16]],
  ['triangle', 1, [12, 24]],
  ['triangle', 2, [8, 16]],
  ['tetrahedron', 1, [4, 6]],
])('interior penalty DG converges on the %s with degree %i', async (cell, k, resolutions) => {
  const source = `${onElement(`FiniteElement("DG", "${cell}", ${k})`)}
f, g = Function(V), Function(FiniteElement("Lagrange", "${cell}", ${k + 1}))
n, h = FacetNormal("${cell}"), MeshSize("${cell}")
a = dot(grad(v), grad(u))*dx \\
  + (40/h('+')*dot(jump(v, n), jump(u, n)) - dot(avg(grad(v)), jump(u, n)) - dot(jump(v, n), avg(grad(u))))*dS \\
  + (40/h*v*u - dot(grad(v), n)*u - v*dot(grad(u), n))*ds
L = v*f*dx + (40/h*v*g - dot(grad(v), n)*g)*ds`;
  expectRates(await observedRates(source, { ...wave(cell), dirichlet: null }, resolutions), {
    'u L2': k + 1,
    'u H1': k,
  });
});

it('Taylor-Hood converges, whatever the constant in the exact pressure', async () => {
  const velocity = 'sin(2*x + y), -2*sin(2*x + y)';
  const data = {
    values: { f: '(5*sin(2*x + y) + 3*cos(3*x)*exp(y), -10*sin(2*x + y) + sin(3*x)*exp(y))' },
    dirichlet: [held(velocity, [0])],
    pinned: [1],
    exact: `${velocity}, 7 + sin(3*x)*exp(y)`,
  };
  expectRates(await observedRates(stokes(2), data, [12, 24]), { 'u L2': 3, 'u H1': 2, 'p L2': 2, 'p H1': 1 });
});

it.each([
  ['RT', 0, 'triangle', { 'sigma L2': 1, 'sigma div': 1, 'u L2': 1 }],
  ['RT', 1, 'triangle', { 'sigma L2': 2, 'sigma div': 2, 'u L2': 2 }],
  ['RT', 0, 'tetrahedron', { 'sigma L2': 1, 'sigma div': 1, 'u L2': 1 }],
  ['BDM', 1, 'triangle', { 'sigma L2': 2, 'sigma div': 1, 'u L2': 1 }],
  ['BDM', 2, 'triangle', { 'sigma L2': 3, 'sigma div': 2, 'u L2': 2 }],
  ['BDM', 1, 'tetrahedron', { 'sigma L2': 2, 'sigma div': 1, 'u L2': 1 }],
])(
  'mixed Poisson converges with %s %i on the %s, with the flux given on two sides',
  async (family, k, cell, theory) => {
    const source = `
W = FiniteElement("${family}", "${cell}", ${k}) + FiniteElement("DG", "${cell}", ${family === 'RT' ? k : k - 1})
(tau, w) = TestFunctions(W)
(sigma, u) = TrialFunctions(W)
f, g = Function(${lagrange(3, cell)}), Function(${lagrange(3, cell)})
a = (dot(tau, sigma) - div(tau)*u + w*div(sigma))*dx
L = w*f*dx - g*dot(tau, FacetNormal("${cell}"))*ds`;
    const flux = [-2, -1, 1]
      .slice(0, cell === 'triangle' ? 2 : 3)
      .map((factor) => `${factor}*cos(${PHASES[cell]})`)
      .join();
    const { values, exact } = wave(cell);
    const data = { values, dirichlet: [held(flux, [0], ['left', 'top'])], exact: `${flux}, ${exact}` };
    expectRates(await observedRates(source, data, RESOLUTIONS[cell]), theory);
  },
);

it.each([
  ['N1curl', 1, 'triangle', { 'u L2': 1, 'u curl': 1 }],
  ['N1curl', 2, 'triangle', { 'u L2': 2, 'u curl': 2 }],
  ['N1curl', 1, 'tetrahedron', { 'u L2': 1, 'u curl': 1 }],
  ['N1curl', 2, 'tetrahedron', { 'u L2': 2, 'u curl': 2 }],
  ['N2curl', 1, 'triangle', { 'u L2': 2, 'u curl': 1 }],
])('curl-curl converges with %s %i on the %s, with tangential data', async (family, k, cell, theory) => {
  const source = `${onElement(`FiniteElement("${family}", ${cell}, ${k})`)}
f = Coefficient(VectorElement("Lagrange", ${cell}, 2))
a = (inner(curl(u), curl(v)) + inner(u, v))*dx
L = inner(f, v)*dx`;
  // A transverse wave has no divergence, so its curl curl is |k|² times itself.
  const field = (scale) =>
    (cell === 'triangle' ? [1, -2] : [1, -1, 1])
      .map((entry) => `${scale * entry}*sin(${PHASES[cell]})`)
      .join();
  const data = {
    dialect: 'ufl',
    values: { f: field(SQUARES[cell] + 1) },
    dirichlet: [held(field(1))],
    exact: field(1),
  };
  expectRates(await observedRates(source, data, RESOLUTIONS[cell]), theory);
});

it('the corner of the L-shape holds the rate down to 2/3', async () => {
  const exact = 'hypot(x, y)**(2/3)*sin(2/3*(atan2(abs(y), x) if y > -1e-9 else atan2(y, x) + 2*pi))';
  const data = {
    mesh: { shape: 'l-shape', resolution: 1 },
    values: { f: '0' },
    dirichlet: [held(exact)],
    exact,
  };
  expectRates(await observedRates(poisson(lagrange(2)), data, [4, 8]), { 'u H1': 2 / 3 });
});

describe('a study', () => {
  const levelsOf = async (source, data) => {
    const plan = await planOfSource(source, data);
    const levels = [];
    for await (const level of convergenceStudy(plan, studyMeshes(plan))) levels.push(level);
    return levels;
  };

  it('measures the true error: that of the interpolant of x(1 − x), which is h²/√30 and h/√3', async () => {
    const levels = await levelsOf(poisson(lagrange(1, 'interval')), {
      values: { f: '2' },
      exact: 'x*(1 - x)',
    });
    expect(levels).toHaveLength(6);
    for (const { h, errors } of levels) {
      expect(errors[0].value / h ** 2).toBeCloseTo(1 / Math.sqrt(30), 7);
      expect(errors[1].value / h).toBeCloseTo(1 / Math.sqrt(3), 7);
    }
  });

  it('gives no rate to an error that is rounding', async () => {
    const levels = await levelsOf(poisson(lagrange(2, 'interval')), {
      values: { f: '2' },
      exact: 'x*(1 - x)',
    });
    expect(levels.flatMap(({ errors }) => errors).filter(({ rate }) => rate !== undefined)).toEqual([]);
  });

  it('refines the mesh of a Gmsh file', async () => {
    const text = readFileSync(new URL('../gmsh/fixtures/plate41.msh', import.meta.url), 'utf8');
    const data = { ...wave('triangle'), mesh: { shape: 'file', name: 'plate.msh', content: text } };
    const { errors } = (await levelsOf(poisson(lagrange(1)), data)).at(-1);
    expectRates({ L2: errors[0].rate, H1: errors[1].rate }, { L2: 2, H1: 1 });
  });
});
