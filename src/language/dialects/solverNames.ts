// What people paste along with their forms from DOLFIN, DOLFINx and Firedrake, and what to write instead.

export const SOLVER_MODULES: ReadonlySet<string> = new Set(
  'dolfin dolfinx fenics firedrake mshr mpi4py petsc4py slepc4py dolfin_adjoint gmsh pyvista matplotlib'.split(
    ' ',
  ),
);

/** What those modules, and their parts, are called where they are used. */
export const SOLVER_PREFIXES: ReadonlySet<string> = new Set([
  ...SOLVER_MODULES,
  ...'fem mesh io PETSc df dl fd fe'.split(' '),
]);

export interface SolverHint {
  readonly advice: string;
  /** The quick fix: replace the name or the whole call. */
  readonly edit?: { readonly name: string } | { readonly call: string };
}

function all(names: string, hint: SolverHint): [string, SolverHint][] {
  return names.split(' ').map((name) => [name, hint]);
}

/** What to write for a solver's mesh of some cell, in a space of its own dimension unless another is given. */
export function mesh(cell: string, geometricDimension?: number): SolverHint {
  const replacement = geometricDimension ? `Mesh(Cell("${cell}", ${geometricDimension}))` : `Mesh(${cell})`;
  return {
    advice: `A form needs only the kind of cell: write \`${replacement}\`. The Solve panel has the meshes.`,
    edit: { call: replacement },
  };
}

export const RUN_AS_SCRIPT =
  'A script that imports its library and builds a mesh runs as it is, in the playground or with `ffc --run`.';

/** These have no quick fix: without their lines, a script would state another problem. */
function onlyInScripts(inFormFiles: string): SolverHint {
  return { advice: `${inFormFiles} ${RUN_AS_SCRIPT}` };
}

export const SOLVER_HINTS: ReadonlyMap<string, SolverHint> = new Map([
  ...all(
    'UnitIntervalMesh IntervalMesh UnitInterval PeriodicIntervalMesh create_unit_interval create_interval',
    mesh('interval'),
  ),
  ...all(
    'UnitSquareMesh RectangleMesh SquareMesh UnitSquare UnitDiscMesh UnitDiskMesh UnitCircle PeriodicUnitSquareMesh PeriodicRectangleMesh generate_mesh create_unit_square create_rectangle',
    mesh('triangle'),
  ),
  ...all(
    'UnitCubeMesh BoxMesh CubeMesh UnitCube UnitBallMesh create_unit_cube create_box',
    mesh('tetrahedron'),
  ),
  ...all('UnitQuadMesh', mesh('quadrilateral')),
  ...all('UnitHexMesh', mesh('hexahedron')),
  ...all('CircleManifoldMesh', mesh('interval', 2)),
  ...all(
    'IcosahedralSphereMesh UnitIcosahedralSphereMesh OctahedralSphereMesh UnitOctahedralSphereMesh',
    mesh('triangle', 3),
  ),
  ...all('CubedSphereMesh UnitCubedSphereMesh', mesh('quadrilateral', 3)),
  ...all(
    'solve LinearProblem NonlinearProblem NewtonSolver LinearVariationalProblem LinearVariationalSolver NonlinearVariationalProblem NonlinearVariationalSolver VariationalProblem KrylovSolver LUSolver',
    onlyInScripts('Name the bilinear form `a` and the linear form `L`, and the Solve panel solves a = L.'),
  ),
  ...all(
    'assemble assemble_system assemble_matrix assemble_vector assemble_scalar errornorm norm',
    onlyInScripts('Name the forms `a`, `L` and `M`, and the Solve panel assembles them.'),
  ),
  ...all(
    'DirichletBC dirichletbc locate_dofs_topological locate_dofs_geometrical locate_entities_boundary exterior_facet_indices create_connectivity near DOLFIN_EPS',
    onlyInScripts('Dirichlet conditions are no part of a form: set them in the Solve panel.'),
  ),
  ...all(
    'MeshFunction FacetFunction CellFunction CompiledSubDomain SubDomain meshtags locate_entities',
    onlyInScripts('Write `dx(1)` or `ds(1)` for a numbered part, and number the parts in the Solve panel.'),
  ),
  ...all(
    'plot interactive File XDMFFile VTKFile VTXWriter TimeSeries plt',
    onlyInScripts('The Solve panel plots and exports the solution.'),
  ),
  ...all(
    'parameters set_log_level info MPI',
    onlyInScripts('A quadrature degree is set on the measure: `dx(degree=4)`.'),
  ),
  ...all('assign vector rename', onlyInScripts('The values of a function are given in the Solve panel.')),
  ...all(
    'Expression UserExpression interpolate project',
    onlyInScripts(
      'Declare `f = Coefficient(V)` and give its values in the Solve panel, or write a formula in `x = SpatialCoordinate(mesh)`.',
    ),
  ),
  ...all('default_scalar_type ScalarType form', {
    advice: 'Write what is in its brackets, without it.',
    edit: { name: '' },
  }),
  ['default_real_type', { advice: 'Leave it out, or write `float`.', edit: { name: 'float' } }],
  ['Point', { advice: 'Write a vector, such as `as_vector((0, 1))`.' }],
  [
    'functionspace',
    { advice: 'Write `FunctionSpace`, with the same arguments.', edit: { name: 'FunctionSpace' } },
  ],
  ['function_space', { advice: 'Write `ufl_function_space()`.' }],
  ...all('split sub', { advice: 'Write `split(w)` for the parts of a function `w`.' }),
  ...all('fem io PETSc dolfinx dolfin fenics firedrake', {
    advice: 'Keep only the elements, the functions and the forms.',
  }),
]);
