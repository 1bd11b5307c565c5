/** The further parts of UFL, from the source through to the numbers. */
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { expectClose, tensorOf } from '../../compiler/testing/tensors';
import { typesetForms } from '../../forms/latex/typesetForms';
import { typesetLowered } from '../../forms/latex/typesetLowered';
import { lowerForm } from '../../forms/lowerForm';
import { jit } from '../../library';
import { runProgram } from '../runProgram';
import { printedBy } from '../testing/run';

// prettier-ignore
const CELLS = {
  triangle: [[0, 0], [0, 4], [3, 0]],
  quadrilateral: [[0, 0], [2, 0], [3, 2], [0, 1]],
  tetrahedron: [[0, 0, 0], [1, 0, 0], [0, 2, 0], [0, 0, 3]],
};

const declared = (cell, text) => `V = FiniteElement("P", ${cell}, 1); W = VectorElement("P", ${cell}, 1)
v, u, f, w = TestFunction(V), TrialFunction(V), Coefficient(V), Coefficient(W)
x, n = SpatialCoordinate(${cell}), FacetNormal(${cell})
${text}`;
const on = (cell, text, input = {}, options = {}) => [
  ...jit(declared(cell, text), { dialect: 'ufl', ...options })({ cell: CELLS[cell], ...input }),
];
const sample = (text, input) => tensorOf(declared('triangle', text), { dialect: 'ufl' }, input);

test.each([
  ['triangle', 'JacobianDeterminant(triangle)*dx', -12 * 6],
  ['triangle', 'Jacobian(triangle)[0, 1]*dx', 3 * 6],
  ['triangle', 'JacobianInverse(triangle)[0, 1]*dx', 6 / 4],
  ['triangle', 'MinCellEdgeLength(triangle)*dx', 3 * 6],
  // Here det J = 2 + 2X + Y, and the area is 7/2.
  ['quadrilateral', 'JacobianDeterminant(quadrilateral)*dx', 3.5 ** 2 + 5 / 12],
  [
    'quadrilateral',
    'dot(grad(JacobianDeterminant(quadrilateral)), Jacobian(quadrilateral)[:, 0])*dx',
    2 * 3.5,
  ],
  ['triangle', 'cell_avg(x[0]**2)**2*dx', 1.5 ** 2 * 6],
  ['triangle', '(x[0] - cell_avg(x[0])).dx(0)*dx', 6],
  ['triangle', 'atan2(x[0], -x[0])*dx', 0.75 * Math.PI * 6],
  ['triangle', 'x[0]**2*dx(scheme="vertex")', (9 / 3) * 6],
  ['triangle', 'x[0]**2*dx(degree=0)(degree="auto")', 1.5 * 6],
  ['triangle', 'x[0]**2*dx(metadata={"quadrature_degree": -1, "mode": "vanilla"})', 1.5 * 6],
  [
    'triangle',
    'x[0]*dx(metadata={"quadrature_rule": "custom", "quadrature_points": [[0, 0.5]], "quadrature_weights": [2]})',
    1.5 * 2 * 12,
  ],
  [
    'triangle',
    'x[0]*dx(metadata={"quadrature_rule": "custom", "quadrature_points": [[0, 1]], "quadrature_weights": [2]})',
    3 * 2 * 12,
  ],
])('on a %s, %s', (cell, form, expected) => expectClose(on(cell, `M = ${form}`), [expected]));

test('the edges of a facet, and means over it and over its cell', () => {
  const onFacet = (integrand, facet) =>
    on('tetrahedron', `M = ${integrand}/FacetArea(tetrahedron)*ds`, { facet })[0];
  const [shortest, longest] = ['Min', 'Max'].map((which) =>
    [0, 3].map((facet) => onFacet(`${which}FacetEdgeLength(tetrahedron)`, facet)),
  );
  expectClose([...shortest, ...longest], [Math.sqrt(5), 1, Math.sqrt(13), Math.sqrt(5)]);
  expectClose([onFacet('facet_avg(x[1])**2', 3), onFacet('cell_avg(x[2])**2', 3)], [4 / 9, 9 / 16]);
});

test.each([
  'erf(f)',
  'atan2(f, 2 - f*f)',
  'bessel_J(0, f)',
  'bessel_Y(-1, f)',
  'bessel_I(2, f)',
  'bessel_K(1, f)',
  'bessel_K(0, f)',
])('the derivative of %s is the slope of its values', (text) => {
  const at = (value, form) => on('triangle', form, { coefficients: [() => value] })[0];
  expectClose(
    [at(1.3, `M = diff(${text}, f)*dx`)],
    [(at(1.30001, `M = ${text}*dx`) - at(1.29999, `M = ${text}*dx`)) / 2e-5],
    1e-8,
  );
});

