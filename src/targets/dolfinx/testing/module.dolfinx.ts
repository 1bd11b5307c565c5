import { expect, test } from 'vitest';
import { generate } from '../../testing/generate';
import laterHeader from './laterUfcx.h?raw';
import { runPython } from './runPython';
import script from './testModule.py?raw';

const SOURCES = {
  'Heat.ufl': `V = FiniteElement("P", triangle, 3)
u, v, f, κ = TrialFunction(V), TestFunction(V), Coefficient(V), Constant(triangle)
B = Constant(triangle, shape=(2, 3))
L = f*v*dx + κ*v*dx(2) + B[1, 0]*v*ds + f*v*ds(1) + f('+')*v('-')*dS + avg(v)*dS(1)
M = f*dx
P = FiniteElement("P", triangle, 1)
w = Coefficient(MixedElement([MixedElement([P, P]), VectorElement(P)]))
len = dot(w, as_vector((1, 10, 100, 1000)))*dx
forms = [L, M, len]`,
  'Points.ufl': `q = Coefficient(VectorElement("Quadrature", quadrilateral, 2))
M = q[1]*SpatialCoordinate(quadrilateral)[0]*dx`,
  'Cubic.ufl': 'M = 1*dx(Mesh(VectorElement("P", triangle, 3)))',
  'Corners.ufl': 'M = SpatialCoordinate(triangle)[0]*dP',
  'Old.form': 'M = 1/MeshSize("triangle")*dx',
};

test.each([1, 2])('the module passes its tests on %i processes', (processes) => {
  const generated = Object.entries(SOURCES).flatMap(([name, source]) =>
    generate(name, source, { language: 'dolfinx' }),
  );
  const files = Object.fromEntries(generated.map(({ name, text }) => [name, text]));
  const printed = runPython({ ...files, 'ufcx.h': laterHeader, 'tests.py': script }, 'tests.py', processes);
  expect(printed).toMatch(/^[1-9]\d* passed/m);
});
