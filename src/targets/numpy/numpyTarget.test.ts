import { expect, test } from 'vitest';
import { findPython } from '../../../scripts/support/python.js';
import { entry, store } from '../../compiler/kernel/build';
import { SCALAR_FUNCTIONS } from '../../forms/scalar/scalar';
import { compileAs, generate, MASS, P1, POISSON, STIFFNESS } from '../testing/generate';
import { near, runAmong } from '../testing/toolchain';
import { numpyTarget } from './numpyTarget';
import { MESH_MODULE } from './project/meshModule';
import { numpyProject } from './project/numpyProject';

const python = `${findPython()} -B -W error`;
const NUMPY = { language: 'numpy' };

/** Runs a script among some files, with warnings as errors, and gives its variable `result`. */
function resultOf(files, script: string) {
  const text = `import json\nimport numpy as np\n${script}\nprint(json.dumps(result, default=lambda a: a.ravel().tolist()))`;
  return JSON.parse(runAmong([...files, { name: 'check.py', text }], `${python} check.py`));
}

test('kernels give the textbook tensors for any number of cells, and refuse inputs of a wrong shape', () => {
  const files = generate('Heat.form', POISSON.replace('v*f*dx', 'v*f*dx + v*ds'), NUMPY);
  expect(files[0].text).not.toMatch(/scipy|import math/);
  const result = resultOf(
    files,
    `from Heat import *
x = np.arange(1, 20001)[:, None, None]*triangle.vertices
def refusal(function, *inputs):
    try: function(*inputs)
    except ValueError as error: return str(error)
result = dict(
    stiffness=a_cell_integral_0(x)[-1],
    load=L_cell_integral_0(x[:3], {"f": np.eye(3)})/np.array([[1], [4], [9]]),
    constant=L_cell_integral_0(x[:1], {"f": 6}),
    edges=L_exterior_facet_integral_0(x[:3], {}, [2, 0, 2]),
    none=L_exterior_facet_integral_0(x[:0], {}, []).shape,
    refusals=[refusal(a_cell_integral_0, x[0]), refusal(L_cell_integral_0, x[:2]),
              refusal(L_cell_integral_0, x[:2], {"f": np.ones(4)}), refusal(L_exterior_facet_integral_0, x[:2]),
              refusal(L_exterior_facet_integral_0, x[:2], {}, -1), refusal(element_0.number_dofs, [[0, 2, 1]])])`,
  );
  expect(result).toEqual({
    stiffness: near(STIFFNESS),
    load: near(MASS),
    constant: near([1, 1, 1]),
    edges: near([0.5, 0.5, 0, 0, Math.SQRT2, Math.SQRT2, 1.5, 1.5, 0]),
    none: [0, 3],
    refusals: [
      /x must have/,
      /needs w\['f'\]/,
      /\(2, 3\), not \(4,\)/,
      /needs facet/,
      /start at 0/,
      /np\.sort/,
    ].map((pattern) => expect.stringMatching(pattern)),
  });
});

test('every scalar function has its meaning', () => {
  const names = Object.keys(SCALAR_FUNCTIONS);
  const operandsOf = (name) => (/^bessel/i.test(name) ? [1, 0.7] : [0.3, 0.7, 0.2]);
  const arity = (name) => SCALAR_FUNCTIONS[name].length;
  const { forms } = compileAs('F.form', `${P1}L = v*dx`, NUMPY);
  const [integral] = forms[0].integrals;
  const body = names.map((name, k) => {
    const operands = operandsOf(name).map((value) => ({ kind: 'number', value }));
    return store(entry('A', k), '=', { kind: 'call', name, operands: operands.slice(0, arity(name)) });
  });
  const calling = { ...integral, shape: [names.length], kernel: { ...integral.kernel, body } };
  const files = numpyTarget.print(
    { prefix: 'F', source: '', forms: [{ ...forms[0], integrals: [calling] }], elements: [] },
    { precision: 15 },
  );
  expect(resultOf(files, 'from F import *\nresult = L_cell_integral_0([triangle.vertices])')).toEqual(
    near(names.map((name) => SCALAR_FUNCTIONS[name](...operandsOf(name).slice(0, arity(name))))),
  );
});

test('a branch that is not taken has no effect, and no name or text of the source is code', () => {
  const source = `# """ \\
V = FiniteElement("Lagrange", triangle, 1)
np, x, ρ = Coefficient(V), Coefficient(V), Coefficient(V)
Form = conditional(gt(np, 0), ln(np)/np, x)*ρ*dx
é = ρ*dx
e = 2*ρ*dx
forms = [Form, é, e]`;
  const files = generate('numpy.ufl', source, NUMPY);
  const script = `from numpy_forms import forms, triangle
w = {"np": [[0], [-1], [np.e]], "x": 4, "ρ": 3}
result = np.array([form.kernel("cell")([triangle.vertices]*3, w) for form in map(forms.get, ["Form", "é", "e"])])`;
  expect(resultOf(files, script)).toEqual(near([6, 6, 1.5 / Math.E, 1.5, 1.5, 1.5, 3, 3, 3]));
});

