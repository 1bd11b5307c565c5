import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { largestMagnitude } from '../../common/numbers';
import { LINEAR } from '../problemData';
import { held, solveSource } from '../testing/solveSource';
import { unitRanges } from './units';

// Each problem is written in units: its equations are multiplied by E0 and E1, its fields are U0 and U1 times the
// plain ones, and its mesh is H times the unit square. `G` is the gradient on the plain square.

const N = 3;

function squareOfSide(side) {
  const nodes = Array.from({ length: (N + 1) ** 2 }, (_, k) => {
    return `${k + 1} ${(side * (k % (N + 1))) / N} ${(side * Math.floor(k / (N + 1))) / N} 0`;
  });
  const cells = Array.from({ length: N * N }, (_, k) => k + Math.floor(k / N) + 1)
    .flatMap((k) => [`${k} ${k + 1} ${k + N + 2}`, `${k} ${k + N + 2} ${k + N + 1}`])
    .map((corners, k) => `${k + 1} 2 0 ${corners}`);
  const section = (name, lines) => `$${name}\n${lines.length}\n${lines.join('\n')}\n$End${name}\n`;
  const text = `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${section('Nodes', nodes)}${section('Elements', cells)}`;
  return { shape: 'file', name: 'square.msh', content: text };
}

const P = (degree) => `FiniteElement("P", triangle, ${degree})`;
const TAYLOR_HOOD = `MixedElement([VectorElement("P", triangle, 2), ${P(1)}])`;
const NEWTON = 'a = derivative(L, w, TrialFunction(W))';
const mixed = (element, unknown) => `W = ${element}
w, old = Coefficient(W), Coefficient(W)
(v, q), (u, p) = TestFunctions(W), split(${unknown})
v, q, u, p = E0*v, E1*q, u/U0, p/U1`;
const flow = (unknown, convection, force) => `${mixed(TAYLOR_HOOD, unknown)}
F = (inner(G(u) , G(v)) + ${convection} - p*tr(G(v)) + q*tr(G(u)) - dot(as_vector(${force}), v))*dx`;
const SPLIT = 'a, L = lhs(F), rhs(F)';
const LID = ({ U0, H }) => ({
  dirichlet: [held(`${U0}*(y/${H})**4*x/${H}*(1 - x/${H}), 0`, [0])],
  pinned: [1],
});
const REACTION = `${mixed(`MixedElement([${P(1)}, ${P(1)}])`, 'w')}
L = ((1 + u**2)*inner(G(u), G(v)) + inner(G(p), G(q))*exp(p) - 20*u**2*q + p*u*v)*dx`;
const REACTION_DATA = ({ U0, U1, H }) => ({ dirichlet: [held(`${U0}*2*x/${H}, 0*${U1}`)] });

const PROBLEMS = {
  'Stokes flow': [`${flow('TrialFunction(W)', '0', '[X[1], 0]')}\n${SPLIT}`, LID],
  'Navier-Stokes flow by Newton’s method': [
    `${flow('w', '300*dot(G(u)*u, v)', '[0, 0]')}\nL = F\n${NEWTON}`,
    LID,
  ],
  'Navier-Stokes flow by fixed-point iteration': [
    `${flow('TrialFunction(W)', '50*dot(G(u)*split(w)[0]/U0, v)', '[X[1], 0]')}\n${SPLIT}`,
    (units) => ({ ...LID(units), iteration: { ...LINEAR, method: 'fixed-point', coefficient: 'w' } }),
  ],
  'two species that react': [`${REACTION}\n${NEWTON}`, REACTION_DATA],
  'two species in time': [
    `${REACTION} + 30*((u - old[0]/U0)*v + (p - old[1]/U1)*q)*dx\n${NEWTON}`,
    (units) => ({ ...REACTION_DATA(units), time: { coefficient: 'old', step: 1, steps: 2 } }),
  ],
  'two fields that never meet': [
    `${mixed(`MixedElement([${P(2)}, ${P(1)}])`, 'w')}\nL = ((u - 1)*v + atan(p - 3 - X[0])*q)*dx\n${NEWTON}`,
    () => ({ dirichlet: [] }),
  ],
  'a mixed Poisson problem': [
    `${mixed('MixedElement([FiniteElement("RT", triangle, 1), FiniteElement("DG", triangle, 0)])', 'TrialFunction(W)')}
u, v = H*u, H*v  # The dofs are fluxes through edges, which grow with the mesh.
F = (dot(u, v) + p*tr(G(v)) + q*tr(G(u)) + X[0]*q)*dx\n${SPLIT}`,
    () => ({ dirichlet: [] }),
  ],
};

