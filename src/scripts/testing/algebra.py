# Vectors, matrices, Newton's steps and eigenvalues.
from dolfin import *
import numpy as np

mesh = UnitSquareMesh(4, 4, "crossed")
V = FunctionSpace(mesh, "P", 1)
u, v = TrialFunction(V), TestFunction(V)
bc = DirichletBC(V, Expression("1/2 + 3/2*x[0] + a", a=Constant(0.5), degree=1), "on_boundary")
a, L = dot(grad(u), grad(v))*dx, v*dx
A, b = assemble_system(a, L, bc)
print("system:", A.norm("frobenius"), A.norm("linf"), b.norm("l1"), np.trace(A.array()))
M = assemble(u*v*dx)
print("algebra:", (2*A + M).norm("frobenius"), b.inner(M*b), (b - 2*(M*b)).sum())

for criterion in ("residual", "incremental"):
    for tolerance in (1e-1, 1e-2, 1e-4):
        w = Function(V)
        F = (1 + w**2)*dot(grad(w), grad(v))*dx - 30*v*dx
        solver = NonlinearVariationalSolver(NonlinearVariationalProblem(F, w, bc, derivative(F, w)))
        solver.parameters["newton_solver"]["convergence_criterion"] = criterion
        solver.parameters["newton_solver"]["relative_tolerance"] = tolerance
        print(criterion, tolerance, "gives:", solver.solve()[0], w(0.5, 0.5))

solver.parameters["newton_solver"]["maximum_iterations"] = 1
w.vector()[:] = 0
try:
    solver.solve()
except RuntimeError:
    print("one step:", w(0.5, 0.5))

K, B = PETScMatrix(), PETScMatrix()
assemble(a, tensor=K)
assemble(u*v*dx, tensor=B)
eigen = SLEPcEigenSolver(K, B)
eigen.parameters["problem_type"] = "gen_hermitian"
eigen.solve(1)
r, _, mode, _ = eigen.get_eigenpair(0)
print("largest:", r, mode.inner(B*mode))

fine = FunctionSpace(UnitSquareMesh(3, 5), "P", 2)
print("between meshes:", norm(interpolate(w, fine)), errornorm(w, interpolate(w, fine)))
