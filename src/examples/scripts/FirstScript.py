# A square membrane sags under its own weight: -Δu = 1, with u = 0 on the frame.
from fenics import *

mesh = UnitSquareMesh(16, 16)
V = FunctionSpace(mesh, "Lagrange", 2)
frame = DirichletBC(V, 0.0, "on_boundary")

u, v = TrialFunction(V), TestFunction(V)
f = Constant(1.0)
a = inner(grad(u), grad(v))*dx
L = f*v*dx

sag = Function(V)
solve(a == L, sag, frame)

print("unknowns:", V.dim())
print(f"sag at the centre: {sag(0.5, 0.5):.6f}")
plot(sag, title="The sag of the membrane")