test('numbered dofs give continuous functions, however the cells are turned', () => {
  const spaces = [
    ['FiniteElement("Q", hexahedron, 3)', 'jump(f)**2', 7 ** 3],
    ['FiniteElement("NCF", hexahedron, 2)', 'jump(f, n)**2', 36 * 4 + 8 * 12],
    [
      'FiniteElement("RTCE", quadrilateral, 2)',
      '(jump(f)[0]*n[1]("+") - jump(f)[1]*n[0]("+"))**2',
      12 * 2 + 4 * 4,
    ],
    ['VectorElement("P", tetrahedron, 3)*FiniteElement("R", tetrahedron, 0)', 'jump(f)**2', 3 * 7 ** 3 + 1],
  ];
  const files = spaces.flatMap(([element, jump], k) =>
    generate(
      `Jump${k}.ufl`,
      `f = Coefficient(${element})\nn = FacetNormal(${/\w+(hedron|lateral)/.exec(element)[0]})\nM = ${jump}*dS(degree=3)`,
      NUMPY,
    ),
  );
  const script = `import importlib, itertools
from mesh import UnitMesh
random, result = np.random.default_rng(1), []
for k in range(${spaces.length}):
    form = importlib.import_module(f"Jump{k}").forms["M"]
    cell, d = form.cell, form.cell.dimension
    mesh = UnitMesh(cell, 2, d)
    numbers = random.permutation(len(mesh.points))
    points, cells = mesh.points[np.argsort(numbers)], numbers[mesh.cells]
    for row in cells:
        if cell.is_sorted: row.sort()
        else:
            turned = np.abs(cell.vertices[:, random.permutation(d)] - random.integers(2, size=d))
            row[:] = row[[cell.vertices.tolist().index(X) for X in turned.tolist()]]
    facets = cell.number_entities(cells, d - 1)
    pairs = np.array([np.argwhere(facets == f) for f in np.flatnonzero(np.bincount(facets.ravel()) == 2)])
    dofs, size = form.coefficients["f"].number_dofs(cells)
    pair, facet = pairs[..., 0], pairs[..., 1]
    jump = lambda f: form.kernel("interior facet")(points[cells[pair]], {"f": f[pair]}, facet, vertices=cells[pair]).sum()
    result.append([size, len(np.unique(dofs)), bool(jump(random.random(size)[dofs]) < 1e-20), bool(jump(random.random(dofs.shape)) > 1e-2)])`;
  expect(resultOf([...files, { name: 'mesh.py', text: MESH_MODULE }], script)).toEqual(
    spaces.map(([, , size]) => [size, size, true, true]),
  );
});

function runProject(fileName: string, source: string): string {
  const { prefix, forms, program } = compileAs(fileName, source, NUMPY);
  const unit = { prefix, source, forms, elements: program.loneElements };
  return runAmong(numpyProject(unit, fileName.split('.')[1], 15), `${python} solve.py`);
}

test('the project solves, and assembles the other forms', () => {
  const output = runProject(
    'mesh.form',
    `${POISSON.replace(', 1)', ', 2)').replace('v*f*dx', 'v*f*dx + v*FacetNormal("triangle")[0]*ds')}
n = FacetNormal("tetrahedron")
flux = dot(TestFunction(VectorElement("CG", "tetrahedron", 1)), n)*n[2]*ds
inner_edges = dot(n('+'), n('-'))*dS
sizes = MeshSize("interval")*dx
trilinear = v*u*BasisFunction(V)*dx
compile([a, L, flux, inner_edges, sizes, trilinear], "mesh")`,
  );
  // −u″ = 1 with u(0) = 0 and u′(1) = 1 gives 2x − x²/2.
  expect(output).toContain('1089 dofs, from 0 to 1.5\n');
  expect(output).toMatch(/flux has the shape \(375,\), sum 2 /);
  // Nine planes between the boxes, and six triangles of area √2/32 in each of the 64.
  expect(Number(/inner_edges = (.*)/.exec(output)[1])).toBeCloseTo(-9 - 12 * Math.SQRT2, 9);
  expect(output).toContain('sizes = 0.03125\n');
});

test('the project numbers the dofs of an element alone', () => {
  expect(runProject('P2.form', 'element = FiniteElement("CG", "interval", 2)')).toBe(
    '5 dofs, by cell:\n[[0 1 3]\n [1 2 4]]\n',
  );
});
