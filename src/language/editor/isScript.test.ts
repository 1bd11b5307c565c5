import { expect, test } from 'vitest';
import { isScript } from './isScript';

test.each([
  'from fenics import *\nmesh = UnitSquareMesh(8, 8)',
  '\ufeff    from dolfin import *\r\n    mesh = UnitSquareMesh.create(8, 8, kind)',
  'import numpy as np, dolfin as df\nmesh = df.Mesh("plate.msh")',
  'import math; import firedrake as fd\nmesh = fd.Mesh(path)',
  'from\u00a0fenics import *\nfrom mshr import *\nmesh = generate_mesh(shape, 16)',
  'import ufl\nfrom dolfinx.mesh import create_unit_square\nmsh = create_unit_square(comm, 2, 2)',
  'from dolfinx.io import gmshio\nmsh, *tags = gmshio.read_from_msh("a.msh", comm)',
])('a script: %j', (source) => expect(isScript(source)).toBe(true));

test.each([
  'from ufl import *\nmesh = Mesh(e) # for dolfinx',
  'from dolfin import *\nV = FiniteElement("P", triangle, 1)',
  'import dolfinx, ufl\nmesh = ufl.Mesh(basix.ufl.element("P", "triangle", 1, shape=(2,)))',
  '"""Use it so:\nfrom dolfin import *\nmesh = UnitSquareMesh(8, 8)\n"""\nmesh = Mesh(triangle)',
  '# from fenics import *\nmesh = UnitSquareMesh(8, 8)',
  'from fenics import *\n# mesh = UnitSquareMesh(8, 8)',
])('a form file: %j', (source) => expect(isScript(source)).toBe(false));
