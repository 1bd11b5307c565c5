import { describe, expect, it } from 'vitest';
import { shapeMesh } from '../mesh/shapeMesh';
import { scrambled } from '../mesh/testing/scrambled';
import { exportFile } from '../session/exportFile';
import { held, onElement, planOfSource, solveSource, square } from '../testing/solveSource';
import { convergenceStudy } from './convergence';

const HILL = 'sin(pi*x)*sin(pi*y)';
const SLOPES = ['pi*cos(pi*x)*sin(pi*y)', 'pi*sin(pi*x)*cos(pi*y)'];
const SOURCE = { f: `2*pi**2*${HILL}` };

const family = (name, cell, degree) => `FiniteElement("${name}", ${cell}, ${degree})`;
const solve = (source, data) => solveSource(source, { dialect: 'ufl', ...data });
const poisson = (element) =>
  `${onElement(element)}f = Coefficient(V)\na = inner(grad(u), grad(v))*dx\nL = f*v*dx`;
const projection = (element) =>
  `${onElement(element)}f = Coefficient(V)\na = inner(u, v)*dx\nL = inner(f, v)*dx`;

/** Whether the last two meshes, renumbered at random, show some rates. */
async function expectRates(source, data, resolutions, rates) {
  const plan = await planOfSource(source, { dialect: 'ufl', ...data });
  const meshes = resolutions.map((n) => scrambled(shapeMesh(plan.mesh.shape, n, plan.equation.domain)));
  let finest;
  for await (finest of convergenceStudy(plan, meshes));
  for (const [name, rate] of Object.entries(rates)) {
    const found = finest.errors.find(({ field, norm }) => `${field} ${norm}` === name).rate;
    expect(Math.abs(found - rate), `${name}: ${found}`).toBeLessThan(0.3);
  }
}

const hybridised = (cell) => `
W = MixedElement([${family('DG', cell, 1)}, ${family('HDiv Trace', cell, 1)}])
v, m = TestFunctions(W)
u, l = TrialFunctions(W)
f = Coefficient(${family('P', cell, 2)})
n, h = FacetNormal(${cell}), CellDiameter(${cell})
flux = 20/h*(u - l)*(v - m) - dot(grad(u), n)*(v - m) - dot(grad(v), n)*(u - l)
a = inner(grad(u), grad(v))*dx + flux*ds + (flux('+') + flux('-'))*dS
L = f*v*dx`;

const neumann = (element, cell) => `
W = ${element}*${family('Real', cell, 0)}
v, d = TestFunctions(W)
u, c = TrialFunctions(W)
f = Coefficient(${element})
a = (inner(grad(u), grad(v)) + c*v + u*d)*dx
L = f*v*dx`;

