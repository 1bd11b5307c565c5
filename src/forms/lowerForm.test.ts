import { describe, expect, test } from 'vitest';
import { parsePolynomial, polynomialOf } from './testing/polynomial';
import { lowerText, withPrelude } from './testing/sources';
import { valueAt } from './testing/valueAt';

function expectExpansion(dialect, source, expected, cell) {
  expect(polynomialOf(lowerText(dialect, source, cell))).toEqual(parsePolynomial(expected));
}

const namesOf = (functions) => functions.map(({ name }) => name);

describe.each(['form', 'ufl'])('in both dialects (%s)', (dialect) => {
  test.each([
    ['a = dot(grad(v), grad(u))*dx', 'v_x u_x + v_y u_y'],
    ['a = v.dx(i)*u.dx(i)*dx', 'v_x u_x + v_y u_y'],
    ['M = b[i].dx(i)*dx', 'b0_x + b1_y'],
    ['M = grad(b)[i, i]*dx', 'b0_x + b1_y'],
    ['M = grad(b)[0][1]*dx', 'b0_y'],
    ['M = b[-1]*dx', 'b1'],
    ['M = b[i]*b[j]*b[i].dx(j)*dx', 'b0 b0 b0_x + b0 b1 b0_y + b1 b0 b1_x + b1 b1 b1_y'],
    ['s = b[i]*b[i]\nM = s*b[i]*f.dx(i)*dx', 'b0 b0 b0 f_x + b0 b0 b1 f_y + b1 b1 b0 f_x + b1 b1 b1 f_y'],
    ['s = b[i]\nM = s*s*dx', 'b0 b0 + b1 b1'],
    ['M = sum(k*b[i] for k in (1, 2))*b[i]*dx', '3 b0 b0 + 3 b1 b1'],
    ['M = (f*g).dx(0).dx(1)*dx', 'f_xy g + f_x g_y + f_y g_x + f g_xy'],
    ['M = (c*f**3).dx(0)*dx', '3 c f f f_x'],
    ['M = div(grad(f))*dx', 'f_xx + f_yy'],
    ['M = div(outer(b, grad(f)))[1]*dx', 'b1_x f_x + b1 f_xx + b1_y f_y + b1 f_yy'],
    ['M = curl(b)*dx', 'b1_x - b0_y'],
    ['M = -2*(f*dx - g/4*dx)', '-2 f + 0.5 g'],
    ['M = c*(f*dx + g*dx)', 'c f + c g'],
    ['M = jump(f)*avg(g)*dS', '0.5 f+ g+ + 0.5 f+ g- - 0.5 f- g+ - 0.5 f- g-'],
    ['M = jump(b, n)*dS', 'b0+ n0+ + b1+ n1+ + b0- n0- + b1- n1-'],
    ['M = jump(f, n)[1]*dS', 'f+ n1+ + f- n1-'],
    ["M = c*(f*g)('-').dx(0)*dS", 'c+ f_x- g- + c+ f- g_x-'],
    ['a = lhs(v*(u - f)*dx + c*(u + g).dx(0)*v*dx)', 'v u + c u_x v'],
    ['L = rhs(v*(u - f)*dx + c*(u + g).dx(0)*v*dx)', 'v f - c g_x v'],
    ['a = lhs((c*(u + f).dx(0) - c*f.dx(0))*v*dx)', 'c u_x v'],
    ['L = rhs((c*(u + f) - c*u)*v*dx)', '- c f v'],
  ])('%s', (source, expected) => expectExpansion(dialect, source, expected));

  test.each([
    ['M = dot(curl(b), [1, 2, 3])*dx', 'b2_y - b1_z + 2 b0_z - 2 b2_x + 3 b1_x - 3 b0_y'],
    ['M = cross(b, grad(f))[1]*dx', 'b2 f_x - b0 f_z'],
  ])('in space, %s', (source, expected) => expectExpansion(dialect, source, expected, 'tetrahedron'));

  test('each summand is a term, with its own span', () => {
    const text = 'p = f*v\nL = (p + g*v)*dx - c*v*ds(2)';
    const source = withPrelude(dialect, text);
    const terms = lowerText(dialect, text).terms.map(({ kind, subdomain, span }) => [
      kind,
      subdomain,
      source.slice(span.start, span.end),
    ]);
    const unnumbered = dialect === 'form' ? 0 : 'everywhere';
    expect(terms).toEqual([
      ['cell', unnumbered, 'p'],
      ['cell', unnumbered, 'g*v'],
      ['exterior facet', 2, 'c*v*ds(2)'],
    ]);
  });

  test('a form takes the coefficients that it uses, in the order of declaration', () => {
    expect(namesOf(lowerText(dialect, 'L = c*g*f*v*dx').coefficients)).toEqual(['f', 'g', 'c']);
  });

  test('a coefficient stays even if it cancels', () => {
    expect(namesOf(lowerText(dialect, 'L = (curl(grad(g)) + f)*v*dx').coefficients)).toEqual(['f', 'g']);
  });

  test('lhs leaves out the integrals and coefficients of the right-hand side', () => {
    const form = lowerText(dialect, 'a = lhs(v*(u - f)*dx + g*v*ds)');
    expect([form.terms.map(({ kind }) => kind), form.coefficients]).toEqual([['cell'], []]);
  });

  test.each([
    ['a = 0*u*v*dx', 2],
    ['a = (u - u)*v*dx', 2],
    ['L = c.dx(0)*v*dx', 1],
    ['L = div([0, 1, 2])*v*dx', 1],
    ['L = rhs(u*v*dx)', 1],
  ])('%s vanishes, and keeps its arity', (source, arity) => {
    const form = lowerText(dialect, source);
    expect([form.arguments.length, form.terms.length, polynomialOf(form)]).toEqual([arity, 1, {}]);
  });

  test('the parts of a mixed function keep their names', () => {
    const form = lowerText(dialect, 's, q = TestFunctions(MixedElement([W, V]))\nL = (s[1] + q)*dx');
    expect(form.arguments).toMatchObject([{ name: '(s, q)', partNames: ['s', 'q'] }]);
    expect(polynomialOf(form)).toEqual(parsePolynomial('v1 + v2'));
  });
});

