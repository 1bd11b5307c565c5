# A hump of water spreads in a square tank: u_tt = Δu, with walls that reflect.
from fenics import *

mesh = UnitSquareMesh(48, 48)
V = FunctionSpace(mesh, "Lagrange", 1)
dt, steps = 0.01, 120

# Each step needs the two before it. They start equal, so the water is at rest.
hump = Expression("exp(-60*(pow(x[0] - 0.4, 2) + pow(x[1] - 0.45, 2)))", degree=2)
before, now = interpolate(hump, V), interpolate(hump, V)

u, v = TrialFunction(V), TestFunction(V)
tau = Constant(dt)
F = (u - 2*now + before)/tau**2*v*dx + inner(grad(u + 2*now + before), grad(v))/4*dx
a, L = lhs(F), rhs(F)
E = ((now - before)/tau)**2/2*dx + inner(grad(now + before), grad(now + before))/8*dx

height = Function(V)
for step in range(1, steps + 1):
    solve(a == L, height)
    before.assign(now)
    now.assign(height)
    if step % 2 == 0:
        plot(height, title=f"t = {step*dt:.2f}")
    if step % 40 == 0:
        print(f"t = {step*dt:.2f}: energy {assemble(E):.10f}")
