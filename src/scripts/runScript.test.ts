import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import * as compiler from '../compiler/compileForm';
import * as sparse from '../solver/sparse/factorize';
import { numbersOf, run } from './testing/run';

vi.mock('../compiler/compileForm', { spy: true });
vi.mock('../solver/sparse/factorize', { spy: true });

const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 9));

const SQUARE = `from fenics import *
mesh = UnitSquareMesh(3, 3)
V = FunctionSpace(mesh, "P", 2)
u, v, uh = TrialFunction(V), TestFunction(V), Function(V)
`;

/** Its solution is 1 + x² + 2y², which the space holds. */
const POISSON = `${SQUARE}a = dot(grad(u), grad(v))*dx
solve(a == Constant(-6)*v*dx, uh, DirichletBC(V, Expression("1 + x[0]*x[0] + 2*x[1]*x[1]", degree=2), "on_boundary"))
`;

describe('problems with known answers', () => {
  test("Poisson's equation", () =>
    expect(numbersOf(`${POISSON}print(uh(0.3, 0.6), assemble(uh*dx))`)).toEqual(near(1.81, 2)));

  test('linear combinations are assigned, and constants have their present value', () => {
    const source = `${POISSON}w, c = Function(V), Constant(3)
c.assign(4)
w.assign(2*uh - uh/c)
print(w(0.3, 0.6), float(2*c**2))`;
    expect(numbersOf(source)).toEqual(near(1.75 * 1.81, 32));
  });

  test('a load on a marked vertex, and a class in the spelling of 2016', () => {
    const source = `from fenics import *
class Load(Expression):
    def __init__(self, size, **kwargs): self.size = size
    def eval(self, values, x): values[0] = self.size*x[0]
mesh = UnitIntervalMesh(4)
V = FunctionSpace(mesh, "P", 1)
u, v, uh = TrialFunction(V), TestFunction(V), Function(V)
marks = VertexFunction("size_t", mesh, 0)
CompiledSubDomain("near(x[0], 0.25)").mark(marks, 1)
solve(u.dx(0)*v.dx(0)*dx == Load(8, degree=1)*v*dP(1, subdomain_data=marks), uh, DirichletBC(V, 0, "on_boundary"))
print(uh(0.25))`;
    expect(numbersOf(source)).toEqual(near(2 * 0.25 * 0.75));
  });

  test("the side '+' is that of the higher marker, if the form has markers on its cells", () => {
    const source = `from fenics import *
mesh = UnitIntervalMesh(2)
marks = MeshFunction("size_t", mesh, 1, 0)
marks[1] = 1
normal = FacetNormal(mesh)("+")[0]*dS
print(assemble(normal), assemble(normal + Constant(0)*dx(domain=mesh, subdomain_data=marks)))`;
    expect(numbersOf(source)).toEqual(near(1, -1));
  });

  test('a condition projects an expression of UFL', () => {
    // The best straight line for x² on [0, 1] is x − 1/6.
    const source = `from fenics import *
mesh = UnitIntervalMesh(1)
V = FunctionSpace(mesh, "P", 1)
print(*DirichletBC(V, SpatialCoordinate(mesh)[0]**2, "on_boundary").get_boundary_values().values())`;
    expect(numbersOf(source)).toEqual(near(-1 / 6, 5 / 6));
  });

  test('a flux is given along the normal of each facet', () => {
    const source = `${SQUARE}class Outwards(UserExpression):
    def eval_cell(self, values, x, cell):
        n = Cell(mesh, cell.index).normal(cell.local_facet)
        values[0], values[1] = x[0]*n[0], x[0]*n[1]
    def value_shape(self): return (2,)
W = FunctionSpace(mesh, "BDM", 1)
flux = Function(W)
DirichletBC(W, Outwards(degree=1), "on_boundary").apply(flux.vector())
print(assemble(div(flux)*dx))`;
    expect(numbersOf(source)).toEqual(near(2));
  });

  test('in Firedrake `+=` changes a function, and so the forms that hold it', () => {
    const source = `from firedrake import *
u = Function(FunctionSpace(UnitIntervalMesh(2), "CG", 1)).assign(1)
total = u*dx
u += 2*u
print(assemble(total), assemble(replace(total, {u: u**2})))`;
    expect(numbersOf(source)).toEqual(near(3, 9));
  });

  test('a loop compiles and factorises once', () => {
    vi.clearAllMocks();
    const source = `${SQUARE}g = Expression("x[0]*x[0] + 2*t", t=0, degree=2)
uh.interpolate(g)
for step in range(1, 6):
    g.t = step/10
    solve((10*u*v + dot(grad(u), grad(v)))*dx == 10*uh*v*dx, uh, DirichletBC(V, g, "on_boundary"))
print(uh(0.5, 0.4))`;
    expect(numbersOf(source)).toEqual(near(1.25));
    expect(compiler.compileForm).toHaveBeenCalledTimes(2);
    expect(sparse.factorize).toHaveBeenCalledTimes(1);
  });

  test('a ring has the eigenvalues of its circulant matrices, in pairs', () => {
    const source = `from dolfin import *
class Ends(SubDomain):
    def inside(self, x, on_boundary): return near(x[0], 0)
    def map(self, x, y): y[0] = x[0] - 1
V = FunctionSpace(UnitIntervalMesh(100), "P", 1, constrained_domain=Ends())
u, v = TrialFunction(V), TestFunction(V)
solver = SLEPcEigenSolver(assemble(u.dx(0)*v.dx(0)*dx), assemble(u*v*dx))
solver.parameters["spectrum"] = "smallest magnitude"
solver.solve(5)
print(*[solver.get_eigenvalue(k)[0] for k in range(5)])`;
    const exact = [0, 1, 1, 2, 2]
      .map((k) => Math.cos((2 * Math.PI * k) / 100))
      .map((c) => (6e4 * (1 - c)) / (2 + c));
    expect(numbersOf(source)).toEqual(exact.map((value) => expect.closeTo(value, 6)));
  });

  test('a point source gives the kink of the Green function', () => {
    const source = `from fenics import *
V = FunctionSpace(UnitIntervalMesh(4), "P", 1)
u, v, uh = TrialFunction(V), TestFunction(V), Function(V)
A, b = assemble_system(u.dx(0)*v.dx(0)*dx, Constant(0)*v*dx, DirichletBC(V, 0, "on_boundary"))
PointSource(V, Point(0.4), 2).apply(b)
solve(A, uh.vector(), b)
print(uh(0.25), uh(0.75))`;
    expect(numbersOf(source)).toEqual(near(2 * 0.25 * 0.6, 2 * 0.4 * 0.25));
  });

  test('shapes with crossing and shared sides have their areas, and well-shaped cells', () => {
    const source = `from fenics import *
from mshr import *
shape = Rectangle(Point(0, 0), Point(2, 1)) + Rectangle(Point(1, 0), Point(3, 0.5)) - Circle(Point(0.5, 0.5), 0.05, 12)
shape.set_subdomain(1, Polygon([Point(1, 1), Point(1.5, 0.5), Point(2, 1), Point(1.5, 1.5)]))
mesh = generate_mesh(shape, 12)
d = Measure("dx", domain=mesh, subdomain_data=MeshFunction("size_t", mesh, 2, mesh.domains()))
print(assemble(1*d), assemble(1*d(1)), assemble(1*ds(mesh)), min(cell.volume()/cell.h()**2 for cell in cells(mesh)))`;
    const [area, part, perimeter, worst] = numbersOf(source);
    expect([area, part, perimeter]).toEqual(
      near(2.5 - 3 * 0.05 ** 2, 0.25, 8 + 1.2 * Math.sin(Math.PI / 12)),
    );
    // That of the flattest triangle with no angle under 20°.
    expect(worst).toBeGreaterThan(Math.tan(Math.PI / 9) / 4);
  });

  test('DOLFINx steps in time with matrices assembled by hand', () => {
    const source = `from mpi4py import MPI
from petsc4py import PETSc
import numpy as np, ufl
from dolfinx import fem, mesh
from dolfinx.fem.petsc import apply_lifting, assemble_matrix, assemble_vector, create_vector, set_bc
msh = mesh.create_unit_square(MPI.COMM_WORLD, 2, 3)
V = fem.functionspace(msh, ("Lagrange", 2, (2,)))
uh, g = fem.Function(V), fem.Function(V)
uh.interpolate(lambda x: (x[0]**2, x[1]))
bc = fem.dirichletbc(g, fem.locate_dofs_topological(V, 1, mesh.exterior_facet_indices(msh.topology)))
u, v = ufl.TrialFunction(V), ufl.TestFunction(V)
a, L = fem.form((ufl.dot(u, v) + ufl.inner(ufl.grad(u), ufl.grad(v)))*ufl.dx), fem.form(ufl.dot(uh, v)*ufl.dx)
A, b = assemble_matrix(a, bcs=[bc]), create_vector(L)
solver = PETSc.KSP().create(msh.comm)
solver.setOperators(A)
for t in (1, 2):
    g.interpolate(lambda x: (x[0]**2 + 2*t, x[1]))
    with b.localForm() as local:
        local.set(0)
    assemble_vector(b, L)
    apply_lifting(b, [a], [[bc]])
    set_bc(b, [bc])
    solver.solve(b, uh.x.petsc_vec)
x = V.tabulate_dof_coordinates()
print(np.abs(uh.x.array.reshape(-1, 2) - np.column_stack((x[:, 0]**2 + 4, x[:, 1]))).max())`;
    expect(numbersOf(source)).toEqual(near(0));
  });

  test("Firedrake numbers its sides, and Newton's method finds √(1 + 3x)", () => {
    const source = `from firedrake import *
mesh = RectangleMesh(4, 1, 1.0, 2.0, quadrilateral=True)
V = FunctionSpace(mesh, "CG", 1)
u, v = Function(V).assign(1), TestFunction(V)
solve(u*dot(grad(u), grad(v))*dx == 0, u, bcs=[DirichletBC(V, 1, 1), DirichletBC(V, 2, 2)], solver_parameters={"snes_rtol": 1e-13})
print(u.at(0.5, 1), assemble(u*ds(2)))`;
    expect(numbersOf(source)).toEqual(near(Math.sqrt(2.5), 4));
  });
});

