import type { KernelOptions } from '../../compiler/options';
import type { Dialect } from '../../diagnostics/diagnostic';

export interface SampleForm {
  name: string;
  dialect: Dialect;
  source: string;
  options?: Partial<KernelOptions>;
}

/** A weighted form over cells, exterior facets and interior facets. */
const overEveryKind = (name: string, element: string, options?: SampleForm['options']): SampleForm => ({
  name,
  dialect: 'ufl',
  options,
  source: `V = ${element}
u, v, f = TrialFunction(V), TestFunction(V), Coefficient(V)
a = ((inner(grad(u), grad(v)) + inner(u, f)*inner(v, f))*dx + inner(u, v)*ds
     + inner(jump(u), avg(v))*inner(f('+'), f('-'))*dS)`,
});

/** The same, with a term in the normal and the size of the cell, on a mesh with this coordinate element. */
function onMesh(name: string, geometry: string, space: string): SampleForm {
  const { source, ...sample } = overEveryKind(name, `FunctionSpace(mesh, ${space})`);
  const extra = 'inner(u, v)*FacetNormal(mesh)[0]**2*CellVolume(mesh)*ds';
  return { ...sample, source: `mesh = Mesh(VectorElement("P", ${geometry}))\n${source} + ${extra}` };
}

/** Kernels in which J varies or is not square, and which take orientations. */
export const FORMS_ON_OTHER_DOMAINS: SampleForm[] = [
  onMesh('Q on quadrilaterals', 'quadrilateral, 1', '"Q", 2'),
  onMesh('Lagrange on curved triangles', 'triangle, 2', '"P", 2'),
  onMesh('Raviart-Thomas on a surface', 'triangle, 1, dim=3', '"RT", 2'),
  onMesh('Lagrange on a curve', 'interval, 3, dim=2', '"P", 2'),
  {
    name: 'the interior facets of hexahedra',
    dialect: 'ufl',
    source: `V = FiniteElement("Q", hexahedron, 1)
u, v, n = TrialFunction(V), TestFunction(V), FacetNormal(hexahedron)
a = (jump(u)*jump(v) - dot(avg(grad(u)), jump(v, n)))*dS(degree=3)`,
  },
  {
    name: 'edge elements across the facets of hexahedra',
    dialect: 'ufl',
    source: `V = FiniteElement("NCE", hexahedron, 2)
L = inner(Coefficient(V)('+'), TestFunction(V)('-'))*dS(degree=2)`,
  },
  {
    name: 'the tensor representation on quadrilaterals',
    dialect: 'ufl',
    options: { representation: 'tensor' },
    source: `V = FiniteElement("Q", quadrilateral, 1)
a = TrialFunction(V)*TestFunction(V)*dx`,
  },
];

/** Every family with every kind of integral, then every arity, representation and kind of integrand and of domain. */
export const SAMPLE_FORMS: SampleForm[] = [
  overEveryKind('Lagrange on intervals', 'FiniteElement("Lagrange", interval, 3)'),
  overEveryKind('Lagrange', 'FiniteElement("Lagrange", tetrahedron, 2)'),
  overEveryKind('Discontinuous Lagrange', 'FiniteElement("DG", triangle, 2)'),
  overEveryKind('Crouzeix-Raviart', 'FiniteElement("CR", tetrahedron, 1)'),
  overEveryKind('Raviart-Thomas', 'FiniteElement("RT", tetrahedron, 1)', { representation: 'quadrature' }),
  overEveryKind('Brezzi-Douglas-Marini', 'FiniteElement("BDM", triangle, 2)'),
  overEveryKind('Brezzi-Douglas-Fortin-Marini', 'FiniteElement("BDFM", triangle, 2)'),
  overEveryKind('Nedelec', 'FiniteElement("N1curl", tetrahedron, 1)'),
  overEveryKind('Nedelec of the second kind', 'FiniteElement("N2curl", triangle, 1)', {
    representation: 'tensor',
  }),
  overEveryKind(
    'Bubble enrichment',
    'FiniteElement("P", triangle, 1) + FiniteElement("Bubble", triangle, 3)',
  ),
  overEveryKind('mixed', 'FiniteElement("RT", triangle, 1)*VectorElement("P", triangle, 1)'),
  {
    name: 'a quadrature element, nodal operators, and arities 0, 1 and 3',
    dialect: 'form',
    source: `V = FiniteElement("Lagrange", "triangle", 2)
t, u, v = BasisFunction(V), BasisFunction(V), BasisFunction(V)
f, g = Function(V), Function(QuadratureElement("triangle", 3))
a = t*u*v.dx(0)*dx
L = g*v*dx + sqrt(f)*v/f*ds(1)
M = f*f*dx`,
  },
  {
    name: 'the optimised tensor representation',
    dialect: 'form',
    options: { representation: 'tensor', optimize: true },
    source: `V = FiniteElement("Lagrange", "triangle", 3)
a = dot(grad(TestFunction(V)), grad(TrialFunction(V)))*dx`,
  },
  {
    name: 'a large tensor',
    dialect: 'form',
    source: `V = VectorElement("Lagrange", "tetrahedron", 3)
v, u, b = TestFunction(V), TrialFunction(V), Function(V)
a = (v[i]*b[j]*D(u[i], j) + div(v)*div(u))*dx`,
  },
  {
    name: 'geometry and functions',
    dialect: 'ufl',
    source: `V = FiniteElement("P", triangle, 1)
v, f = TestFunction(V), Coefficient(V)
x, n = SpatialCoordinate(triangle), FacetNormal(triangle)
L = (conditional(f > 0, ln(f) + f**1.5, sqrt(-f)) + sin(9*x[0])*exp(x[1]) + atan(f)*Circumradius(triangle))*v*dx(degree=4) \\
    + dot(n, grad(v))/CellDiameter(triangle)*ds`,
  },
  {
    name: 'the tangent of a hyperelastic energy',
    dialect: 'ufl',
    source: `V = VectorElement("P", triangle, 2)
u = Coefficient(V)
F = Identity(2) + 0.1*grad(u)
energy = (tr(F.T*F) - 2*ln(det(F)) + 5*ln(det(F))**2)*dx(degree=4)
a = derivative(derivative(energy, u, TestFunction(V)), u, TrialFunction(V))`,
  },
  ...FORMS_ON_OTHER_DOMAINS,
];

/** The Jacobian of a reaction in which each of so many fields acts on every other. */
export const manyFields = (count: number): Omit<SampleForm, 'name'> => ({
  dialect: 'ufl',
  source: `W = MixedElement(${count}*[FiniteElement("P", interval, 1)])
u, v = Coefficient(W), TestFunction(W)
F = sum(u[k]*v[k]*sum((1 + k + 0.01*m)*u[m]**2 for m in range(${count})) for k in range(${count}))*dx(degree=2)
a = derivative(F, u, TrialFunction(W))`,
  options: { representation: 'quadrature' },
});
