import { CELL_NAMES } from '../../cells/referenceCell';
import { DIFFERENCES } from './differences';
import { entriesOf, type Row, tex } from './entry';

const degree = { difference: DIFFERENCES.degree };

const CELLS = CELL_NAMES.map((cell): Row => [
  cell,
  `The ${cell}, as the cell of an element or a geometric quantity.`,
  `P1 = FiniteElement("P", ${cell}, 1)`,
]);

/** The elements, functions and geometry that only UFL has, or has in its own way. */
export const UFL_DECLARATION_ENTRIES = entriesOf({
  Elements: [
    [
      'FiniteElement(family, cell, degree, form_degree=None, quad_scheme=None, variant=None)',
      'A finite element on the `interval`, `triangle`, `quadrilateral`, `tetrahedron` or `hexahedron`. The variant `"gll_warped"` moves Lagrange points to Gauss-Lobatto positions.',
      'V = FiniteElement("Lagrange", triangle, 1)',
      degree,
    ],
    [
      'VectorElement(family, cell=None, degree=None, dim=None)',
      'Copies of one element, by default one for each axis. An element may stand for the first three arguments.',
      'W = VectorElement("Lagrange", triangle, 2)',
      degree,
    ],
    [
      'TensorElement(family, cell=None, degree=None, shape=None, symmetry=None)',
      'A copy of one element for each entry of a matrix, by default a square one. With `symmetry=True`, only the upper triangle has dofs.',
      'S = TensorElement("DG", triangle, 0)',
    ],
    [
      'EnrichedElement(*elements)',
      'The sum of the spaces of some elements, as one element.',
      'MINI = EnrichedElement(V, FiniteElement("Bubble", triangle, 3))',
    ],
    [
      'NodalEnrichedElement(*elements)',
      'Another name for `EnrichedElement`, whose basis is always nodal here.',
      'MINI = NodalEnrichedElement(V, FiniteElement("B", triangle, 3))',
    ],
    [
      'BrokenElement(element)',
      'The same space on each cell, with no continuity between cells.',
      'B = BrokenElement(FiniteElement("RT", triangle, 1))',
    ],
    [
      'RestrictedElement(element, restriction_domain)',
      'The basis functions of the `"interior"`, or of each `"facet"`, `"face"`, `"edge"` or `"vertex"` with all that lies on it. Also written `element["facet"]`.',
      'skeleton = RestrictedElement(FiniteElement("P", triangle, 3), "facet")',
    ],
    [
      'FacetElement(element)',
      'The same as `element["facet"]`.',
      'skeleton = FacetElement(FiniteElement("P", triangle, 3))',
    ],
    [
      'InteriorElement(element)',
      'The same as `element["interior"]`.',
      'bubbles = InteriorElement(FiniteElement("P", triangle, 4))',
    ],
    [
      'basix.ufl.real_element(cell, value_shape=())',
      'One unknown, or one for each component, for the whole mesh.',
      'R = basix.ufl.real_element("triangle", ())',
    ],
    [
      'V + B',
      'The enriched element: the sum of two spaces.',
      'MINI = V + FiniteElement("Bubble", triangle, 3)',
      { name: '+', kind: 'operator', difference: DIFFERENCES.plus },
    ],
    [
      'V*Q',
      'Of two elements, the mixed element. Of a matrix and a vector or a matrix, their product.',
      'TH = W*V',
      { name: '*', kind: 'operator' },
    ],
    [
      'basix.ufl.element(family, cell, degree, lagrange_variant=None, dpc_variant=None, discontinuous=False, shape=None, symmetry=None)',
      'A finite element, as DOLFINx spells it. A shape makes a vector or tensor element.',
      'W = basix.ufl.element("Lagrange", "triangle", 2, shape=(2,))',
      degree,
    ],
    [
      'basix.ufl.mixed_element(*elements)',
      'Several elements side by side.',
      'TH = basix.ufl.mixed_element([W, V])',
    ],
    [
      'basix.ufl.enriched_element(*elements)',
      'The sum of the spaces of some elements.',
      'MINI = basix.ufl.enriched_element([V, basix.ufl.element("Bubble", "triangle", 3)])',
    ],
    [
      'basix.ufl.blocked_element(element, shape, symmetry=None)',
      'A copy of an element for each component of a shape.',
      'S = basix.ufl.blocked_element(V, (2, 2))',
    ],
    [
      'basix.ufl.quadrature_element(cell, value_shape=(), scheme=None, degree=None)',
      'Values at the points of a quadrature rule of some degree.',
      'Q = basix.ufl.quadrature_element("triangle", degree=2)',
    ],
    [
      'Mesh(domain)',
      'A mesh, of which a form needs only the kind of cell and its map. It takes a cell, or the vector element of the coordinates: degree 2 or 3 curves the cells, and a further component makes a curve or a surface.',
      'mesh = Mesh(triangle)',
    ],
    [
      'FunctionSpace(mesh, family, degree=None)',
      'The space of an element on a mesh. It takes an element, a family and a degree, or a tuple of these.',
      'P1 = FunctionSpace(mesh, V)',
      degree,
    ],
    [
      'VectorFunctionSpace(mesh, family, degree=None, dim=None)',
      'The space of a `VectorElement` on a mesh.',
      'P2 = VectorFunctionSpace(mesh, "P", 2)',
    ],
    [
      'TensorFunctionSpace(mesh, family, degree=None, shape=None)',
      'The space of a `TensorElement` on a mesh.',
      'S = TensorFunctionSpace(mesh, "DG", 0)',
    ],
    [
      'Cell(cell, geometric_dimension=None)',
      'The cell of some name, perhaps in a space of higher dimension.',
      'surface = Cell("triangle", geometric_dimension=3)',
    ],
    [
      'MixedFunctionSpace(*elements)',
      'Several spaces on one mesh side by side, as one space on their mixed element.',
      'both = MixedFunctionSpace(FunctionSpace(mesh, W), FunctionSpace(mesh, V))',
    ],
    ['as_cell(cell)', 'The cell of some name.', 'cell = as_cell("triangle")'],
    ...CELLS,
  ],
  'Functions and constants': [
    [
      'Coefficient(element)',
      'A given function, such as a source term. Generated code takes its coefficients in the order of declaration.',
      'f = Coefficient(V)',
      tex`f = \sum_i f_i \phi_i`,
    ],
    [
      'Coefficients(element)',
      'The parts of one given function on a mixed element.',
      '(u0, p0) = Coefficients(TH)',
    ],
    [
      'Argument(element, number)',
      'An argument of a form: 0 is the test function, and 1 the trial function.',
      'w = Argument(V, 2)',
    ],
    [
      'Arguments(element, number)',
      'The parts of one argument on a mixed element.',
      '(v, q) = Arguments(TH, 0)',
    ],
    [
      'split(w)',
      'The parts of a function on a mixed element, or the components of a vector.',
      '(u0, p0) = split(Coefficient(TH))',
    ],
    [
      'TensorConstant(domain, shape=None)',
      'A matrix that is given when the form is assembled.',
      'K = TensorConstant(triangle)',
    ],
    ['zero(*shape)', 'The zero of some shape.', 'g = zero(2)'],
    ['pi', 'The number π.', 'g = sin(pi*f)'],
  ],
  Geometry: [
    [
      'SpatialCoordinate(domain)',
      'The position: `x[0]`, `x[1]` and `x[2]` are x, y and z.',
      'x = SpatialCoordinate(triangle)',
    ],
    [
      'CellDiameter(domain)',
      'The largest distance between two vertices of the cell.',
      'h = CellDiameter(triangle)',
    ],
    [
      'MaxCellEdgeLength(domain)',
      'The longest edge of the cell, from vertex to vertex.',
      'h = MaxCellEdgeLength(triangle)',
    ],
    [
      'MinCellEdgeLength(domain)',
      'The shortest edge of the cell, from vertex to vertex.',
      'h = MinCellEdgeLength(triangle)',
    ],
    [
      'MinFacetEdgeLength(domain)',
      'The shortest edge of the facet of a cell in 3D.',
      'h = MinFacetEdgeLength(tetrahedron)',
    ],
    [
      'MaxFacetEdgeLength(domain)',
      'The longest edge of the facet of a cell in 3D.',
      'h = MaxFacetEdgeLength(tetrahedron)',
    ],
    [
      'Jacobian(domain)',
      'The derivative of the map from the reference cell. It depends on the order of the vertices.',
      'J = Jacobian(mesh)',
      tex`J_{ia} = \frac{\partial x_i}{\partial X_a}`,
    ],
    [
      'JacobianInverse(domain)',
      'The inverse of the `Jacobian`; on a curve or a surface, its pseudo-inverse.',
      'K = JacobianInverse(mesh)',
      tex`J^{-1}`,
    ],
    [
      'JacobianDeterminant(domain)',
      'The determinant of the `Jacobian`, with its sign. On a curve or a surface it is the positive ratio of lengths or areas.',
      'scale = abs(JacobianDeterminant(mesh))',
      tex`\det J`,
    ],
    [
      'CellVolume(domain)',
      'The length, area or volume of the cell.',
      'size = CellVolume(triangle)',
      tex`|K|`,
    ],
    [
      'Circumradius(domain)',
      'The radius of the circle or sphere through the vertices of a simplex.',
      'h = 2*Circumradius(triangle)',
    ],
    [
      'CellNormal(domain)',
      'The unit normal of a surface, or of a curve in the plane. Its sign follows the order of the vertices.',
      'up = CellNormal(Cell("triangle", 3))',
      tex`\nu`,
    ],
    ['FacetArea(domain)', 'The length or area of the facet.', 'size = FacetArea(triangle)', tex`|F|`],
  ],
});
