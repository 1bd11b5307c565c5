import { DIFFERENCES } from './differences';
import { entriesOf, type Row, tex } from './entry';
import { indexRows } from './sharedEntries';

const POINTWISE = Object.entries({
  exp: 'exponential',
  ln: 'natural logarithm',
  sin: 'sine',
  cos: 'cosine',
  tan: 'tangent',
  sinh: 'hyperbolic sine',
  cosh: 'hyperbolic cosine',
  tanh: 'hyperbolic tangent',
  asin: 'inverse sine',
  acos: 'inverse cosine',
  atan: 'inverse tangent',
  erf: 'error function',
  sign: 'sign, −1, 0 or 1,',
}).map(([name, words]): Row => [
  `${name}(f)`,
  `The ${words} of the value at each point.`,
  `L = ${name}(f)*v*dx`,
]);

const BESSEL = Object.entries({
  J: 'Bessel function of the first kind',
  Y: 'Bessel function of the second kind',
  I: 'modified Bessel function of the first kind',
  K: 'modified Bessel function of the second kind',
}).map(([kind, words]): Row => [
  `bessel_${kind}(nu, f)`,
  `The ${words}, of a whole order \`nu\`.`,
  `L = bessel_${kind}(1, f)*v*dx`,
]);

const RELATIONS = Object.entries({ lt: '<', le: '≤', gt: '>', ge: '≥', eq: '=', ne: '≠' }).map(
  ([name, symbol]): Row => [
    `${name}(a, b)`,
    `The condition a ${symbol} b, for \`conditional\`.`,
    `g = conditional(${name}(f, 0), 1, 2)`,
  ],
);

