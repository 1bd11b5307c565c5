# Integrands that are no polynomials, so that the numbers depend on the rule.
from fenics import *

square, cube = UnitSquareMesh(2, 3), UnitCubeMesh(1, 2, 1)
boxes = UnitSquareMesh.create(2, 2, CellType.Type.quadrilateral)

x = SpatialCoordinate(square)
u = interpolate(Expression("1 + x[0]*x[1]", degree=2), FunctionSpace(square, "P", 2))
left = MeshFunction("size_t", square, 2, 0)
CompiledSubDomain("x[0] < 0.6").mark(left, 1)
d = Measure("dx", domain=square, subdomain_data=left)
print("summed integrals:", assemble(sin(9*x[0])*dx + u**2*dx + exp(3*x[1])*ds))
print("above degree 6:", assemble(u**2*cos(20*u)*dx))
print("subdomains:", assemble(sin(9*x[0])*d + u**3*d(1)))
print("a choice:", assemble(conditional(lt(x[0], 0.3), u, 0)*dx + abs(x[1] - 0.4)*dx(degree=1)))
print("a derivative:", assemble(derivative(sqrt(0.01 + sin(5*u)**2)*dx, u, u)))

x = SpatialCoordinate(cube)
print("tetrahedra, 3:", assemble(sin(5*x[0] + 3*x[2])*dx))
print("tetrahedra, 5:", assemble(sin(5*x[0] + 3*x[2])*x[1]**2*dx))

x = SpatialCoordinate(boxes)
print("boxes:", assemble(sin(19*x[0])*dx))
