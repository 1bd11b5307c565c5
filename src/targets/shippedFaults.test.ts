/** Faults that other form compilers have shipped, each checked in compiled C++ against a value from mathematics. */
import { beforeAll, describe, expect, test } from 'vitest';
import { compileAs, generate, MASS, P1 } from './testing/generate';
import { near, runCpp } from './testing/toolchain';

const SOURCES = {
  'Negated.form': `${P1}a = -(-2)*v*u*dx - (-(-(v*u)))*dx`,
  'TwoRules.ufl':
    'x = SpatialCoordinate(triangle)\nc = Constant(triangle)\nM = c*x[0]**2*dx(degree=1) + c*x[0]**4*dx(degree=4)',
  'Leak.form':
    'g = Function(QuadratureElement("triangle", 1))\nf = Function(FiniteElement("CG", "triangle", 1))\nM = g*f*f*dx + f*f*f*f*dx',
  'Nested.form': `V = FiniteElement("DG", "triangle", 0)
W = MixedElement([V, MixedElement([V, FiniteElement("RT", "triangle", 0)])])
v, u = TestFunction(W), TrialFunction(W)
a = (v[2]*u[2] + v[3]*u[3])*dx`,
  'Second.form': `f = Function(FiniteElement("DG", "triangle", 2))
M = (f.dx(0).dx(0)('+')*f.dx(0).dx(0)('-') + f.dx(0).dx(0)('-') + f.dx(0).dx(1)('+'))*dS`,
  'Minus.form': `V = VectorElement("DG", "triangle", 0)\nv, f = TestFunction(V), Function(V)\nL = v[1]('-')*f[0]('-')*dS`,
  'Names.form': `${P1}${['A', 'w', 'c', 'x', 'double', 'J', 'detJ', 'q'].map((name) => `${name} = Constant("triangle")\n`).join('')}a = A*w*c*x*double*J*detJ*q*v*u*dx`,
};

/** The second cell is the mirror image of the reference triangle in its edge 2, of length 1. */
const MAIN = `
const simplex cell({{0, 0}, {1, 0}, {0, 1}}), below({{0, 0}, {1, 0}, {0, -1}}), large({{0, 0}, {0, 3}, {3, 0}});
const double one[] = {1}, two[] = {2}, x[] = {0, 1, 0}, squares[] = {0, 0.25, 1, 0, 0.25, 0, 0, 0.75, 3, 0, 0.75, 0}, vectors[] = {1, 2, 3, 4};
const double *ones[] = {one}, *leak[] = {one, x}, *second[] = {squares}, *minus[] = {vectors}, *names[] = {two, one, one, one, two, one, one, two};
show("negated", tensor(NegatedBilinearForm(), 9, cell));
show("two rules", tensor(TwoRulesFunctional(), 1, cell, ones));
show("leak", tensor(LeakFunctional(), 1, cell, leak));
show("nested", tensor(NestedBilinearForm(), 25, large));
show("names", tensor(NamesBilinearForm(), 9, cell, names));
numbers M(1), L(4, 1e99);
SecondFunctional_interior_facet_integral_0().tabulate_tensor(M.data(), second, cell, below, 2, 2);
MinusLinearForm_interior_facet_integral_0().tabulate_tensor(L.data(), minus, cell, below, 2, 2);
show("second", M);
show("minus", L);`;

describe.each(['tensor', 'quadrature'])('in the %s representation', (representation) => {
  let files, rows;
  beforeAll(() => {
    files = Object.entries(SOURCES).flatMap(([name, source]) => generate(name, source, { representation }));
    rows = runCpp(files, MAIN);
  });

  test('a negated negative is not printed as --', () => {
    expect(files[0].text.replace(/\/\/.*/g, '')).not.toMatch(/--\s*[\w(]/);
    expect(rows.negated).toEqual(near(MASS));
  });

  test('two terms keep their different rules', () => {
    expect(rows['two rules']).toEqual(near([1 / 18 + 1 / 30]));
  });

  test('the rule of a quadrature element stays in its own term', () => {
    expect(rows.leak).toEqual(near([1 / 18 + 1 / 30]));
  });

  test('a Piola element has the same matrix inside a mixed element', () => {
    // The mass matrix of the Whitney forms does not change when a triangle is scaled or mirrored.
    const whitney = [
      [1 / 6, 0, 0],
      [0, 1 / 3, 1 / 6],
      [0, 1 / 6, 1 / 3],
    ];
    expect(rows.nested).toEqual(near([...Array(10).fill(0), ...whitney.flatMap((row) => [0, 0, ...row])]));
  });

  test('second derivatives on both sides of a facet are kept apart', () => {
    // f is x² on the '+' side and 3x² on the '-' side.
    expect(rows.second).toEqual(near([2 * 6 + 6]));
  });

  test("vector elements have the right offsets on the '-' side", () => {
    expect(rows.minus).toEqual(near([0, 0, 0, 3]));
  });

  test('names of the source do not clash with keywords or generated names', () => {
    expect(rows.names).toEqual(near(MASS.map((entry) => 8 * entry)));
  });
});

test('each part of a mixed element is integrated at its own degree', () => {
  const source = `W = FiniteElement("CG", "triangle", 5) + FiniteElement("CG", "triangle", 1)
a = TestFunction(W)[1]*TrialFunction(W)[1]*dx`;
  const [form] = compileAs('Parts.form', source, { representation: 'quadrature' }).forms;
  expect(form.integrals[0].rules.map(({ degree }) => degree)).toEqual([2]);
});
