# Flow past a post in a channel. Each step moves the fluid, then makes it incompressible.
from fenics import *
from mshr import Circle, Rectangle, generate_mesh

channel = Rectangle(Point(0, 0), Point(3, 1)) - Circle(Point(0.8, 0.48), 0.15, 24)
mesh = generate_mesh(channel, 24)
V = VectorFunctionSpace(mesh, "Lagrange", 2)
Q = FunctionSpace(mesh, "Lagrange", 1)
dt, steps = 0.01, 200
tau, nu = Constant(dt), Constant(0.01)

inflow = Expression(("6*x[1]*(1 - x[1])", "0"), degree=2)
walls = [
    DirichletBC(V, Constant((0, 0)), "on_boundary && (x[0] < 2.999 || x[1] < 0.001 || x[1] > 0.999)"),
    DirichletBC(V, inflow, "near(x[0], 0)"),
]
outlet = DirichletBC(Q, 0.0, "near(x[0], 3)")

u, v = TrialFunction(V), TestFunction(V)
p, q = TrialFunction(Q), TestFunction(Q)
velocity, guess = Function(V), Function(V)
pressure, change = Function(Q), Function(Q)

# 1. Guess the velocity with the old pressure.
a1 = inner(u, v)/tau*dx + nu*inner(grad(u), grad(v))*dx
L1 = inner(velocity/tau - grad(velocity)*velocity - grad(pressure), v)*dx
# 2. Find the change of pressure that removes its divergence.
a2 = inner(grad(p), grad(q))*dx
L2 = -div(guess)/tau*q*dx
# 3. Correct it.
a3 = inner(u, v)*dx
L3 = inner(guess - tau*grad(change), v)*dx

for step in range(1, steps + 1):
    solve(a1 == L1, guess, walls)
    solve(a2 == L2, change, outlet)
    solve(a3 == L3, velocity, walls)
    pressure.vector().axpy(1.0, change.vector())
    if step % 5 == 0:
        plot(velocity, title=f"t = {step*dt:.2f}")
plot(pressure, title="The pressure at the end")

x, n = SpatialCoordinate(mesh), FacetNormal(mesh)
outflow = conditional(gt(x[0], 2.999), dot(velocity, n), 0)*ds
print(f"flow through the outlet: {assemble(outflow):.4f}")