describe('rates on scrambled meshes, with the conditions that are chosen from the forms', () => {
  it.each([
    [family('Hermite', 'triangle', 3), [8, 12], { 'u L2': 4, 'u H1': 3, 'u H2': 2 }],
    [family('S', 'quadrilateral', 3), [4, 8], { 'u L2': 4, 'u H1': 3 }],
    [
      `${family('P', 'triangle', 3)}["facet"] + ${family('P', 'triangle', 3)}["interior"]`,
      [3, 6],
      { 'u L2': 4 },
    ],
  ])('Poisson’s equation with %s', (element, resolutions, rates) =>
    expectRates(poisson(element), { values: SOURCE, exact: HILL }, resolutions, rates),
  );

  it.each([
    [family('Regge', 'triangle', 1), 'sin(x), exp(x*y), exp(x*y), cos(y)', 2],
    [`TensorElement("P", triangle, 1, symmetry=True)`, 'sin(x), exp(x*y), exp(x*y), cos(y)', 2],
    [family('RTCE', 'quadrilateral', 2), 'sin(x + y), exp(x*y)', 2],
    [family('NCF', 'hexahedron', 1), 'sin(x + y), exp(x*z), y*z', 1],
    [`BrokenElement(${family('Morley', 'triangle', 2)})`, 'exp(x + y)', 3],
    [`VectorElement("Hermite", triangle, 3)`, 'sin(x + y), exp(x*y)', 4],
  ])('interpolation in %s', (element, f, rate) =>
    expectRates(projection(element), { values: { f }, exact: f }, [2, 4], { 'u L2': rate }),
  );

  it('mixed Poisson on quadrilaterals', () =>
    expectRates(
      `W = ${family('RTCF', 'quadrilateral', 2)}*${family('DPC', 'quadrilateral', 1)}
tau, w = TestFunctions(W)
sigma, u = TrialFunctions(W)
f = Coefficient(${family('Q', 'quadrilateral', 2)})
a = (dot(sigma, tau) + u*div(tau) - div(sigma)*w + div(sigma)*div(tau))*dx
L = f*(w - div(tau))*dx`,
      { values: SOURCE, exact: `${SLOPES}, ${HILL}`, dirichlet: [] },
      [4, 8],
      { 'sigma L2': 2, 'sigma div': 2, 'u L2': 2 },
    ));

  it.each(['triangle', 'quadrilateral'])('a hybridised method on the %s', (cell) =>
    expectRates(hybridised(cell), { values: SOURCE, exact: HILL }, [6, 12], {
      'u L2': 2,
      'u H1': 1,
      'l L2': 2,
    }),
  );

  // u = p(x) p(y), with p = x²(1 − x)², is clamped.
  const [p, slope, bend] = [
    (x) => `${x}**2*(1 - ${x})**2`,
    (x) => `(2*${x} - 6*${x}**2 + 4*${x}**3)`,
    (x) => `(2 - 12*${x} + 12*${x}**2)`,
  ];
  const values = { f: `24*${p('x')} + 24*${p('y')} + 2*${bend('x')}*${bend('y')}` };
  const exact = `${p('x')}*${p('y')}`;
  const load = `f = Coefficient(${family('P', 'triangle', 4)})\nL = f*v*dx`;

  it.each([
    [family('Morley', 'triangle', 2), [8, 16], { 'u L2': 2, 'u H2': 1 }],
    [family('Argyris', 'triangle', 5), [6, 8], { 'u H2': 4.2 }],
  ])('a clamped plate with %s', (element, resolutions, rates) =>
    expectRates(
      `${onElement(element)}a = inner(grad(grad(u)), grad(grad(v)))*dx\n${load}`,
      { values, exact },
      resolutions,
      rates,
    ),
  );

  it('Hellan, Herrmann and Johnson’s plate', () => {
    const twist = `${slope('x')}*${slope('y')}`;
    return expectRates(
      `W = ${family('HHJ', 'triangle', 1)}*${family('P', 'triangle', 2)}
tau, v = TestFunctions(W)
sigma, u = TrialFunctions(W)
n = FacetNormal(triangle)
def b(S, w):
    edge = dot(n, S*n)*dot(grad(w), n)
    return inner(S, grad(grad(w)))*dx - (edge('+') + edge('-'))*dS - edge*ds
a = inner(sigma, tau)*dx - b(tau, u) + b(sigma, v)
${load}`,
      { values, exact: `${bend('x')}*${p('y')}, ${twist}, ${twist}, ${p('x')}*${bend('y')}, ${exact}` },
      [6, 12],
      { 'sigma L2': 2, 'u L2': 3, 'u H1': 2 },
    );
  });
});

it('gives no rate to an error that the condition of a beam’s matrix has caused', async () => {
  const beam = `${onElement(family('Hermite', 'interval', 3))}a = u.dx(0).dx(0)*v.dx(0).dx(0)*dx\nL = 24*v*dx`;
  const plan = await planOfSource(beam, { dialect: 'ufl', exact: 'x**2*(1 - x)**2' });
  const rates = [];
  const meshes = [4, 8, 512, 1024].map((n) => shapeMesh('interval', n, plan.equation.domain));
  for await (const { errors } of convergenceStudy(plan, meshes)) rates.push(errors[0].rate);
  expect(rates).toEqual([undefined, expect.closeTo(4, 3), undefined, undefined]);
});

