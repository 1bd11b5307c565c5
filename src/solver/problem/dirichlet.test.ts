import { describe, expect, it } from 'vitest';
import { held, onElement, planOfSource, solveSource, square } from '../testing/solveSource';

const HERMITE = 'FiniteElement("Hermite", triangle, 3)';
const MORLEY = 'FiniteElement("Morley", triangle, 2)';
const ARGYRIS = 'FiniteElement("Argyris", triangle, 5)';
const BEAM = 'FiniteElement("Hermite", interval, 3)';
const OWN_MORLEY =
  'CiarletElement(T, space=polynomials(T, 2), dofs=[PointValue(v) for v in T.vertices] + [PointDerivative(e, e.normal) for e in T.edges])';
/** Bogner, Fox and Schmit's bicubics. */
const BICUBIC = `CiarletElement(Q, space=[x**i*y**j for i in range(4) for j in range(4)],
  dofs=[PointValue(v) for v in Q.vertices] + [PointDerivative(v, *d) for v in Q.vertices for d in [[X], [Y], [X, Y]]])`;
const CELLS =
  'T, Q = ReferenceCell(triangle), ReferenceCell(quadrilateral)\nx, y = Q.coordinates\nX, Y = Q.axes\n';

const withForm = (a) => (element) =>
  `${CELLS}${onElement(element)}f = Coefficient(V)\na = ${a}\nL = inner(f, v)*dx`;
const membrane = withForm('inner(grad(u), grad(v))*dx');
const plate = withForm('inner(grad(grad(u)), grad(grad(v)))*dx');
const penalised = withForm('inner(grad(grad(u)), grad(grad(v)))*dx + inner(jump(grad(u)), jump(grad(v)))*dS');
const clamped = (...condition) => ({ ...held(...condition), clamped: true });
const solve = (source, condition, data) =>
  solveSource(source, { dialect: 'ufl', mesh: square(2), dirichlet: [condition], ...data });

describe('a condition on derivative dofs', () => {
  // The mesh has 4 corners, 4 other vertices and 8 edges on its boundary.
  it.each([
    ['Hermite', membrane(HERMITE), held('0'), 4 * 3 + 4 * 2],
    ['supported Morley', plate(MORLEY), held('0'), 8],
    ['clamped Morley', plate(MORLEY), clamped('0'), 8 + 8],
    ['supported Argyris', plate(ARGYRIS), held('0'), 4 * 5 + 4 * 3],
    ['clamped Argyris', plate(ARGYRIS), clamped('0'), 4 * 6 + 4 * 5 + 8],
    ['supported bicubics', plate(BICUBIC), held('0'), 4 * 3 + 4 * 2],
    ['clamped bicubics', plate(BICUBIC), clamped('0'), 8 * 4],
  ])('fixes what the data determine, for %s', async (_, source, condition, count) => {
    const { fixed } = (await solve(source, condition)).session.simulation.conditions;
    expect(fixed.filter(Boolean)).toHaveLength(count);
  });

  // Each value is the solution plus something that the condition must not see.
  const BUBBLE = 'x*(1 - x)*y*(1 - y)';
  it.each([
    ['Hermite', membrane(HERMITE), held, 'x**3 + x*y**2', BUBBLE, '-8*x'],
    ['vectors of Hermite', membrane('VectorElement("Hermite", triangle, 3)'), held, 'x**3', BUBBLE, '-6*x'],
    ['Morley', plate(MORLEY), clamped, 'x**2 + 3*x*y', `(${BUBBLE})**2`, '0'],
    ['Argyris', plate(ARGYRIS), clamped, 'x**5 + x**2*y**2', `(${BUBBLE})**2`, '120*x + 8'],
    ['bicubics', plate(BICUBIC), clamped, 'x**3*y**2', `(${BUBBLE})**2`, '24*x'],
  ])('gives back a polynomial with %s', async (_, source, kind, u, unseen, f) => {
    const { distanceFrom } = await solve(source, kind(`${u} + ${unseen}`), { values: { f } });
    expect(distanceFrom(u)).toBeLessThan(1e-11);
  });

  it('clamps a cantilever, whose tip sags by an eighth', async () => {
    const mesh = { shape: 'interval', resolution: 3 };
    const { session } = await solve(plate(BEAM), clamped('0', [], ['left']), { mesh });
    expect([...session.solution.dofs.slice(-2)]).toEqual([
      expect.closeTo(1 / 8, 12),
      expect.closeTo(1 / 6, 12),
    ]);
  });

  it.each([held, clamped])(
    'treats a Morley element of one’s own as the built-in one, on any sides',
    async (kind) => {
      const data = { mesh: { shape: 'disc', resolution: 2 } };
      const [own, builtIn] = [
        await solve(plate(OWN_MORLEY), kind('sin(x + 2*y)'), data),
        await solve(plate(MORLEY), kind('sin(x + 2*y)'), data),
      ].map(({ session }) => [...session.solution.dofs]);
      expect(own).toEqual(builtIn.map((dof) => expect.closeTo(dof, 10)));
    },
  );

  it.each([
    ['condition-on-slanted-side', membrane(HERMITE), held('0'), 'disc'],
    ['condition-on-slanted-side', plate(ARGYRIS), held('0'), 'disc'],
    ['no-slope-dofs', penalised('FiniteElement("P", triangle, 2)'), clamped('0'), 'square'],
    ['slope-needs-penalty', penalised(HERMITE), clamped('0'), 'square'],
    ['no-derivative-here', membrane(HERMITE), held('sqrt(x)'), 'square'],
  ])('is refused as %s, with Nitsche’s method as the cure', async (code, source, condition, shape) => {
    const { failure } = await solve(source, condition, { mesh: { shape, resolution: 2 } });
    expect(failure).toMatchObject({ code, input: 'condition 0', cure: expect.stringContaining('Nitsche') });
  });

  it('can be left to Nitsche’s method on the disc', async () => {
    const source = `${onElement(HERMITE)}g = Coefficient(V)
n, h = FacetNormal(triangle), CellDiameter(triangle)
a = inner(grad(u), grad(v))*dx + (100/h*u*v - dot(grad(u), n)*v - dot(grad(v), n)*u)*ds
L = g*(100/h*v - dot(grad(v), n))*ds`;
    const harmonic = 'x**3 - 3*x*y**2';
    const data = { dialect: 'ufl', mesh: { shape: 'disc', resolution: 2 }, values: { g: harmonic } };
    expect((await solveSource(source, data)).distanceFrom(harmonic)).toBeLessThan(1e-11);
  });

  it('does not clamp a membrane', async () => {
    expect((await solve(membrane(ARGYRIS), clamped('0'))).failure.code).toBe('clamped-second-order');
  });

  it.each([
    [membrane(ARGYRIS), held('0')],
    [penalised(HERMITE), held('0')],
    [plate(MORLEY), clamped('0')],
    [plate(BEAM), clamped('0')],
  ])(
    'is clamped by default only for a plate or a beam whose dofs hold its slope',
    async (source, condition) => {
      expect((await planOfSource(source, { dialect: 'ufl' })).dirichlet).toEqual([condition]);
    },
  );
});
