# The cells of grids and of refined meshes, told apart by an integral of their sizes.
from fenics import *
import numpy as np

def fingerprint(mesh):
    middles = [(cell.midpoint(), cell.volume()) for cell in cells(mesh)]
    return mesh.num_cells(), sum(size**2*np.exp(p.x() + 2*p.y()**2 + 3*p.z()*p.x()) for p, size in middles)

for diagonal in ("right/left", "left/right", "crossed"):
    print(diagonal + ":", *fingerprint(RectangleMesh(Point(1, 2), Point(0, 0.5), 3, 2, diagonal)))
print("first cells:", *UnitSquareMesh(2, 1, "left").cells()[:3].flatten(), *UnitCubeMesh(1, 1, 1).cells().flatten())

for name, mesh in [("line", UnitIntervalMesh(3)), ("square", UnitSquareMesh(3, 3)), ("strip", UnitSquareMesh(4, 2)), ("cube", UnitCubeMesh(2, 1, 3))]:
    print(name, "refined:", *fingerprint(refine(mesh)))
    for level in range(3):
        markers = MeshFunction("bool", mesh, mesh.topology().dim(), False)
        for cell in cells(mesh):
            markers[cell] = cell.midpoint().distance(Point(0.1, 0.2, 0.1)) < 0.4
        mesh = refine(mesh, markers)
    print(name, "refined locally:", *fingerprint(mesh))

mesh = UnitSquareMesh(3, 3)
u = interpolate(Expression("x[0]*x[1]", degree=2), FunctionSpace(mesh, "P", 1))
area = u*dx
before = assemble(area)
mesh.coordinates()[:, 0] *= 2
print("stretched:", before, assemble(area), mesh.hmax())
ALE.move(mesh, Expression(("0", "x[0]*x[1]"), degree=1))
print("moved:", assemble(area))