describe('what a run gives', () => {
  test('its forms with their names and places, and what it solved for', () => {
    const { forms, plots } = run(POISSON);
    expect(forms.map(({ name, span }) => [name, POISSON.slice(span.start, span.end)])).toEqual([
      ['a', 'dot(grad(u), grad(v))*dx'],
      ['L', 'Constant(-6)*v*dx'],
    ]);
    expect(plots).toMatchObject([{ kind: 'field', name: 'uh' }]);
    expect(Math.max(...plots[0].field.values)).toBeCloseTo(4, 5);
  });

  test('a frame for each plot in a loop, and curves with their labels', () => {
    const { plots, files } = run(`${SQUARE}import matplotlib.pyplot as plt
for k in range(2):
    uh.vector()[:] = k
    plot(uh)
plt.figure()
plt.loglog([1, 2], [4, 1], "ro--", label="<error>")
plt.legend()
plt.savefig("out/rates.png")`);
    expect(structuredClone(plots)).toMatchObject([
      { id: 0 },
      { id: 1, span: plots[0].span },
      { id: 2, x: { isLogarithmic: true } },
    ]);
    expect(plots.slice(0, 2).map(({ field }) => field.values[0])).toEqual([0, 1]);
    expect(plots[2].curves).toEqual([
      {
        x: Float64Array.of(1, 2),
        y: Float64Array.of(4, 1),
        label: '<error>',
        color: 'r',
        marker: 'o',
        line: 'dashed',
      },
    ]);
    expect(files.get('out/rates.svg')).toContain('&#60;error&#62;');
  });

  test('a series of files, and one note however often a method is chosen', () => {
    const { files, notes } = run(`${SQUARE}out = File("a/u.pvd")
for t in (0.5, 1.5):
    out << (project(Constant(t), V, solver_type="cg"), t)`);
    expect([...files.keys()].sort()).toEqual(['a/u.pvd', 'a/u000000.vtu', 'a/u000001.vtu']);
    expect(files.get('a/u.pvd')).toContain('timestep="1.5" part="0" file="u000001.vtu"');
    expect(notes.map(({ code }) => code)).toEqual(['direct-solver-ran']);
  });

  test('the mesh of a file that was added', () => {
    const files = new Map([
      ['rod.msh', readFileSync(new URL('../solver/gmsh/fixtures/rod22.msh', import.meta.url))],
    ]);
    const [length, first, last] = numbersOf(
      'from fenics import *\nm = Mesh("rod.msh")\nprint(assemble(1*dx(m)), m.coordinates().min(), m.coordinates().max())',
      { files },
    );
    expect(length).toBeCloseTo(last - first, 12);
    expect(length).toBeGreaterThan(0);
  });
});

