# Choose the solution, work out the load that gives it, and measure how fast the error falls.
from fenics import *
import matplotlib.pyplot as plt

def error_on(n, degree):
    mesh = UnitSquareMesh(n, n)
    x, y = SpatialCoordinate(mesh)
    exact = sin(pi*x)*sin(pi*y)
    f = -div(grad(exact))

    V = FunctionSpace(mesh, "Lagrange", degree)
    u, v = TrialFunction(V), TestFunction(V)
    uh = Function(V)
    solve(inner(grad(u), grad(v))*dx == f*v*dx, uh, DirichletBC(V, 0.0, "on_boundary"))
    return sqrt(assemble((uh - exact)**2*dx(degree=2*degree + 4)))

sides = [4, 8, 16, 32]
print("degree   n   L2 error   rate")
for degree in [1, 2, 3]:
    errors = [error_on(n, degree) for n in sides]
    for n, coarse, fine in zip(sides[1:], errors, errors[1:]):
        print(f"{degree:6d} {n:3d}   {fine:.2e}   {ln(coarse/fine)/ln(2):.2f}")
    plt.loglog([1/n for n in sides], errors, "o-", label=f"$P_{degree}$")

plt.xlabel("$h$")
plt.ylabel("error in $L^2$")
plt.legend()