describe.each(['auto', 'quadrature'])(
  'averages of arguments, with the representation %s',
  (representation) => {
    test('the B-bar term on a distorted quadrilateral is bbᵀ/|K|, with b = ∫ div v', () => {
      const b = on('quadrilateral', 'L = div(TestFunction(W))*dx');
      const matrix = on(
        'quadrilateral',
        'a = cell_avg(div(TrialFunction(W)))*cell_avg(div(TestFunction(W)))*dx',
        {},
        { representation },
      );
      expectClose(
        matrix,
        b.flatMap((p) => b.map((q) => (p * q) / 3.5)),
      );
    });

    test('the tangent of a mean dilatation energy is the slope of its residual', () => {
      const energy =
        'L = derivative(ln(cell_avg(det(Identity(2) + grad(w))))**2*dx, w)\na = derivative(L, w)';
      const w = [0.1, -0.2, 0.15, 0, 0.05, 0.2, -0.1, 0.1];
      const at = (form, dofs) =>
        on('quadrilateral', energy, { coefficients: [dofs] }, { form, representation });
      const column = (j) => {
        const [above, below] = [1e-5, -1e-5].map((step) => at('L', w.with(j, w[j] + step)));
        return above.map((value, i) => (value - below[i]) / 2e-5);
      };
      expectClose(
        at('a', w),
        w.flatMap((_, j) => column(j)),
        1e-8,
      );
    });
  },
);

test.each([
  // The mean of a linear function is its value at the midpoint.
  ['a = facet_avg(jump(u))*facet_avg(jump(v))*dS', 'a = jump(u)*jump(v)*dS(degree=1)'],
  ['a = facet_avg(u*v)*ds', 'a = u*v*ds'],
  ['a = cell_avg(u)*v*dx + u*v*dx', 'a = u*v*dx(degree=1) + u*v*dx'],
  ['L = jump(cell_avg(f*v.dx(0)))*dS', 'L = jump(cell_avg(f)*v.dx(0))*dS'],
  ['a = lhs(cell_avg(u - f)*v*dx)', 'a = cell_avg(u)*v*dx'],
  ['L = (cell_avg(u)*v*dx)*f', 'L = f*v*dx(degree=1)'],
])('%s is %s', (text, other) => expectClose(sample(text), sample(other)));

test('the vertex scheme lumps the mass of a facet', () => {
  expectClose(on('triangle', 'a = u*v*ds(scheme="vertex")', { facet: 0 }), [0, 0, 0, 0, 2.5, 0, 0, 0, 2.5]);
});

describe('extract_blocks', () => {
  const STOKES = `mesh = Mesh(triangle)
both = MixedFunctionSpace(FunctionSpace(mesh, W), FunctionSpace(mesh, V))
(v, q), (u, p) = TestFunctions(both), TrialFunctions(both)
whole = (inner(grad(u), grad(v)) - p*div(v) + 2*q*div(u))*dx
`;

  test('gives the blocks of the matrix', () => {
    const whole = on('triangle', `${STOKES}a = whole`);
    expectClose(
      on('triangle', `${STOKES}a = extract_blocks(whole, 1, 0)`),
      whole.filter((_, k) => k >= 54 && k % 9 < 6),
    );
  });

  test('compiles those that are not empty, and typesets their own terms', () => {
    const { forms } = runProgram(
      declared('triangle', `${STOKES}a = extract_blocks(whole)\nassert a[1][1] is None`),
      'ufl',
    );
    expect(forms.map(({ name }) => name)).toEqual(['a_0_0', 'a_0_1', 'a_1_0']);
    const { head, pieces } = typesetForms(forms).forms[1];
    expect(head).toBe('a_{0,1}(v, p) =');
    expect(pieces).toEqual([expect.stringContaining('p\\,\\nabla \\cdot v')]);
  });
});

test.each([
  [
    'print((f*u*v*dx).arguments() == (v, u), derivative(f*v*dx + b[0]*f*f*v*dx, f).coefficients())',
    'True (f, b)',
  ],
  ['print(split(as_vector([f, 2*f])), len(split(b)))', '(f, 2*f) 2'],
  [
    'print(triangle.cellname, triangle.cellname(), mesh.geometric_dimension + mesh.topological_dimension(), W.degree, mesh.geometry().dim())',
    'triangle triangle 4 2 2',
  ],
  [
    'import ufl\nfrom ufl.geometry import Jacobian as D\nprint(D(mesh).ufl_shape, ufl.algorithms.extract_arguments(v*dx))',
    '(2, 2) (v,)',
  ],
  ['form = 1\nfrom ufl import *\nprint(form)', '1'],
  [
    'print(basix.ufl.element(basix.ElementFamily.serendipity, basix.CellType.quadrilateral, 2).space_dimension())',
    '8',
  ],
])('%s', (text, expected) => expect(printedBy(text, 'ufl').trim()).toBe(expected));

test('all of it typesets, as written and expanded', () => {
  const text =
    'M = (erf(f) + atan2(f, 2) + bessel_K(2, f) + cell_avg(f**2)**2 + facet_avg(cell_avg(f)) + tr(JacobianInverse(triangle)) + JacobianDeterminant(triangle)**2)*ds';
  const { forms } = runProgram(declared('triangle', text), 'ufl');
  for (const piece of [
    ...typesetForms(forms).forms[0].pieces,
    ...typesetLowered(lowerForm(forms[0].form, 'M')).pieces,
  ])
    expect(() => katex.renderToString(piece, { trust: true, strict: false })).not.toThrow();
});