describe('what stops a run', () => {
  test.each([
    ['BoundaryMesh(mesh, "exterior")', 'undefined-name'],
    ['import scipy', 'unknown-module'],
    ['import firedrake', 'two-libraries'],
    ['Mesh("/etc/mesh.msh")', 'file-not-added'],
    ['File("../u.pvd")', 'file-outside-output'],
    ['File("/tmp/u.pvd")', 'file-outside-output'],
    ['assemble(Constant(1)*dx)', 'form-without-mesh'],
    ['assemble(uh*ds(1))', 'measure-without-markers'],
    ['assemble(v*dx(UnitSquareMesh(1, 1)))', 'form-on-two-meshes'],
    ['solve(dot(grad(u), grad(v))*dx == v*dx, uh)', 'singular-matrix'],
    ['solve((uh - 1)*v*dx == 0, uh, solver_parameters={"nonlinear_solver": "snes"})', 'not-in-scripts'],
    ['parameters["form_compiler"]["quadrature_degre"] = 2', 'not-in-scripts'],
    ['uh(2, 2)', 'point-outside-mesh'],
    ['uh.assign(uh*uh)', 'not-in-scripts'],
    ['DirichletBC(V, Constant((0, 0)), "on_boundary")', 'wrong-value'],
    ['UnitCubeMesh(1000, 1000, 1000)', 'problem-too-large'],
  ])('%s, at its line and after what came before', (line, code) => {
    expect(run(`${SQUARE}print(1)\n${line}\nprint(2)`)).toMatchObject({
      status: 'failed',
      error: { code },
      line: 6,
      printed: '1\n',
    });
  });

  test('what is not supported cannot be caught', () => {
    expect(run(`${SQUARE}try:\n    SubMesh(mesh)\nexcept:\n    pass`).status).toBe('failed');
  });

  test('a request to stop, which cannot be caught either', () => {
    let asked = 0;
    const source = 'while True:\n    try:\n        while True: pass\n    except: pass';
    expect(run(source, { shouldStop: () => ++asked > 3 }).status).toBe('stopped');
  });

  test.each([
    'kept = []\nwhile True: kept.append(Function(V))',
    'kept = [Function(V)*v*dx for k in range(10**6)]',
    'kept = {k: Function(V) for k in range(10**6)}',
    'import numpy\ndef f(kept):\n    while True: kept[len(kept)] = numpy.zeros(1000)\nf({})',
  ])('the budget of memory: %s', (lines) => {
    expect(run(SQUARE + lines, { memory: 4e6 }).error.code).toBe('out-of-memory');
  });

  test('no count of the passes of a loop', () => {
    expect(run('for k in range(11_000_000): pass').status).toBe('finished');
  });

  test('one operation on lists that share their items', () => {
    expect(run(`${SQUARE}t = 1\nfor k in range(50): t = (t, t)\nas_tensor(t)`).error.code).toBe(
      'operation-too-long',
    );
  });

  test('but not garbage', () => {
    expect(run(`${SQUARE}for k in range(5000): w = Function(V)`, { memory: 4e6 }).status).toBe('finished');
  });
});
