import { expect, test } from 'vitest';
import * as ffc from './index';

const { add, subtract, multiply, divide, component, D, dot, grad, jump, avg, restrict, dx, ds, dS } = ffc;
const P1 = ffc.FiniteElement('Lagrange', 'triangle', 1);
const [v, u] = [ffc.TestFunction(P1), ffc.TrialFunction(P1)];
const cell = [
  [0, 0],
  [1, 0],
  [0, 1],
];
const mass = multiply(v, u, dx);

test('jit gives the mass matrix of the reference triangle', () => {
  const tensor = ffc.jit(mass, 'quadrature')({ cell });
  [2, 1, 1, 1, 2, 1, 1, 1, 2].forEach((entry, k) => expect(tensor[k]).toBeCloseTo(entry / 24, 14));
});

const PRELUDE = `
V = FiniteElement("CG", "triangle", 1); W = VectorElement("CG", "triangle", 2)
v = TestFunction(V); u = TrialFunction(V)
f = Function(V); b = Function(W); c = Constant("triangle"); e = VectorConstant("triangle", 3)
h = MeshSize("triangle"); n = FacetNormal("triangle"); s = Function(VectorQuadratureElement("triangle", 2))
`;
const f = ffc.Coefficient(P1, 'f');
const b = ffc.Coefficient(ffc.VectorElement('CG', 'triangle', 2), 'b');
const [c, e] = [ffc.Constant('triangle', 'c'), ffc.VectorConstant('triangle', 'e', 3)];
const [h, n] = [ffc.MeshSize('triangle'), ffc.FacetNormal('triangle')];
const s = ffc.Coefficient(ffc.VectorQuadratureElement('triangle', 2), 's');
const i = ffc.Index();
const residual = multiply(v, subtract(u, f), dx);

test.each([
  ['b[i]*v.dx(i)*u*dx(2)', multiply(component(b, i), D(v, i), u, ffc.Integral('cell', 2))],
  ['dot(s, grad(v))*dx - c*v*ds', subtract(multiply(dot(s, grad(v)), dx), multiply(c, v, ds))],
  ["dot(jump(v, n), avg(b))/h('+')*dS", multiply(divide(dot(jump(v, n), avg(b)), restrict(h, '+')), dS)],
  [
    '(sqrt(f) + modulus(f)**2 + mean(f))*dx',
    multiply(add(ffc.sqrt(f), ffc.power(ffc.modulus(f), 2), ffc.mean(f)), dx),
  ],
  ['(div(Projection(V)(b)) + curl(b))*dx', multiply(add(ffc.div(ffc.Projection(P1)(b)), ffc.curl(b)), dx)],
  [
    'trace(mult(transp(grad(b)), outer(b, b) + Identity(2)))*dx',
    multiply(ffc.trace(ffc.mult(ffc.transp(grad(b)), add(ffc.outer(b, b), ffc.Identity(2)))), dx),
  ],
  [
    'cross(e, [1, f, 3])[0]*skew(grad(b))*dx',
    multiply(ffc.vec(ffc.cross(e, [1, f, 3]))[0], ffc.skew(grad(b)), dx),
  ],
  ['lhs(v*(u - f)*dx)', ffc.lhs(residual)],
  ['rhs(v*(u - f)*dx)', ffc.rhs(residual)],
])('operators build the same form as the text %s', (text, form) => {
  const [built, read] = [form, `${PRELUDE}a = ${text}`].map((input) => ffc.compile(input).formData[0]);
  expect(built.signature).toBe(read.signature);
  expect(built.coefficients.map(({ name }) => name)).toEqual(read.coefficients.map(({ name }) => name));
});

test('basis functions are arguments in the order of declaration', () => {
  const [first, second] = [ffc.BasisFunction(ffc.FiniteElement('DG', 'triangle', 0)), ffc.BasisFunction(P1)];
  expect(ffc.compile(multiply(second, first, dx)).formRepresentation[0][0].shape).toEqual([1, 3]);
});

test('the degrees of Raviart-Thomas elements count from 0', () => {
  expect(ffc.FiniteElement('rt', 'triangle', 0).dimension).toBe(3);
});

test('settings may be given by position, by name or both', () => {
  const byName = ffc.compile(mass, 'Mass', { representation: 'quadrature', language: 'c', precision: 8 });
  expect(ffc.compile(mass, 'Mass', 'quadrature', 'c', { precision: 8 })).toEqual(byName);
  expect(
    ffc.compile(mass, 'Mass', undefined, 'c', {
      ...ffc.FFC_OPTIONS,
      representation: 'quadrature',
      precision: 8,
    }),
  ).toEqual(byName);
  expect([byName.files[0].name, byName.formRepresentation[0][0].representation]).toEqual([
    'Mass.c',
    'quadrature',
  ]);
});

test('options are heeded after a null in place of the representation', () => {
  const { files } = ffc.compile(mass, 'Mass', null, 'c', { splitImplementation: true });
  expect(files.map(({ name }) => name)).toEqual(['Mass.h', 'Mass.c']);
});

test('what a source prints, and its warnings, are returned', () => {
  const { printed, warnings } = ffc.compile(`${PRELUDE}print(1/2)\nM = f*dx`);
  expect([printed.trim(), warnings.length]).toEqual(['0.5', 1]);
});

test.each([
  ['unknown-choice', 'quadraturePoints', () => ffc.compile(mass, 'A', { quadrature_points: 2 })],
  ['unknown-choice', 'Lagrange', () => ffc.FiniteElement('Lagrnage', 'triangle', 1)],
  ['unknown-choice', 'triangle', () => ffc.Constant('pentagon')],
  ['unknown-choice', '`M`', () => ffc.jit(`${PRELUDE}M = f*dx`, { form: 'a' })],
  ['unknown-representation', 'tensor', () => ffc.compile(mass, 'A', 'tensr')],
  ['option-out-of-range', 'precision', () => ffc.compile(mass, 'A', { precision: 0 })],
  ['wrong-input', 'omit', () => ffc.compile(mass, 'A', { omit: 'evaluate_basis' })],
  ['wrong-input', 'prefix', () => ffc.compile(mass, { precision: 8 })],
  ['wrong-input', 'at least one', () => ffc.compile([])],
  ['wrong-input', 'integral', () => ffc.compile(undefined)],
  ['wrong-input', 'defines a form', () => ffc.jit('element = FiniteElement("CG", "triangle", 1)')],
  ['wrong-input', 'element', () => ffc.TestFunction('P1')],
  ['wrong-input', 'subscript', () => component(b, '0')],
  ['wrong-input', 'direction', () => ffc.D(v)],
  ['wrong-input', 'name', () => ffc.VectorConstant('triangle', 3)],
  ['not-an-expression', 'something else', () => multiply(v, undefined, dx)],
  ['no-measure', 'dx', () => ffc.compile(multiply(v, u))],
  ['not-an-expression', 'numbers', () => grad('v')],
  ['not-finite', 'finite', () => multiply(v * u, dx)],
  ['scalar-has-no-components', '`f`', () => ffc.vec(f)],
])('a mistake is the error %s, which mentions %s', (code, words, call) => {
  expect(call).toThrow(ffc.CompileError);
  expect(call).toThrow(words);
  expect(call).toThrow(expect.objectContaining({ diagnostic: expect.objectContaining({ code }) }));
});
