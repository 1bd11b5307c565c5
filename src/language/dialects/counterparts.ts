import type { Dialect } from '../../diagnostics/diagnostic';

/** A plain name takes the same arguments, so it can replace the other. Anything else is advice. */
type Counterparts = Readonly<Record<string, string>>;

const OF_NUMBER = (name: string): string =>
  `For a number, write \`from math import ${name}\`. For a function, pass the result as a \`Function\` of its own.`;

const IN_FORM: Counterparts = {
  inner: 'dot',
  Coefficient: 'Function',
  Coefficients: 'Functions',
  transpose: 'transp',
  tr: 'trace',
  Dx: 'D',
  CellDiameter: 'MeshSize',
  elem_mult: 'mult',
  as_vector: 'Here a list is a vector: write `[a, b]`.',
  as_matrix: 'Here a list of lists is a matrix: write `[[a, b], [c, d]]`.',
  as_tensor: 'Here a list of lists is a matrix: write `[[a, b], [c, d]]`.',
  sym: 'Here it is `0.5*(A + transp(A))`.',
  dev: 'Here it is `A - trace(A)/len(A)*Identity(len(A))`.',
  nabla_grad: 'Here it is `transp(grad(v))`, or `grad(v)` for a scalar.',
  nabla_div: 'Here it is `div(transp(A))`, or `div(v)` for a vector.',
  cell_avg: 'Here `mean(f)` is the mean of a function over each cell.',
  MixedFunctionSpace: 'MixedElement',
  split: 'Here `Functions(W)` declares a function in parts.',
  Argument: 'Here it is `BasisFunction(element)`.',
  indices: 'Here each index is made by `Index()`.',
  Measure: 'Here it is `Integral("cell", 1)`.',
  system: 'Here it is `lhs(F), rhs(F)`.',
  SpatialCoordinate: 'Here the position is a `Function` on a vector Lagrange element.',
  Mesh: 'Here an element names its cell, and there is no mesh.',
  FunctionSpace: 'Here functions are declared on an element: `FiniteElement("Lagrange", "triangle", 1)`.',
  VectorFunctionSpace:
    'Here functions are declared on an element: `VectorElement("Lagrange", "triangle", 1)`.',
  pi: 'Here it needs `from math import pi`.',
  ln: OF_NUMBER('log'),
  ...Object.fromEntries(
    'exp sin cos tan sinh cosh tanh asin acos atan atan2 erf'
      .split(' ')
      .map((name) => [name, OF_NUMBER(name)]),
  ),
  ...Object.fromEntries(
    'interval triangle tetrahedron quadrilateral hexahedron'.split(' ').map((cell) => [cell, `"${cell}"`]),
  ),
};

const IN_UFL: Counterparts = {
  Function: 'Coefficient',
  Functions: 'Coefficients',
  transp: 'transpose',
  trace: 'tr',
  D: 'Dx',
  modulus: 'abs',
  MeshSize: 'CellDiameter',
  value_rank: 'rank',
  xrange: 'range',
  vec: 'list',
  Integral: 'Here it is `dx(1)`, `ds(1)` or `dS(1)`.',
  mult: 'Here `A*B` or `dot(A, B)` is the matrix product, and `elem_mult` works entry by entry.',
  curl_t: 'Here `curl(v)` of a 2D vector is the scalar.',
  BasisFunction: 'Here it is `TestFunction(V)`, `TrialFunction(V)` or `Argument(V, number)`.',
  BasisFunctions: 'Here it is `TestFunctions(W)` or `TrialFunctions(W)`.',
  QuadratureElement: 'Here it is `FiniteElement("Quadrature", cell, degree)`.',
  VectorQuadratureElement: 'Here it is `VectorElement("Quadrature", cell, degree)`.',
};

const COUNTERPARTS = { form: new Map(Object.entries(IN_FORM)), ufl: new Map(Object.entries(IN_UFL)) };

/** What to write, in a dialect, for a name of the other one. */
export function counterpartOf(name: string, dialect: Dialect): { advice: string; replacement?: string } {
  const text = COUNTERPARTS[dialect].get(name) ?? 'Here there is nothing like it.';
  return text.includes(' ') ? { advice: text } : { advice: `Here it is \`${text}\`.`, replacement: text };
}

/** The other measures of UFL, by their names and by their kinds, with what they integrate over. */
export const UNSUPPORTED_MEASURES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'dr ridge': 'ridges',
    'dc custom': 'points of your own',
    'dC cutcell dI interface dO overlap dX': 'overlapping meshes',
    'ds_b ds_t ds_v ds_tb dS_h dS_v': 'the facets of an extruded mesh',
  }).flatMap(([names, domain]) => names.split(' ').map((name) => [name, domain] as const)),
);

export const COMPLEX_NAMES: ReadonlySet<string> = new Set(
  'imag complex complex64 complex128 cdouble'.split(' '),
);

export const SUBMESH_NAMES: ReadonlySet<string> = new Set(
  'MeshView MeshSequence SubMesh Submesh BoundaryMesh create_submesh MultiMesh MultiMeshFunctionSpace'.split(
    ' ',
  ),
);

const NO_SUBSTITUTE = 'The reference lists what is.';

/** Names of UFL and Python that are left out, with what to do without them. */
export const OMITTED_NAMES: ReadonlyMap<string, string> = new Map([
  ['CellSize', 'Write `CellDiameter`, or `2*Circumradius` for what it used to mean.'],
  ['log', 'In UFL the logarithm is `ln`. For a number, write `from math import log`.'],
  [
    'diag',
    'Write the matrix out, or its rule: `[[v[r] if r == c else 0 for c in range(n)] for r in range(n)]`.',
  ],
  ['elem_div', 'Divide the components: `[a[c]/b[c] for c in range(len(a))]`.'],
  ['jit', 'Use `compile` here. The library has `jit`.'],
  ['reduce', 'Use `sum`, or a `for` loop.'],
  ['filter', 'Use a comprehension with `if`.'],
  ['isinstance', 'Ask `rank(v)` whether a value is a scalar.'],
  ...(
    'CellCoordinate CellOrigin CellVertices CellEdgeVectors FacetEdgeVectors FacetJacobian ReferenceNormal ' +
    'HDiv HCurl WithMapping TensorProductCell TensorProductMesh ' +
    'unit_vectors unit_matrix unit_matrices diag_vector ' +
    'TensorProductElement HDivElement HCurlElement PermutationSymbol ' +
    'elem_pow elem_op exterior_derivative ' +
    'sensitivity_rhs prism pyramid type set open input eval exec getattr globals'
  )
    .split(' ')
    .map((name) => [name, NO_SUBSTITUTE] as const),
]);