describe('in .form files', () => {
  test.each([
    ['M = dot(grad(b), transp(grad(b)))*dx', 'b0_x b0_x + 2 b0_y b1_x + b1_y b1_y'],
    ['M = mult([[1, 2], [3, 4]], b)[1]*dx', '3 b0 + 4 b1'],
    ['M = mult(b, grad(f))[1]*dx', 'b1 f_y'],
    ['M = trace(mult([[0, 1], [0, 0]], grad(b)))*dx', 'b1_x'],
    ['M = skew(grad(b))*dx', '0.5 b1_x - 0.5 b0_y'],
    ['M = dot(curl_t(b), [5, 6, 1])*dx', 'b1_x - b0_y'],
    ['M = b[i]**2*dx', 'b0 b0 + b1 b1'],
    ['M = dot(grad(f) + [1, g], b)*dx', 'f_x b0 + b0 + f_y b1 + g b1'],
    ['M = g/(2*f)*dx', '0.5 g inverse(f)'],
    ['M = sqrt(4/(f*g))*dx', '2 sqrt(inverse(f)) sqrt(inverse(g))'],
    ['M = modulus(-3*b[1])*dx', '3 modulus(b1)'],
    ['M = (1/f).dx(0)*dx', 'inverse(f)_x'],
    ["M = 1/f('-')*dS", 'inverse(f)-'],
    ['M = mean(c*f + 2*b[1])*dx', 'c P0(f) + 2 P0(b1)'],
    ['M = div(Projection(FiniteElement("DG", cell, 1))(b))*dx', 'P1(b0)_x + P1(b1)_y'],
    ['M = (jump(f)*avg(g) + jump(f, n)[0] + jump(b, n))*ds', 'f g + f n0 + b0 n0 + b1 n1'],
    [
      'r = BasisFunction(V); s = BasisFunction(V); t = BasisFunction(V)\na = t.dx(1)*r.dx(0)*s*dx',
      'v_x u t_y',
    ],
    ['r = BasisFunction(V)\na = u.dx(0)*r*dx', 'v u_x'],
    ['r = BasisFunction(V); s = BasisFunction(V)\na = s.dx(1)*u.dx(0)*r*dx', 'v u_x t_y'],
    ['r = BasisFunction(V)\nL = rhs((u - f)*r*dx)', 'f v'],
  ])('%s', (source, expected) => expectExpansion('form', source, expected));

  test('on an interval the normal is a scalar', () => {
    expectExpansion(
      'form',
      'M = dot(grad(f), n)*ds + jump(grad(g), n)*dS',
      'f_x n + g_x+ n+ + g_x- n-',
      'interval',
    );
  });

  test('a function of piecewise constants is exact, even of a sum', () => {
    const form = lowerText('form', 'h = MeshSize(cell)\nM = sqrt(c*c + h*h)/(c + h)*dx');
    expect(valueAt(form, (name) => ({ c: 3, h: 4 })[name])).toBeCloseTo(5 / 7, 14);
  });

  test.each([
    ['(c - 5)*dx + sqrt((5 - c)*f)*dx', -4 + 2 * 3],
    ['(c*f + 3*f)*dx + sqrt((c + 3)*f)*dx', 4 * 9 + 2 * 3],
  ])('a nodal operator does not depend on what was written before it: %s', (text, value) => {
    const at = (name) => ({ c: 1, f: 9, 'sqrt(f)': 3 })[name];
    expect(valueAt(lowerText('form', `M = ${text}`), at)).toBeCloseTo(value, 14);
  });

  test('a nodal operator on a derivative warns', () => {
    expect(lowerText('form', 'M = sqrt(f.dx(0))*dx').warnings).toMatchObject([
      { code: 'nodal-of-derivative' },
    ]);
  });

  test('coefficients without a name, or with the same one, get distinct names', () => {
    const form = lowerText('form', 'w0 = Function(V); e = w0 + f\nf = Function(V)\nM = e*f*Function(V)*dx');
    expect(namesOf(form.coefficients)).toEqual(['f', 'w0', 'f_2', 'w3']);
  });
});