/** The operators that only UFL has, or has in its own way. */
export const UFL_OPERATOR_ENTRIES = entriesOf({
  Algebra: [
    [
      'inner(a, b)',
      'The scalar product of two values of one shape.',
      'a = inner(grad(u), grad(v))*dx',
      tex`a \cdot b = \sum_i a_i b_i, \quad A : B = \sum_{ij} A_{ij} B_{ij}`,
    ],
    [
      'dot(a, b)',
      'Sums over the last axis of one value and the first of the other.',
      'c = dot(grad(b), b)',
      { ...tex`(A \cdot B)_{ik} = \sum_j A_{ij} B_{jk}`, difference: DIFFERENCES.dot },
    ],
    ['elem_mult(a, b)', 'The product entry by entry.', 'c = elem_mult(b, b)'],
    [
      'transpose(A)',
      'The transpose of a matrix, also written `A.T`.',
      'B = transpose(grad(b))',
      tex`(A^T)_{ij} = A_{ji}`,
    ],
    ['tr(A)', 'The trace of a square matrix.', 'd = tr(grad(b))', tex`\operatorname{tr} A = \sum_i A_{ii}`],
    ['det(A)', 'The determinant.', 'J = det(Identity(2) + grad(b))', tex`\det A`],
    ['inv(A)', 'The inverse of a matrix.', 'G = inv(Identity(2) + grad(b))', tex`A^{-1}`],
    ['cofac(A)', 'The matrix of cofactors.', 'H = cofac(grad(b))', tex`(\det A)\, A^{-T}`],
    [
      'dev(A)',
      'The part of a matrix that has no trace.',
      'shear = dev(grad(b))',
      tex`A - \tfrac{1}{d} (\operatorname{tr} A)\, I`,
    ],
    ['sym(A)', 'The symmetric part of a matrix.', 'strain = sym(grad(b))', tex`\tfrac12 (A + A^T)`],
    [
      'perp(v)',
      'A vector in the plane, turned left by a right angle.',
      't = perp(n)',
      tex`v^\perp = (-v_1,\ v_0)`,
    ],
    [
      'as_vector(components, indices=None)',
      'A vector from a list, or from an expression with one free index.',
      'wind = as_vector((1, f))',
    ],
    [
      'as_matrix(components, indices=None)',
      'A matrix from its rows, or from an expression with two free indices.',
      'K = as_matrix([[1, 0], [0, f]])',
    ],
    [
      'as_tensor(components, indices=None)',
      'A tensor from nested lists, or from an expression whose free indices become its axes.',
      'B = as_tensor(b[i].dx(j), (j, i))',
    ],
    ['as_ufl(f)', 'A number as an expression.', 'one = as_ufl(1)'],
    ['unit_vector(i, n)', 'The vector of length n whose component i is 1.', 'up = unit_vector(1, 2)'],
    [
      'shape(v)',
      'The length of each axis, as a tuple; also written `v.ufl_shape`.',
      'assert shape(grad(b)) == (2, 2)',
    ],
    ['conj(f)', 'The complex conjugate. Forms are real here, so it changes nothing.', 'a = u*conj(v)*dx'],
    ['real(f)', 'The real part. Forms are real here, so it changes nothing.', 'g = real(f)'],
    [
      'f**p',
      'A power of the value at each point. The square of a vector is its scalar product with itself.',
      'L = f**1.5*v*dx',
      { name: '**', kind: 'operator' },
    ],
  ],
  'Index notation': [
    ['indices(n)', 'A tuple of new free indices.', 'alpha, beta = indices(2)'],
    ...indexRows('ijklpqrs'),
  ],
  Derivatives: [
    [
      'nabla_grad(v)',
      'The gradient with the axis of the derivative first. Of a vector it is the transpose of `grad`.',
      'convection = dot(b, nabla_grad(b))',
      tex`(\nabla v)_{ij} = \frac{\partial v_j}{\partial x_i}`,
    ],
    [
      'nabla_div(v)',
      'The divergence over the first axis. That of a matrix is taken column by column.',
      'd = nabla_div(b)',
      tex`\sum_i \frac{\partial A_{ij}}{\partial x_i}`,
    ],
    [
      'Dx(v, *axes)',
      'The partial derivative along an axis, given by its number from 0 or by a free index.',
      'a = Dx(v, i)*Dx(u, i)*dx',
      tex`\frac{\partial v}{\partial x_i}`,
    ],
    ['Dn(v)', 'The derivative along the facet normal.', 'a = Dn(u)*v*ds', tex`\nabla v \cdot n`],
    [
      'variable(f)',
      'Marks an expression, so that `diff` can differentiate with respect to it.',
      'F = variable(Identity(2) + grad(b))',
    ],
    [
      'diff(f, x)',
      'The derivative of an expression with respect to a `variable` or a coefficient.',
      'F = variable(grad(b)); P = diff(inner(F, F), F)',
      tex`\frac{\partial f}{\partial x}`,
    ],
    [
      'derivative(F, u, du=None)',
      'The derivative of a form with respect to a coefficient, in the direction `du` or of a new argument.',
      'a = derivative(f**2*v*dx, f, u)',
      tex`\left.\frac{\mathrm{d}}{\mathrm{d}\varepsilon} F(u + \varepsilon\,\delta u)\right|_{\varepsilon = 0}`,
    ],
  ],
  'Nonlinear functions': [
    [
      'sqrt(f)',
      'The square root of the value at each point.',
      'L = sqrt(1 + f**2)*v*dx',
      { ...tex`\sqrt{f}`, difference: DIFFERENCES.nodal },
    ],
    ...POINTWISE,
    ['atan2(y, x)', 'The angle of the point (x, y), from −π to π.', 'theta = atan2(b[1], b[0])'],
    ['atan_2(y, x)', 'An older name for `atan2`.', 'theta = atan_2(b[1], b[0])'],
    ...BESSEL,
    ['max_value(a, b)', 'The greater of two values at each point.', 'g = max_value(f, 0)'],
    ['min_value(a, b)', 'The lesser of two values at each point.', 'g = min_value(f, 1)'],
    ['Max(a, b)', 'An older name for `max_value`.', 'g = Max(f, 0)'],
    ['Min(a, b)', 'An older name for `min_value`.', 'g = Min(f, 1)'],
    [
      'conditional(condition, a, b)',
      '`a` where the condition holds, and `b` elsewhere. The branch that is not taken may be undefined.',
      'g = conditional(f > 0, ln(f), 0)',
    ],
    ...RELATIONS,
    ['And(p, q)', 'Holds where both conditions do.', 'g = conditional(And(f > 0, f < 1), 1, 0)'],
    ['Or(p, q)', 'Holds where either condition does.', 'g = conditional(Or(f < 0, f > 1), 1, 0)'],
    ['Not(p)', 'Holds where the condition does not.', 'g = conditional(Not(f > 0), 1, 0)'],
  ],
  'Integrals and forms': [
    [
      'Measure(kind, domain=None, subdomain_id=None, metadata=None)',
      'The measure `"dx"`, `"ds"` or `"dS"`, with a subdomain, a quadrature degree, the scheme `"vertex"`, or points and weights of your own.',
      'dx = Measure("dx", metadata={"quadrature_degree": 4})',
    ],
    [
      'cell_avg(f)',
      'The mean of an expression over the cell. It may hold test and trial functions.',
      'L = cell_avg(div(b))*v*dx',
      tex`\frac{1}{|K|} \int_K f \,\mathrm{d}x`,
    ],
    [
      'facet_avg(f)',
      'The mean of an expression over the facet, in `ds` or `dS`.',
      'a = facet_avg(jump(u))*facet_avg(jump(v))*dS',
      tex`\frac{1}{|F|} \int_F f \,\mathrm{d}s`,
    ],
    [
      'extract_blocks(F, i=None, j=None)',
      'The blocks of a form on mixed elements, by part of the test function and then of the trial function, with `None` for an empty one. `i` and `j` pick a row or a block.',
      '(w, r), (z, p) = TestFunctions(TH), TrialFunctions(TH); a = extract_blocks(div(w)*p*dx, 0, 1)',
    ],
    ['system(F)', 'The pair `lhs(F), rhs(F)`.', 'a, L = system((u - f)*v*dx)'],
    [
      'action(a, f=None)',
      'A form with a function, by default a new coefficient, in place of its last argument. Also written `a*f`.',
      'L = action(u*v*dx, f)',
      tex`L(v) = a(v, f)`,
    ],
    [
      'adjoint(a)',
      'A bilinear form with its arguments exchanged, whose matrix is the transpose.',
      'a = adjoint(u.dx(0)*v*dx)',
      tex`a^*(v, u) = a(u, v)`,
    ],
    [
      'energy_norm(a, f)',
      'A bilinear form with one function in place of both arguments.',
      'M = energy_norm(u*v*dx, f)',
      tex`a(f, f)`,
    ],
    [
      'replace(F, mapping)',
      'A form or an expression with some of its functions replaced.',
      'a = replace(f*v*dx, {f: u})',
    ],
  ],
});
