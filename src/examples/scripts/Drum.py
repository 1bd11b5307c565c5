# The tones of a round drum: -Δu = ω²u, with u = 0 on the rim.
from fenics import *
from mshr import Circle, generate_mesh

mesh = generate_mesh(Circle(Point(0, 0), 1.0, 96), 12)
V = FunctionSpace(mesh, "Lagrange", 2)
rim = DirichletBC(V, 0.0, "on_boundary")

u, v = TrialFunction(V), TestFunction(V)
k = inner(grad(u), grad(v))*dx
m = u*v*dx
K, M = PETScMatrix(), PETScMatrix()
assemble(k, tensor=K)
assemble(m, tensor=M)

# With stiffness but no mass, the dofs on the rim have no finite frequency.
rim.apply(K)
rim.zero(M)

tones = 6
solver = SLEPcEigenSolver(K, M)
solver.parameters["spectrum"] = "target magnitude"
solver.parameters["spectral_transform"] = "shift-and-invert"
solver.parameters["spectral_shift"] = 0.0
solver.solve(tones)

mode = Function(V)
for n in range(tones):
    square, _, shape, _ = solver.get_eigenpair(n)
    mode.vector()[:] = shape
    mode.vector()[:] = shape.get_local()/norm(mode)
    print(f"tone {n + 1}: frequency {sqrt(square):.4f}")
    plot(mode, title=f"Tone {n + 1}")
