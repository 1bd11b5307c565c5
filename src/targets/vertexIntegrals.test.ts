import { expect, test } from 'vitest';
import { findPython } from '../../scripts/support/python.js';
import { jit } from '../library';
import { held, solveSource } from '../solver/testing/solveSource';
import { numpyProject } from './numpy/project/numpyProject';
import { compileAs, generate } from './testing/generate';
import { gxx, runAmong } from './testing/toolchain';

const loadOn = (cell, family, degree) => `V = FiniteElement("${family}", ${cell}, ${degree})
v, x = TestFunction(V), SpatialCoordinate(${cell})
L = (1 + x[0] + 2*x[1])*v*dP`;

// prettier-ignore
const CELLS = {
  triangle: [[1, 0], [3, 1], [0, 2]],
  hexahedron: [[0, 0, 0], [2, 0, 0], [2.5, 2, 0], [0, 1.5, 0], [0, 0, 1], [1.5, 0, 1], [2, 2, 1], [0, 2, 1.5]],
};

test.each([
  ['triangle', 'Lagrange', 2],
  ['triangle', 'Morley', 2],
  ['hexahedron', 'Q', 2],
])('on a %s, `dP` loads only the dof of %s at that vertex', (name, family, degree) => {
  const cell = CELLS[name];
  for (const representation of name === 'triangle' ? ['tensor', 'quadrature'] : ['auto']) {
    const form = jit(loadOn(name, family, degree), { dialect: 'ufl', representation });
    expect(form.integralCounts.vertex).toBe(1);
    cell.forEach(([x, y], vertex) =>
      form({ cell, vertex }).forEach((entry, dof) =>
        expect(entry).toBeCloseTo(dof === vertex ? 1 + x + 2 * y : 0, 12),
      ),
    );
    expect(() => form({ cell, vertex: cell.length })).toThrow('no vertex');
  }
});

test.each([
  'v.dx(0)',
  'Coefficient(FiniteElement("DG", triangle, 1))*v',
  'CellVolume(triangle)*v',
  'cell_avg(x[0])*v',
])('%s has no single value at a vertex', (integrand) => {
  const source = `${loadOn('triangle', 'Lagrange', 1)} + ${integrand}*dP`;
  expect(() => generate('Load.ufl', source)).toThrow('no single value');
});

test('C and C++ give the value at a vertex, and C++ warns that UFC has no such integral', () => {
  const source = loadOn('triangle', 'Lagrange', 1);
  const { files, warnings } = compileAs('Load.ufl', source);
  expect(warnings.map(({ code }) => code)).toEqual(['vertices-beyond-ufc']);
  const main = `#include <cstdio>
#include <math.h>
#include "Load.h"
namespace c {
#include "Load.c"
}
int main() {
  double A[3], B[3], x[] = {1, 0, 3, 1, 0, 2}, *rows[] = {x, x + 2, x + 4};
  ufc::cell cell;
  cell.coordinates = rows;
  LoadLinearForm().create_vertex_integral(0)->tabulate_tensor(A, nullptr, cell, 1);
  c::LoadLinearForm_vertex_integral_0(B, nullptr, x, 2);
  std::printf("%g %g %g %g %g %g", A[0], A[1], A[2], B[0], B[1], B[2]);
}`;
  const all = [
    ...files,
    ...generate('Load.ufl', source, { language: 'c' }),
    { name: 'main.cpp', text: main },
  ];
  expect(runAmong(all, `${gxx()} main.cpp && ./a.out`)).toBe('0 6 0 0 0 5');
  expect(() => generate('Load.ufl', source, { language: 'dolfin' })).toThrow('cannot assemble `dP`');
});

test('the NumPy project visits each vertex once', () => {
  const source = 'M = (1 + SpatialCoordinate(quadrilateral)[0])*dP';
  const { forms } = compileAs('Sum.ufl', source, { language: 'numpy' });
  const files = numpyProject({ prefix: 'Sum', source, forms, elements: [] }, 'ufl', 15);
  const script = `import Sum, mesh
grid = mesh.UnitMesh(Sum.quadrilateral, 2, 2)
cell, vertex = grid.pieces["vertex"]
print(Sum.M_vertex_integral(grid.x[cell], {}, vertex).sum())`;
  const printed = runAmong([...files, { name: 'check.py', text: script }], `${findPython()} -B check.py`);
  expect(Number(printed)).toBeCloseTo(9 * 1.5, 12);
});

test('a point load on a string gives the Green’s function', async () => {
  const source = `V = FiniteElement("Lagrange", interval, 2)
u, v, x = TrialFunction(V), TestFunction(V), SpatialCoordinate(interval)
a = u.dx(0)*v.dx(0)*dx
L = conditional(lt(abs(x[0] - 0.25), 1e-9), 1, 0)*v*dP`;
  const { distanceFrom } = await solveSource(source, {
    dialect: 'ufl',
    mesh: { shape: 'interval', resolution: 8 },
    dirichlet: [held('0')],
  });
  expect(distanceFrom('min(0.75*x, 0.25*(1 - x))')).toBeLessThan(1e-13);
});
