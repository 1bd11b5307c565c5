import { expect, it } from 'vitest';
import { solveSource, square } from '../testing/solveSource';

const FORMS = `V = FiniteElement("P", triangle, 1)
u, v = Coefficient(V), TestFunction(V)
load = 10*v*dx
F = (1 + u**2)*inner(grad(u), grad(v))*dx - load
J = derivative(F, u, TrialFunction(V))
M = u*dx
`;

// The values of M are from a separate assembly in NumPy: 0.3118984921 at resolution 8, and 0.3236964082 at 16.
it('a functional does not displace the residual', async () => {
  const { functionals } = await solveSource(FORMS, { dialect: 'ufl' });
  expect(functionals[0].value).toBeCloseTo(0.3236964082, 9);
});

it.each([
  ['', []],
  ['L = -F', []],
  ['forms = [load, F, J, M]', ['form-left-out']],
  ['mass = TrialFunction(V)*v*dx\nforms = [mass, J, F, M]', ['form-left-out']],
])(
  'a residual is solved with its Jacobian, and the functional is of the solution: %j',
  async (more, notes) => {
    const { functionals, codes } = await solveSource(FORMS + more, { dialect: 'ufl', mesh: square(8) });
    expect([functionals, codes]).toEqual([[{ name: 'M', value: expect.closeTo(0.3118984921, 9) }], notes]);
  },
);