describe('in UFL', () => {
  const A = 'A = as_matrix([[1, 2, 0], [0, 3, 1], [1, 0, 4]])\n';
  test.each([
    ['M = dot(grad(b), grad(b))[0, 1]*dx', 'b0_x b0_y + b0_y b1_y'],
    ['M = (grad(b)*b)[0]*dx', 'b0_x b0 + b0_y b1'],
    ['M = dot(b, nabla_grad(b))[0]*dx', 'b0_x b0 + b0_y b1'],
    ['M = nabla_div(outer(b, as_vector([1, 2])))[1]*dx', '2 b0_x + 2 b1_y'],
    ['M = det(grad(b))*dx', 'b0_x b1_y - b0_y b1_x'],
    ['M = cofac(grad(b))[0, 1]*dx', '- b1_x'],
    ['M = (dev(grad(b))[0, 0] + sym(grad(b))[0, 1])*dx', '0.5 b0_x - 0.5 b1_y + 0.5 b0_y + 0.5 b1_x'],
    ['M = skew(grad(b))[0, 1]*dx', '0.5 b0_y - 0.5 b1_x'],
    ['M = dot(perp(b), curl(f))*dx', '- b1 f_y - b0 f_x'],
    ['M = b**2*dx', 'b0 b0 + b1 b1'],
    [`${A}M = (det(A) + 14*inv(A)[0, 1] + 14*inv(A)[2, 0]*g)*f*dx`, '6 f - 3 f g'],
    ['M = as_tensor(b[i].dx(j), (j, i))[0, 1]*dx', 'b1_x'],
    ['M = dot(grad(b)[:, 0], b)*dx', 'b0_x b0 + b1_x b1'],
    [
      't = as_vector(grad(b)[i, j]*b[j], i)\nM = t[j]*f.dx(j)*dx',
      'b0_x b0 f_x + b0_y b1 f_x + b1_x b0 f_y + b1_y b1 f_y',
    ],
    ['M = div(x[0]**2*x)*dx', '4 x0 x0'],
    ["M = f*x[0]*FacetArea(cell)*g.dx(0)('-')*dS", 'f+ x0+ facet_area+ g_x-'],
    ['M = f*(dx + ds((1, 2)))', '3 f'],
    ['L = action(u.dx(0)*v*dx, f*g)', 'f_x g v + f g_x v'],
    ['L = action(u*u*v*dx, f)', 'f f v'],
    ['a = adjoint(u.dx(0)*v*dx)', 'v_x u'],
    ['M = replace(f*g.dx(0)*dx, {f: g, g: f})', 'g f_x'],
    ['L = replace(derivative(f*f*g*dx, f), {f: g})', '2 g g v'],
    ['a = derivative(derivative(f**3*dx + f.dx(0)**2*dx, f), f)', '6 f v u + 2 v_x u_x'],
    ['L = derivative(jump(f)**2*dS, f, v)', '2 f+ v+ - 2 f+ v- - 2 f- v+ + 2 f- v-'],
    ['M = derivative(f*f*dx, f, g)', '2 f g'],
    ['L = derivative(b[0]*b[1]*dx, b[1], v)', 'b0 v'],
    ['L = derivative(f*b[1]*dx, (b, f))', 'f v1 + b1 v2'],
    ['w = Coefficient(W*V); s, p = split(w)\nL = derivative(p*p*s[0]*dx, p)', '2 w2 w0 v'],
    [
      'w = Coefficient(W*V); s, p = split(w)\nL = derivative(p*div(s)*dx, w)',
      'v2 w0_x + v2 w1_y + w2 v0_x + w2 v1_y',
    ],
    ['F = variable(grad(b))\nM = diff(det(F), F)[0, 1]*dx', '- b1_x'],
    ['y = variable(f)\nM = diff(y*y*f, y)*dx', '2 f f'],
    ['y = variable(f); z = variable(y*y)\nM = diff(diff(z*z, z), y)*dx', '4 f'],
    ['y = variable(f)\nM = diff(replace(c*y*y, {c: 3, f: g}), y)*dx', '6 g'],
    ['y = variable(f)\nL = replace(y*u*v*dx + g*v*dx, {u: 0, f: 0})', 'g v'],
    ['y = variable(f)\nM = diff(y**3, y).dx(0)*dx', '6 f f_x'],
    ['M = (diff(f*f*f.dx(0), f) + diff(g, x)[1])*dx', '2 f f_x + g_y'],
    ['e = variable(u.dx(0) - f)\na = lhs(diff(e*e, e)*v*dx)', '2 u_x v'],
  ])('%s', (source, expected) => expectExpansion('ufl', source, expected));

  const t = 0.3;
  test.each([
    ['sqrt(t)', 0.5 / Math.sqrt(t)],
    ['exp(2*t)', 2 * Math.exp(2 * t)],
    ['ln(t)', 1 / t],
    ['sin(t)*cos(t)', Math.cos(2 * t)],
    ['tan(t)', 1 / Math.cos(t) ** 2],
    ['sinh(t) + 2*cosh(t)', Math.cosh(t) + 2 * Math.sinh(t)],
    ['tanh(t)', 1 / Math.cosh(t) ** 2],
    ['asin(t) - acos(t)', 2 / Math.sqrt(1 - t * t)],
    ['atan(t)', 1 / (1 + t * t)],
    ['abs(-t) + sign(t)', 1],
    ['t**t', t ** t * (Math.log(t) + 1)],
    ['t**-2 + t**1.5', -2 / t ** 3 + 1.5 * Math.sqrt(t)],
    ['t/(1 + t)', 1 / (1 + t) ** 2],
    ['max_value(t, 2*t) + min_value(10*t, 20*t)', 12],
    ['conditional(And(t > 0, Not(ge(t, 1))), 3*t, sqrt(-t))', 3],
    ['conditional(Or(eq(t, 1), le(t, 0)), ln(-t), 5*t) + conditional(ne(t, 1), t, 0)', 6],
  ])('the slope of %s', (text, slope) => {
    const form = lowerText('ufl', `t = x[0]\nM = (${text}).dx(0)*dx`);
    expect(valueAt(form, () => t)).toBeCloseTo(slope, 12);
  });

  test.each(['0*g', 'as_vector([f, g])[0]', 'c.dx(0)', 'diff(f + g, f)'])(
    '%s drops a coefficient',
    (text) => {
      expect(namesOf(lowerText('ufl', `L = (${text} + f)*v*dx`).coefficients)).toEqual(['f']);
    },
  );

  test('a measure carries its quadrature degree', () => {
    const { terms } = lowerText('ufl', 'M = f*dx(degree=4) + g*dx');
    expect(terms.map(({ quadratureDegree }) => quadratureDegree)).toEqual([4, undefined]);
  });

  test('the adjoint of a rectangular form swaps its spaces', () => {
    const form = lowerText('ufl', 'a = adjoint(div(TrialFunction(W))*v*dx)');
    expect(form.arguments.map(({ element }) => element.valueSize)).toEqual([2, 1]);
  });
});
