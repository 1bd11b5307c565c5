import { DIFFERENCES } from './differences';
import { entriesOf, tex } from './entry';
import { indexRows } from './sharedEntries';

const degree = { difference: DIFFERENCES.degree };

/** What only `.form` files have, or have in their own way. */
export const FORM_ENTRIES = entriesOf({
  Elements: [
    [
      'FiniteElement(family, cell, degree)',
      'A finite element on the `"interval"`, `"triangle"`, `"quadrilateral"`, `"tetrahedron"` or `"hexahedron"`.',
      'V = FiniteElement("Lagrange", "triangle", 1)',
      degree,
    ],
    [
      'VectorElement(family, cell, degree, dim=None)',
      'Copies of one element side by side, by default one for each axis.',
      'W = VectorElement("Lagrange", "triangle", 2)',
      degree,
    ],
    [
      'QuadratureElement(cell, points)',
      'Values at the points of a quadrature rule, with so many along each axis. It has no derivatives.',
      'Q = QuadratureElement("triangle", 2)',
    ],
    [
      'VectorQuadratureElement(cell, points, dim=None)',
      'A vector at each point of a quadrature rule.',
      'S = VectorQuadratureElement("triangle", 2)',
    ],
    [
      'V + Q',
      'The mixed element of two elements. A longer sum nests from the left.',
      'TH = W + V',
      { name: '+', kind: 'operator', difference: DIFFERENCES.plus },
    ],
  ],
  'Functions and constants': [
    [
      'Function(element)',
      'A given function, such as a source term. Generated code takes its coefficients in the order of declaration.',
      'f = Function(V)',
      tex`f = \sum_i f_i \phi_i`,
    ],
    ['Functions(element)', 'The parts of one given function on a mixed element.', '(u0, p0) = Functions(TH)'],
    [
      'BasisFunction(element)',
      'An argument of a form. The arguments are in the order of declaration, and there may be any number.',
      'w = BasisFunction(V)',
    ],
    [
      'BasisFunctions(element)',
      'The parts of one argument on a mixed element.',
      '(w, r) = BasisFunctions(TH)',
    ],
  ],
  Geometry: [
    [
      'MeshSize(domain)',
      'The size of each cell: a piecewise constant coefficient, which the playground fills from the mesh.',
      'h = MeshSize("triangle")',
    ],
  ],
  Algebra: [
    [
      'dot(a, b)',
      'The scalar product of two scalars, two vectors or two matrices.',
      'a = dot(grad(v), grad(u))*dx',
      {
        ...tex`a \cdot b = \sum_i a_i b_i, \quad A : B = \sum_{ij} A_{ij} B_{ij}`,
        difference: DIFFERENCES.dot,
      },
    ],
    [
      'mult(a, b)',
      'A scalar times anything, a matrix times a vector or a matrix, or two vectors entry by entry.',
      'c = mult(grad(b), b)',
      tex`(Ab)_i = \sum_j A_{ij} b_j`,
    ],
    [
      'transp(A)',
      'The transpose of a matrix.',
      'strain = 0.5*(grad(b) + transp(grad(b)))',
      tex`(A^T)_{ij} = A_{ji}`,
    ],
    [
      'trace(A)',
      'The sum of the diagonal of a square matrix.',
      'd = trace(grad(b))',
      tex`\operatorname{tr} A = \sum_i A_{ii}`,
    ],
    ['vec(v)', 'The components of a vector, as a Python list.', 'tail = vec(b)[1:]'],
    ['value_rank(v)', 'Another name for `rank`.', 'assert value_rank(b) == 1'],
    [
      'f**n',
      'A whole power that is not negative, which is a repeated product.',
      'L = f**2*v*dx',
      { name: '**', kind: 'operator' },
    ],
  ],
  'Index notation': indexRows('ijklmn'),
  Derivatives: [
    [
      'D(v, *axes)',
      'The partial derivative along an axis, given by its number from 0 or by a free index.',
      'a = D(v, i)*D(u, i)*dx',
      tex`\frac{\partial v}{\partial x_i}`,
    ],
    [
      'curl_t(v)',
      'The curl of a vector in the plane, as a vector out of the plane.',
      'c = curl_t(b)',
      tex`\left(0,\ 0,\ \frac{\partial v_1}{\partial x_0} - \frac{\partial v_0}{\partial x_1}\right)`,
    ],
  ],
  'Nonlinear functions': [
    [
      'sqrt(f)',
      'The square root of each expansion coefficient, factor by factor. A sum must be piecewise constant.',
      'L = sqrt(f)*v*dx',
      { ...tex`\sum_i \sqrt{f_i}\,\phi_i`, difference: DIFFERENCES.nodal },
    ],
    [
      'modulus(f)',
      'The absolute value of each expansion coefficient, factor by factor.',
      'L = modulus(f)*v*dx',
      { ...tex`\sum_i |f_i|\,\phi_i`, difference: DIFFERENCES.nodal },
    ],
    [
      'Projection(element)',
      'An operator that projects a function onto an element, in L² on each cell.',
      'L = Projection(V)(f)*v*dx',
    ],
    [
      'mean(f)',
      'The mean value of a function over each cell.',
      'L = mean(f)*v*dx',
      tex`\frac{1}{|K|} \int_K f \,\mathrm{d}x`,
    ],
  ],
  'Integrals and forms': [
    [
      'Integral(kind, subdomain_id=0)',
      'The measure of a numbered subdomain, of the kind `"cell"`, `"exterior facet"` or `"interior facet"`.',
      'inlet = Integral("exterior facet", 1)',
    ],
  ],
  Python: [['xrange(start, stop=None, step=1)', 'Python 2’s name for `range`.', 'axes = list(xrange(2))']],
});
