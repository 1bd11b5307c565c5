import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { errorOf } from './testing/sources';

const QUADRATURE = 's = Function(QuadratureElement(cell, 2))\n';

const TRACE = 't = Coefficient(FiniteElement("HDiv Trace", cell, 0))\n';

/** Code, dialect, source, the text that is underlined, and words of the message or the cure. */
const FIXTURES = [
  ['not-finite', 'form', 'M = f*(1e200*1e200)*dx', 'f*(1e200*1e200)', 'not finite'],
  ['not-finite', 'ufl', 'M = ln(0*f)*dx', 'ln(0*f)', 'logarithm'],
  ['divisor-is-zero', 'ufl', 'M = g/(f - f)*dx', 'g/(f - f)', '`f - f`'],
  ['empty-vector', 'form', 'M = dot(b, [])*dx', 'dot(b, [])', 'empty'],
  ['bad-tensor-size', 'ufl', 'M = tr(Identity(0))*dx', 'Identity(0)', '1 or more'],
  ['value-too-large', 'ufl', 'M = tr(Identity(1000))*dx', 'Identity(1000)', 'limit'],
  ['two-cells', 'form', 'M = f*Constant("interval")*dx', 'f*Constant("interval")', 'interval'],
  ['no-cell', 'ufl', 'M = 1*dx', '1*dx', 'domain'],
  ['bad-argument-number', 'ufl', 'M = Argument(V, -1)*dx', 'Argument(V, -1)', '-1'],
  ['arguments-clash', 'form', 'L = v*dx + TestFunction(W)[0]*dx', 'v*dx + TestFunction(W)[0]*dx', 'V + Q'],
  ['too-many-arguments', 'form', 'for k in range(99): v = v*BasisFunction(V)', 'v*BasisFunction(V)', 'limit'],
  ['not-splittable', 'ufl', 'p, q = split(2*b)', 'split(2*b)', '`2*b`'],
  [
    'wrong-shape',
    'form',
    'M = trace(b)*dx',
    'trace(b)',
    '`trace` takes a square matrix, but `b` is a vector',
  ],
  ['shapes-differ', 'ufl', 'M = tr(grad(b) + f)*dx', 'grad(b) + f', '`grad(b)` is a 2×2 matrix'],
  ['product-of-vectors', 'form', 'a = grad(v)*grad(u)*dx', 'grad(v)*grad(u)', '`dot(grad(v), grad(u))`'],
  ['product-of-tensors', 'form', 'M = (grad(b)*b)[0]*dx', 'grad(b)*b', 'mult'],
  ['product-with-scalar', 'ufl', 'M = inner(f, b)*dx', 'inner(f, b)', '`f` is a scalar'],
  ['unequal-factors', 'form', 'M = dot(b, [1, 2, 3])*dx', 'dot(b, [1, 2, 3])', 'length 3'],
  ['inner-lengths-differ', 'ufl', 'M = Identity(3)*b', 'Identity(3)*b', '3×3'],
  ['vector-times-matrix', 'form', 'M = mult(b, grad(b))', 'mult(b, grad(b))', 'mult(transp(grad(b)), b)'],
  ['cross-needs-three', 'form', 'M = cross(b, b)', 'cross(b, b)', 'three'],
  ['divisor-not-scalar', 'ufl', 'M = f/b', 'f/b', '`b`'],
  ['power-of-tensor', 'form', 'M = b**2*dx', 'b**2', 'dot(b, b)'],
  ['matrix-too-large', 'ufl', 'M = det(Identity(9))', 'det(Identity(9))', '9×9'],
  ['component-out-of-range', 'form', 'M = b[2]*dx', 'b[2]', 'the last is 1'],
  ['too-many-subscripts', 'form', 'M = f[0]*dx', 'f[0]', '`f` is a scalar'],
  ['unpaired-index', 'form', 'L = b[i]*v*dx', 'b[i]*v*dx', '`i`'],
  ['index-repeated-too-often', 'form', 'M = b[j]*b[j]*f.dx(j)*dx', 'b[j]*b[j]*f.dx(j)*dx', '`j`'],
  ['index-ranges-differ', 'ufl', 'M = as_vector([f, g, c])[i].dx(i)', 'as_vector([f, g, c])[i].dx(i)', '3'],
  ['free-indices-differ', 'form', 'M = b[i] + b[j]', 'b[i] + b[j]', '`b[j]` has the free index `j`'],
  ['free-index-not-allowed', 'ufl', 'M = b[i]**2*dx', 'b[i]**2', '`i`'],
  ['index-not-free', 'ufl', 'M = as_vector(b[i], j)', 'as_vector(b[i], j)', '`j`'],
  ['direction-out-of-range', 'form', 'M = f.dx(2)*dx', 'f.dx(2)', '2D'],
  ['divergence-undefined', 'form', 'M = div(f)*dx', 'div(f)', 'div(grad(u))'],
  ['curl-undefined', 'ufl', 'M = curl(grad(b))', 'curl(grad(b))', 'matrix'],
  ['not-a-variable', 'ufl', 'F = grad(b)\nM = diff(det(F), F)', 'diff(det(F), F)', 'variable('],
  ['not-a-coefficient', 'ufl', 'a = derivative(u*v*dx, u)', 'derivative(u*v*dx, u)', 'not `TrialFunction`'],
  [
    'direction-misfit',
    'ufl',
    'L = derivative(b[0]*dx, b, v)',
    'derivative(b[0]*dx, b, v)',
    '`v` is a scalar',
  ],
  [
    'not-a-coefficient',
    'ufl',
    'M = derivative(f*dx, grad(f)[0], g)',
    'derivative(f*dx, grad(f)[0], g)',
    '`diff`',
  ],
  ['direction-taken', 'ufl', 'a = derivative(f*v*dx, f, v)', 'derivative(f*v*dx, f, v)', '`v`'],
  ['direction-needed', 'ufl', 'L = derivative(b[0]*dx, b[0])', 'derivative(b[0]*dx, b[0])', '`b[0]`'],
  ['condition-as-value', 'ufl', 'M = lt(f, 0)*g*dx', 'lt(f, 0)*g', 'conditional(lt(f, 0), 1, 0)'],
  ['not-a-condition', 'ufl', 'M = conditional(f, 1, 2)*dx', 'conditional(f, 1, 2)', '`f`'],
  [
    'projection-element',
    'form',
    'Projection(FiniteElement("RT", cell, 0))(b)',
    'Projection(FiniteElement("RT", cell, 0))(b)',
    'scalar basis',
  ],
  ['bad-side', 'form', 'M = f("left")*dS', 'f("left")', 'left'],
  ['jump-undefined', 'form', 'M = jump([f, g, c], n)*dS', 'jump([f, g, c], n)', 'length 3'],
  ['bad-subdomain', 'form', 'M = f*dx(-1)', 'dx(-1)', 'from 0'],
  ['too-many-regions', 'ufl', 'M = f*ds(tuple(range(999)))', 'ds(tuple(range(999)))', 'limit'],
  ['bad-quadrature-degree', 'ufl', 'M = f*dx(degree=-2)', 'dx(degree=-2)', '-2'],
  ['integrand-not-scalar', 'form', 'L = b*v*dx', 'b*v*dx', '`b*v` is a vector'],
  ['no-measure', 'form', 'a = v*u + u*v', 'v*u + u*v', '(v*u + u*v)*dx'],
  ['term-without-measure', 'form', 'a = v*u*dx + f*v*u', 'f*v*u', 'f*v*u*dx'],
  ['measure-alone', 'form', 'M = f*dx + ds', 'ds', '`ds`'],
  ['integrated-twice', 'form', 'M = f*dx*ds', 'f*dx*ds', 'once'],
  ['product-of-forms', 'ufl', 'M = (f*dx)*(g*dx)', '(f*dx)*(g*dx)', '`g*dx`'],
  ['not-for-forms', 'ufl', 'M = (f*dx)**2', '(f*dx)**2', '`f*dx`'],
  ['factor-outside-integral', 'ufl', 'M = f*dx*g', 'f*dx*g', '`g`'],
  ['wrong-arity', 'form', 'a = lhs(f*v*dx)', 'lhs(f*v*dx)', '1 argument.'],
  ['action-of-functional', 'ufl', 'M = action(f*dx, g)', 'action(f*dx, g)', 'replace'],
  ['not-replaceable', 'ufl', 'M = replace(f*dx, {2*f: g})', 'replace(f*dx, {2*f: g})', '`2*f`'],
  ['replacement-misfit', 'ufl', 'L = action(u*v*dx, b)', 'action(u*v*dx, b)', '`b` is a vector'],
  ['form-too-large', 'ufl', 'M = f*dx\nfor k in range(60): M = M + c*M', 'M + c*M', 'limit'],
  ['not-linear', 'form', 'a = f*v*v*u*dx', 'f*v*v', 'the test function `v`'],
  ['not-linear', 'form', 'a = v/u*dx', 'v/u', 'the trial function `u`'],
  ['not-linear', 'ufl', 'a = (1 + sin(u))*v*dx', 'sin(u)', '`derivative`'],
  ['not-linear', 'ufl', 'a = lhs(conditional(u > 0, 1, 2)*v*dx)', 'u > 0', '`u`'],
  ['mixed-arity', 'form', 'a = v*u*dx + f*v*dx', 'f*v*dx', 'lacks the trial function `u`'],
  ['mixed-arity', 'ufl', 'L = (f*v + g)*dx', 'g', 'lacks the test function `v`'],
  ['uneven-sum', 'form', 'a = (u - f)*v*dx', 'u - f', 'lhs'],
  ['uneven-sum', 'ufl', 'L = conditional(f > 0, v, 1)*dx', 'conditional(f > 0, v, 1)', '`v`'],
  ['restricted-outside-interior-facet', 'form', "a = v('+')*u*dx", "v('+')", '`dx`'],
  ['restricted-outside-interior-facet', 'ufl', 'L = jump(v)*ds', 'jump(v)', '`ds`'],
  ['restricted-twice', 'form', "L = avg(f('+')*v)*dS", "avg(f('+')*v)", '`f`'],
  ['unrestricted', 'form', "L = f*v('+')*dS", 'f', "f('+')"],
  ['unrestricted', 'ufl', 'M = dot(grad(f), b)*dS', 'grad(f)', 'The derivative of `f`'],
  ['unrestricted', 'ufl', 'h = CellDiameter(cell)\nM = jump(f)/h*dS', 'h', "h('+')"],
  ['unrestricted', 'ufl', 's, p = Coefficients(W*FiniteElement("DG", cell, 1))\nM = s[0]*p*dS', 'p', '`p`'],
  ['many-values-at-vertex', 'ufl', 'M = f*dot(b, n)*dP', 'dot(b, n)', '`n`'],
  ['facet-quantity-in-cell', 'ufl', 'M = dot(b, n)*dx', 'dot(b, n)', '`n`'],
  ['quadrature-element-derivative', 'form', `${QUADRATURE}M = (s*f).dx(0)*dx`, '(s*f).dx(0)', '`s`'],
  ['quadrature-element-on-facet', 'form', `${QUADRATURE}M = f*s*ds`, 's', '`ds`'],
  ['trace-in-cell', 'ufl', `${TRACE}M = f*t*dx`, 't', '`ds` or `dS`'],
  ['trace-derivative', 'ufl', `${TRACE}M = t.dx(0)*ds`, 't.dx(0)', 'no derivative'],
  ['no-facet-edges', 'ufl', 'M = MaxFacetEdgeLength(cell)*ds', 'MaxFacetEdgeLength(cell)', 'FacetArea'],
  ['bessel-order', 'ufl', 'M = bessel_J(0.5, f)*dx', 'bessel_J(0.5, f)', 'whole number'],
  ['facet-quantity-in-cell', 'ufl', 'M = g*facet_avg(f)*dx', 'facet_avg(f)', '`facet_avg(f)`'],
  ['facet-value-in-cell-average', 'ufl', 'M = g*cell_avg(n[0])*ds', 'cell_avg(n[0])', '`facet_avg`'],
  ['average-needs-side', 'ufl', 'M = g*cell_avg(f)*dS', 'cell_avg(f)', 'one side'],
  ['average-needs-side', 'ufl', 'M = g*cell_avg(jump(f))*dS', 'cell_avg(jump(f))', 'one side'],
  ['diff-of-average', 'ufl', 'M = diff(cell_avg(f**2), f)*dx', 'diff(cell_avg(f**2), f)', '`derivative`'],
  ['average-of-arguments', 'ufl', 'a = cell_avg(u*v)*ds', 'cell_avg(u*v)*ds', '`dx`'],
  [
    'quadrature-points-misfit',
    'ufl',
    'd = ds(metadata={"quadrature_points": [[0, 0]], "quadrature_weights": [1]})\nM = f*d',
    'f*d',
    'reference interval',
  ],
  [
    'two-quadrature-rules',
    'ufl',
    'q = Coefficient(FiniteElement("Quadrature", cell, 2)); d = dx(scheme="vertex")\nM = q*d',
    'q*d',
    'scheme',
  ],
  ['no-cell-normal', 'ufl', 'M = CellNormal(cell)[0]*dx', 'CellNormal(cell)', 'FacetNormal'],
  ['no-circumradius', 'ufl', 'M = Circumradius(hexahedron)*dx', 'Circumradius(hexahedron)', 'CellDiameter'],
  ['nodal-of-sum', 'form', 'M = sqrt(1 + f)*dx', 'sqrt(1 + f)', '`1 + f` is a sum'],
  ['power-not-whole', 'form', 'M = f**0.5*dx', 'f**0.5', 'sqrt(f)'],
  ['projection-operand', 'form', 'M = mean(f*g)*dx', 'mean(f*g)', '`f*g`'],
  ['expansion-too-deep', 'form', 'for k in range(99): f = sqrt(f)\nM = f*dx', 'sqrt(f)', 'limit'],
];