function solveIn(units, source, dataOf) {
  const names = Object.entries(units).map(([name, value]) => `${name} = ${value.toExponential()}\n`);
  const header = `${names.join('')}G = lambda f: H*grad(f)\nX = SpatialCoordinate(triangle)/H\n`;
  return solveSource(header + source, { dialect: 'ufl', mesh: squareOfSide(units.H), ...dataOf(units) });
}

/** The dofs of each field, in plain units. */
function fieldsIn(units, { failure, session }) {
  expect(failure).toBeUndefined();
  const { space, dofs } = session.solution;
  const [last] = unitRanges(space).at(-1);
  return [dofs.slice(0, last).map((dof) => dof / units.U0), dofs.slice(last).map((dof) => dof / units.U1)];
}

const PLAIN = { E0: 1, E1: 1, U0: 1, U1: 1, H: 1 };
const factor = fc.oneof(fc.constantFrom(-12, 0, 12), fc.integer({ min: -12, max: 12 })).map((k) => 10 ** k);
const anyUnits = fc.record({ E0: factor, E1: factor, U0: factor, U1: factor, H: factor });
const forAnyUnits = (check) =>
  fc.assert(fc.asyncProperty(anyUnits, check), { seed: 12, numRuns: 15, endOnFailure: true });

describe('the units of the equations, of the fields and of the mesh', () => {
  it.each(Object.keys(PROBLEMS))('change no solution of %s', async (name) => {
    const plain = await solveIn(PLAIN, ...PROBLEMS[name]);
    await forAnyUnits(async (units) => {
      const scaled = await solveIn(units, ...PROBLEMS[name]);
      const expected = fieldsIn(PLAIN, plain);
      fieldsIn(units, scaled).forEach((dofs, field) => {
        const errors = dofs.map((dof, k) => dof - expected[field][k]);
        expect(largestMagnitude(errors)).toBeLessThan(1e-9 * largestMagnitude(expected[field]));
      });
      expect([scaled.plan.iteration.method, scaled.codes]).toEqual([
        plain.plan.iteration.method,
        plain.codes,
      ]);
      expect(Math.abs(scaled.iterations.length - plain.iterations.length)).toBeLessThanOrEqual(1);
    });
  });

  it('do not keep a fluid at rest from converging', () =>
    forAnyUnits(async (units) => {
      const source = `${flow('w', 'dot(G(u)*u, v)', '[0, -1]')}\nL = F\n${NEWTON}`;
      const result = await solveIn(units, source, () => ({ dirichlet: [held('0', [0])], pinned: [1] }));
      const [velocity, pressure] = fieldsIn(units, result).map(largestMagnitude);
      expect([velocity < 1e-13, result.iterations.length < 4, result.codes]).toEqual([true, true, []]);
      expect(pressure).toBeCloseTo(0.5, 10);
    }));

  const [STOKES] = PROBLEMS['Stokes flow'];
  it.each([
    ['singular-pressure', STOKES, (units) => ({ ...LID(units), pinned: [] })],
    ['singular-unstable-pair', STOKES.replace('triangle, 2', 'triangle, 1'), LID],
    ['pin-not-needed', `${STOKES}\na += p*q*dx`, LID],
    [
      'incompatible-data',
      STOKES,
      ({ U0, H }) => ({ dirichlet: [held(`${U0}*x/${H}, 0`, [0])], pinned: [1] }),
    ],
  ])('do not change the finding %s', (code, source, dataOf) =>
    forAnyUnits(async (units) => {
      const { failure, codes } = await solveIn(units, source, dataOf);
      expect(failure ? [failure.code] : codes).toEqual([code]);
    }),
  );
});
