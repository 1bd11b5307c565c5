# -Δu = 1 on an L. The gradient is infinite at the inner corner, and the mesh finds that out.
from fenics import *
from mshr import Polygon, generate_mesh
import matplotlib.pyplot as plt

corners = [(0, 0), (1, 0), (1, 1), (-1, 1), (-1, -1), (0, -1)]
mesh = generate_mesh(Polygon([Point(x, y) for x, y in corners]), 3)
exact_energy = 0.2140758036  # The integral of |grad u|², which is also that of u
sizes, errors = [], []

while True:
    V = FunctionSpace(mesh, "Lagrange", 1)
    u, v = TrialFunction(V), TestFunction(V)
    uh = Function(V)
    solve(inner(grad(u), grad(v))*dx == v*dx, uh, DirichletBC(V, 0.0, "on_boundary"))

    # By Galerkin orthogonality, the energy that is missing is that of the error.
    sizes.append(V.dim())
    errors.append(sqrt(exact_energy - assemble(uh*dx)))
    print(f"{sizes[-1]:5d} unknowns: error {errors[-1]:.5f}")
    plot(mesh, title=f"{mesh.num_cells()} cells")
    if V.dim() > 1000:
        break

    # The residual of each cell, and the jumps of the flux across its edges.
    W = FunctionSpace(mesh, "DG", 0)
    w, h, n = TestFunction(W), CellDiameter(mesh), FacetNormal(mesh)
    eta = assemble(h**2*w*dx + avg(h)*jump(grad(uh), n)**2*avg(w)*dS).get_local()
    threshold = sorted(eta)[int(0.8*len(eta))]
    marked = MeshFunction("bool", mesh, 2, False)
    for cell in cells(mesh):
        marked[cell] = bool(eta[W.dofmap().cell_dofs(cell.index())[0]] >= threshold)
    mesh = refine(mesh, marked)

plt.figure()
plot(uh, title="The solution")
plt.figure()
plt.loglog(sizes, errors, "o-", label="adaptive")
plt.loglog(sizes, [errors[-1]*sqrt(sizes[-1]/N) for N in sizes], "k--", label="$N^{-1/2}$")
plt.xlabel("unknowns $N$")
plt.ylabel("error in the energy norm")
plt.legend()