describe('a Real element', () => {
  const P1 = family('P', 'triangle', 1);

  it('adds one row and one column to the factors, and no other fill', async () => {
    const [pinned, multiplied] = [
      await solve(poisson(P1), { mesh: square(32), dirichlet: [], pinned: [0] }),
      await solve(neumann(P1, 'triangle'), { mesh: square(32) }),
    ].map(({ statistics }) => statistics);
    expect(multiplied.unknowns).toBe(33 ** 2 + 1);
    expect(multiplied.solve.factorEntries).toBe(pinned.solve.factorEntries);
    expect(multiplied.solve.factorEntries).toBeLessThan(50 * multiplied.unknowns);
  });

  it.each([
    [family('Hermite', 'interval', 3), 'interval'],
    [family('Q', 'hexahedron', 2), 'hexahedron'],
  ])('takes the mean of the source away, beside %s', async (element, cell) => {
    const mesh = { shape: cell === 'interval' ? 'interval' : 'cube', resolution: 2 };
    const { reals } = await solve(neumann(element, cell), { mesh, values: { f: 'x**2' } });
    expect(reals).toEqual([{ name: 'c', value: expect.closeTo(1 / 3, 11) }]);
  });

  it('takes only a constant as a coefficient', async () => {
    const source = `c = Coefficient(VectorElement("R", triangle, 0))\nM = c[1]*dx`;
    expect((await solve(source)).functionals[0].value).toBeCloseTo(-1, 12);
    expect((await solve(source, { values: { c: '1, x' } })).failure).toMatchObject({
      code: 'real-varies',
      input: 'coefficient c',
    });
  });
});

describe('a trace', () => {
  it.each([
    ['interval', 'interval'],
    ['triangle', 'square'],
    ['quadrilateral', 'square'],
    ['tetrahedron', 'cube'],
  ])('is drawn and exported with the values of its facets, on the %s', async (cell, shape) => {
    const { picture, session } = await solve(hybridised(cell), {
      mesh: { shape, resolution: 2 },
      values: { f: '0' },
      dirichlet: [held('1 + x', [1])],
      view: { field: 1, slice: { axis: 1, position: 0.3 } },
    });
    // No point of a band is further than 0.3 of three quarters of a cell from the point that it shows.
    const { positions, values } = picture.sampled;
    expect(values.length).toBeGreaterThan(0);
    expect(values.filter((value, k) => !(Math.abs(value - 1 - positions[3 * k]) < 0.113))).toHaveLength(0);
    const file = exportFile(session, 'solution').join('');
    const [u, l] = ['u', 'l'].map((name) =>
      file.match(`Name="${name}".*\n([^<]*)`)[1].trim().split(/\s+/).map(Number),
    );
    // Each cone lists the corners on its facet, and then the centre of the cell.
    const isOnFacet = (_, k) => (k + 1) % (picture.sampled.dimension + 1) > 0;
    expect(l.filter(isOnFacet)).toEqual(u.filter(isOnFacet).map((value) => expect.closeTo(value, 7)));
  });
});

describe('a singular system', () => {
  const plate = `${onElement(family('Morley', 'triangle', 2))}a = inner(grad(grad(u)), grad(grad(v)))*dx\nL = v*dx`;
  const twice = `W = MixedElement([${family('P', 'triangle', 1)}, ${family('R', 'triangle', 0)}, ${family('R', 'triangle', 0)}])
v, d, e = TestFunctions(W)
u, b, c = TrialFunctions(W)
a = (inner(grad(u), grad(v)) + (b + c)*v + u*(d + e))*dx
L = v*dx`;

  it.each([
    ['singular-no-condition', poisson(family('Hermite', 'triangle', 3)), []],
    ['singular-tilt', plate, [held('0', [], ['left'])]],
    ['singular-free-trace', hybridised('triangle'), []],
    ['singular-idle-trace', hybridised('triangle').replace('flux*ds', 'u*v*ds'), []],
    ['singular-idle-multiplier', twice, []],
    ['singular-uncoupled', poisson(family('DPC', 'quadrilateral', 1)), []],
  ])('is explained as %s', async (code, source, dirichlet) => {
    expect((await solve(source, { mesh: square(3), dirichlet })).failure.code).toBe(code);
  });

  it('is pinned to a true mean of zero where there are derivative dofs', async () => {
    const data = { mesh: square(3), dirichlet: [], pinned: [0], values: { f: '6 - 12*x' } };
    const { distanceFrom } = await solve(poisson(family('Hermite', 'triangle', 3)), data);
    expect(distanceFrom('2*x**3 - 3*x**2 + 0.5')).toBeLessThan(1e-11);
  });
});
