import { expect, test } from 'vitest';
import { plainDomain } from '../cells/domain';
import { quadratureRule } from '../cells/quadrature';
import { range } from '../common/shape';
import { dot } from '../common/vectors';
import { jit } from '../library';
import { mapAt } from '../runtime/cellGeometry';
import { bentCell } from '../runtime/testing/cells';
import { expectClose } from './testing/tensors';

const CELL = [
  [0.9, 0.1],
  [0.3, 1.2],
  [-0.2, -0.1],
];

test.each([
  ['Hermite', 3],
  ['Morley', 2],
  ['Argyris', 5],
])('the bending energy of a polynomial is exact in %s', (family, degree) => {
  // f = (x + 2y)²/2 has the Hessian [[1, 2], [2, 4]], whose square is 25, and the area of the cell is 0.665.
  const f = ([x, y]) => (x + 2 * y) ** 2 / 2;
  const head = `V = FiniteElement("${family}", triangle, ${degree})\nv, u, f = TestFunction(V), TrialFunction(V), Coefficient(V)\n`;
  for (const representation of ['tensor', 'quadrature']) {
    const [a, L] = [
      'a = inner(grad(grad(u)), grad(grad(v)))*dx',
      'L = inner(grad(grad(f)), grad(grad(v)))*dx',
    ].map((form) => jit(head + form, { dialect: 'ufl', representation }));
    const dofs = [...a.elements[0].evaluateDofs(f, CELL)];
    const matrix = [...a({ cell: CELL })];
    const action = dofs.map((_, i) => dot(matrix.slice(i * dofs.length, (i + 1) * dofs.length), dofs));
    expectClose([dot(action, dofs)], [25 * 0.665], 1e-10);
    expectClose([...L({ cell: CELL, coefficients: [dofs] })], action, 1e-10);
  }
});

test.each([
  ['RTCF', 'quadrilateral', 2],
  ['NCE', 'hexahedron', 2],
  ['Serendipity', 'hexahedron', 5],
])('a kernel orients the dofs of %s on a %s as the basis does', (family, name, degree) => {
  const source = `V = FiniteElement("${family}", ${name}, ${degree})\nL = inner(Coefficient(V), TestFunction(V))*dx(degree=3)`;
  const [form, domain] = [jit(source, { dialect: 'ufl' }), plainDomain(name)];
  const [cell, [element]] = [bentCell(domain), form.elements];
  const numbers = cell.map((_, k) => (5 * k + 7) % 11);
  const dofs = range(element.spaceDimension).map((k) => Math.sin(k * k));
  const { points, weights } = quadratureRule(name, 3);
  const expected = dofs.map(() => 0);
  points.forEach((point, q) => {
    const [map, size] = [mapAt(domain, point), element.valueShape[0] ?? 1];
    const all = [...element.evaluateBasis(map.position({ domain, nodes: cell }), cell, 0, numbers)];
    const basis = dofs.map((_, i) => all.slice(i * size, (i + 1) * size));
    const f = range(size).map((c) =>
      dot(
        dofs,
        basis.map((phi) => phi[c]),
      ),
    );
    basis.forEach(
      (phi, i) =>
        (expected[i] += weights[q] * Math.abs(map.jacobian({ domain, nodes: cell }).detJ) * dot(f, phi)),
    );
  });
  expectClose([...form({ cell, vertexNumbers: [numbers], coefficients: [dofs] })], expected, 1e-10);
});

test('a trace element has its mass on the facet alone', () => {
  const form = jit('V = FiniteElement("HDiv Trace", triangle, 0)\nL = Coefficient(V)*TestFunction(V)*ds', {
    dialect: 'ufl',
  });
  const cell = [
    [0, 0],
    [4, 0],
    [0, 3],
  ];
  expectClose(
    [0, 1, 2].flatMap((facet) => [...form({ cell, facet, coefficients: [[1, 10, 100]] })]),
    [5, 0, 0, 0, 30, 0, 0, 0, 400],
  );
});

test('a Real element has one dof on any mesh', () => {
  const { dofMaps } = jit(
    'W = FiniteElement("R", triangle, 0)*FiniteElement("P", triangle, 1)\nL = TestFunction(W)[0]*dx',
    { dialect: 'ufl' },
  );
  expect(dofMaps[0].globalDimension([9, 16, 8])).toBe(10);
  expect(dofMaps[0].tabulateDofs([9, 16, 8], [[2, 4, 7], [], [5]])).toEqual([0, 3, 5, 8]);
});
