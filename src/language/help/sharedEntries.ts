import { DIFFERENCES } from './differences';
import { entriesOf, type Row, tex } from './entry';

/** The predefined free indices. */
export function indexRows(names: string): Row[] {
  const summary = 'A free index. Where it occurs twice in a term, the term is summed over it.';
  return [...names].map((name) => [name, summary, `a = v.dx(${name})*u.dx(${name})*dx`]);
}

const measure = { difference: DIFFERENCES.measure };

/** What both dialects have. */
export const SHARED_ENTRIES = entriesOf({
  Elements: [
    [
      'MixedElement(*elements)',
      'Several elements side by side, such as a velocity and a pressure. Its value is one flat vector.',
      'TH = MixedElement([W, V])',
    ],
  ],
  'Functions and constants': [
    [
      'TestFunction(element)',
      'The first argument of a form. Its basis functions number the rows.',
      'v = TestFunction(V)',
    ],
    [
      'TrialFunction(element)',
      'The second argument of a form: the unknown. Its basis functions number the columns.',
      'u = TrialFunction(V)',
    ],
    [
      'TestFunctions(element)',
      'The parts of the test function on a mixed element.',
      '(v, q) = TestFunctions(TH)',
    ],
    [
      'TrialFunctions(element)',
      'The parts of the trial function on a mixed element.',
      '(u, p) = TrialFunctions(TH)',
    ],
    [
      'Constant(domain)',
      'A scalar that is given when the form is assembled. Generated code takes it as a piecewise constant coefficient.',
      'c = Constant("triangle")',
    ],
    [
      'VectorConstant(domain, dim=None)',
      'A vector that is given when the form is assembled. By default it has a component for each axis.',
      'g = VectorConstant("triangle")',
    ],
  ],
  Geometry: [
    [
      'FacetNormal(domain)',
      'The outward unit normal of a facet.',
      'n = FacetNormal("triangle")',
      { difference: DIFFERENCES.normal },
    ],
  ],
  Algebra: [
    ['Identity(n)', 'The n×n unit matrix.', 'I = Identity(2)', tex`I_{ij} = \delta_{ij}`],
    [
      'cross(a, b)',
      'The vector product of two vectors of length three.',
      'c = cross([f, 0, 0], [0, 1, f])',
      tex`a \times b`,
    ],
    ['outer(a, b)', 'The tensor product.', 'B = outer(b, b)', tex`(a \otimes b)_{ij} = a_i b_j`],
    [
      'skew(A)',
      'The antisymmetric part of a matrix.',
      'spin = skew(grad(b))',
      { ...tex`\tfrac12 (A - A^T)`, difference: DIFFERENCES.skew },
    ],
    [
      'rank(v)',
      'The number of axes: 0 for a scalar, 1 for a vector, 2 for a matrix.',
      'assert rank(grad(b)) == 2',
    ],
    [
      'a / f',
      'Division by a number or a scalar function, but never by a test or trial function.',
      'a = v*u/f*dx',
      { name: '/', kind: 'operator', difference: DIFFERENCES.nodal },
    ],
  ],
  'Index notation': [
    ['Index(value=None)', 'A new free index, or with a value a fixed one.', 'alpha = Index()'],
    [
      'v[i]',
      'A component, by its number from 0 or by a free index. A slice gives a shorter vector.',
      'L = b[0]*v*dx',
      { name: '[]', kind: 'operator' },
    ],
  ],
  Derivatives: [
    [
      'grad(v)',
      'The gradient. That of a vector has the gradient of each component as a row.',
      'a = dot(grad(v), grad(u))*dx',
      tex`(\nabla v)_{ij} = \frac{\partial v_i}{\partial x_j}`,
    ],
    [
      'div(v)',
      'The divergence. That of a matrix is taken row by row.',
      'L = div(b)*v*dx',
      tex`\nabla \cdot v = \sum_i \frac{\partial v_i}{\partial x_i}`,
    ],
    [
      'curl(v)',
      'The curl: a vector in three dimensions, and of a vector in the plane a scalar.',
      'L = curl(b)*v*dx',
      tex`\nabla \times v`,
    ],
    ['rot(v)', 'Another name for `curl`.', 'L = rot(b)*v*dx', tex`\nabla \times v`],
    [
      'v.dx(i)',
      'The partial derivative along an axis, given by its number from 0 or by a free index.',
      'a = v*u.dx(0)*dx',
      { name: '.dx', kind: 'operator', ...tex`\frac{\partial v}{\partial x_i}` },
    ],
  ],
  'Interior facets': [
    [
      "v('+')",
      "The value on one side of an interior facet, `'+'` or `'-'`.",
      "a = v('+')*u('-')*dS",
      { name: 'restriction', kind: 'operator', ...tex`v^+,\ v^-` },
    ],
    [
      'jump(v, n=None)',
      'The jump across a facet. With the normal, that of a scalar is a vector and that of a vector a scalar.',
      'n = FacetNormal("triangle"); a = dot(jump(v, n), jump(u, n))*dS',
      tex`[\![v]\!] = v^+ - v^-, \quad [\![v]\!]_n = v^+ n^+ + v^- n^-`,
    ],
    [
      'avg(v)',
      'The mean of the two sides of a facet.',
      'a = avg(v)*jump(u)*dS',
      tex`\langle v \rangle = \tfrac12 (v^+ + v^-)`,
    ],
  ],
  'Integrals and forms': [
    [
      'dx',
      'Integrates over the cells. `dx(1)` covers subdomain 1, and `dx(degree=4)` sets the quadrature degree.',
      'a = v*u*dx',
      { ...tex`\int_\Omega \cdots \,\mathrm{d}x`, ...measure },
    ],
    [
      'ds',
      'Integrates over the boundary. `ds(1)` covers its part 1.',
      'L = f*v*ds',
      { ...tex`\int_{\partial\Omega} \cdots \,\mathrm{d}s`, ...measure },
    ],
    [
      'dS',
      'Integrates over the interior facets, where a function has a value on each side.',
      'a = jump(v)*jump(u)*dS',
      { ...tex`\sum_F \int_F \cdots \,\mathrm{d}S`, ...measure },
    ],
    [
      'dP',
      'Sums over the vertices, as for point loads.',
      'L = f*v*dP',
      { ...tex`\sum_{p \in \mathcal{V}} \cdots`, ...measure },
    ],
    [
      'lhs(F)',
      'The terms of a residual that hold the trial function.',
      'a = lhs(v*(u - f)*dx)',
      tex`F(v, u) = a(v, u) - L(v)`,
    ],
    [
      'rhs(F)',
      'The terms of a residual without the trial function, with their sign changed.',
      'L = rhs(v*(u - f)*dx)',
      tex`F(v, u) = a(v, u) - L(v)`,
    ],
    [
      'compile(forms, prefix=None, representation=None, language=None, options=None)',
      'Names the forms or elements to compile, in place of `a`, `L` and `M`, and the prefix of the generated files.',
      'compile([v*u*dx, f*v*dx], "Projection")',
    ],
    ['FFC_OPTIONS', 'The options that `compile` uses by default, as a dict.', 'FFC_OPTIONS["precision"] = 8'],
  ],
  Python: [
    [
      'range(start, stop=None, step=1)',
      'The whole numbers from `start` up to, but without, `stop`. `range(n)` starts at 0.',
      'd = sum(b[c].dx(c) for c in range(2))',
    ],
    ['len(items)', 'The number of items of a list, or of components of a vector.', 'I = Identity(len(b))'],
    ['sum(items, start=0)', 'Adds numbers, expressions or forms.', 'a = sum(v*u*dx(c) for c in range(3))'],
    [
      'zip(*lists)',
      'Pairs the items of lists or vectors, until the shortest ends.',
      'd = sum(x*y for x, y in zip(b, grad(u)))',
    ],
    ['map(function, *lists)', 'Applies a function to each item.', 'gv, gu = map(grad, [v, u])'],
    [
      'enumerate(items, start=0)',
      'Pairs each item with its position.',
      'd = sum(x.dx(c) for c, x in enumerate(b))',
    ],
    ['reversed(items)', 'The items, last first.', 'swapped = list(reversed(b))'],
    [
      'sorted(items, key=None, reverse=False)',
      'A new list of the items in rising order.',
      'degrees = sorted([2, 1, 3])',
    ],
    ['min(*items, key=None, default=None)', 'The least of some plain numbers.', 'degree = min(3, 2)'],
    ['max(*items, key=None, default=None)', 'The greatest of some plain numbers.', 'degree = max(1, 2)'],
    ['all(items)', 'Whether every item is true.', 'assert all(c > 0 for c in [1, 2])'],
    ['any(items)', 'Whether some item is true.', 'assert any(c > 1 for c in [1, 2])'],
    [
      'abs(x)',
      'The absolute value of a number or a function.',
      'L = abs(f)*v*dx',
      { ...tex`|f|`, difference: DIFFERENCES.nodal },
    ],
    ['pow(x, exponent)', 'The same as `x**exponent`.', 'L = pow(f, 2)*v*dx'],
    [
      'round(x, ndigits=None)',
      'The nearest whole number, or the nearest with some decimals. Ties go to even.',
      'c = round(2.567, 1)',
    ],
    ['int(x=0)', 'A whole number, from a string or by dropping a fraction.', 'degree = int("2")'],
    ['float(x=0.0)', 'A real number, from a whole one or a string.', 'c = float(3)'],
    ['bool(x=False)', 'Whether a value counts as true.', 'has_items = bool([1])'],
    ['str(x="")', 'A value as text.', 'name = "P" + str(2)'],
    ['repr(x)', 'A value as text, with quotes around strings.', 'print(repr("CG"))'],
    ['format(x, layout="")', 'A value as text, laid out as in an f-string.', 'print(format(0.125, ".2f"))'],
    ['list(items=())', 'A new list of some items, or of the components of a vector.', 'parts = list(b)'],
    ['tuple(items=())', 'A list that cannot change.', 'parts = tuple(b)'],
    ['set(items=())', 'The distinct items, in no order.', 'markers = set([1, 2, 1])'],
    ['object', 'The class from which all others inherit.', 'class Material(object): E = 210e9'],
    [
      'super(type, object)',
      'In a method, `super()` reaches the methods of the parent class.',
      'class Steel:\n  def __init__(self): super().__init__()',
    ],
    [
      'isinstance(object, type)',
      'Whether an object is of a class, or of one in a tuple.',
      'assert isinstance(2, (int, float))',
    ],
    [
      'getattr(object, name)',
      'An attribute, by its name in a string.',
      'class Steel: E = 210e9\nE = getattr(Steel, "E")',
    ],
    [
      'setattr(object, name, value)',
      'Sets an attribute, by its name in a string.',
      'class Steel: pass\nsetattr(Steel, "E", 210e9)',
    ],
    [
      'hasattr(object, name)',
      'Whether an object of your own class has an attribute.',
      'class Steel: E = 210e9\nassert hasattr(Steel(), "E")',
    ],
    [
      'property(function)',
      'Makes a method read as an attribute.',
      'class Steel:\n  @property\n  def E(self): return 210e9',
    ],
    [
      'staticmethod(function)',
      'Makes a method take no `self`.',
      'class Steel:\n  @staticmethod\n  def E(): return 210e9',
    ],
    [
      'classmethod(function)',
      'Makes a method take its class in place of `self`.',
      'class Steel:\n  @classmethod\n  def new(cls): return cls()',
    ],
    [
      'Exception(*args)',
      'The parent of `ValueError`, `RuntimeError` and the other errors that `raise` throws and `except` takes.',
      'try: raise ValueError("too thin")\nexcept Exception as error: print(error)',
    ],
    ['dict(pairs=(), **entries)', 'A table from keys to values.', 'steel = dict(E=210e9, nu=0.3)'],
    [
      'print(*values, sep=" ", end="\\n")',
      'Shows values below the editor, or on the terminal.',
      'print("rank", rank(b))',
    ],
  ],
});