test.each(FIXTURES)('%s in %s: %s', (code, dialect, source, underlined, words) => {
  const error = errorOf(dialect, source);
  expect(error).toMatchObject({ code, underlined });
  expect(`${error.message} ${error.cure}`).toContain(words);
});

test('every error of the catalogues has a fixture', () => {
  const codes = ['forms', 'lowering'].flatMap((name) => {
    const text = readFileSync(new URL(`../diagnostics/catalogue/${name}.ts`, import.meta.url), 'utf8');
    return [...text.matchAll(/code: '(.*)'/g)].map(([, code]) => code);
  });
  // The first two are warnings, and only the library's callers can cause the others: each is tested where it arises.
  const tested = [
    ...FIXTURES.map(([code]) => code),
    'nodal-of-derivative',
    'vanishes-on-element',
    'not-an-expression',
    'scalar-has-no-components',
  ];
  expect(codes.toSorted()).toEqual([...new Set(tested)].sort());
});

test('an error that lowering finds in a function of the user shows the call', () => {
  const error = errorOf('form', 'def square(p): return p*p\nL = square(v)*dx');
  expect(error).toMatchObject({ code: 'not-linear', underlined: 'p*p', calls: [{ name: 'square' }] });
});

test('the quick fix for a product of vectors uses the text as it was typed', () => {
  const { fixes } = errorOf('form', 'def stiffness(p, q): return grad(p)*grad(q)\na = stiffness(v, u)*dx');
  expect(fixes).toMatchObject([{ replacement: 'dot(grad(p), grad(q))' }]);
});
