import { expect, test } from 'vitest';
import { generate, POISSON } from '../testing/generate';
import { near, rowsOf, runAmong } from '../testing/toolchain';
import { functionNames } from './pythonModule';

const GCC = 'gcc -std=c99 -Wall -Wextra -Wpedantic -Werror';
const filesOf = (name, source) => generate(name, source, { language: 'dolfinx' });

/** Calls a kernel as DOLFINx does, on a tensor that holds ones. */
function called(files, kernel, size, { w = [0], c = [0], x, facets = [0], codes = [0] }) {
  const text = `#include "${files[0].name}"
#include <stdio.h>
int main(void) {
  double A[${size}] = {${Array(size).fill(1)}};
  const double w[] = {${w}}, c[] = {${c}}, x[] = {${x.flat()}};
  const int facets[] = {${facets}};
  const uint8_t codes[] = {${codes}};
  ${kernel}(A, w, c, x, facets, codes, 0);
  printf("A:");
  for (int i = 0; i < ${size}; i++) printf(" %.17g", A[i] - 1);
}`;
  return rowsOf(runAmong([...files, { name: 'main.c', text }], `${GCC} main.c -lm -o main && ./main`)).A;
}

const [O, X, Y, XY] = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [1, 1, 0],
];

test.each([
  ['VectorElement(P)', [1, 2, 1, 2, 1, 2]],
  ['MixedElement([P, P])', [1, 1, 1, 2, 2, 2]],
])('%s has the layout of DOLFINx, and its kernel adds to the tensor', (element, sixths) => {
  const source = `P = FiniteElement("P", triangle, 1)\nv = TestFunction(${element})\nL = dot(VectorConstant(triangle), v)*dx`;
  const A = called(filesOf('F.ufl', source), 'F_L_cell_integral_all', 6, { c: [1, 2], x: [O, X, Y] });
  expect(A).toEqual(near(sixths.map((sixth) => sixth / 6)));
});

test('on an interior facet, functions come for both cells, constants once, and the codes line the cells up', () => {
  const files = filesOf(
    'F.ufl',
    `f, g = Coefficient(FiniteElement("DG", triangle, 0)), Coefficient(FiniteElement("DG", triangle, 1))
b, k = VectorConstant(triangle), Constant(triangle)
M = b('-')[1]*k('-')*f('-')*g('+')*g('-')*dS`,
  );
  // g is x on both cells. The second runs along the diagonal the other way, and ∫ x² ds = √2/3.
  const inputs = {
    w: [9, 2, 0, 1, 0, 1, 0, 1],
    c: [9, 3, 5],
    x: [O, X, Y, XY, Y, X],
    facets: [0, 0],
    codes: [0, 1],
  };
  expect(called(files, 'F_M_interior_facet_integral_all', 1, inputs)).toEqual(near([10 * Math.SQRT2]));
});

test('the kernel computes the mesh size and the facet normal of a .form file', () => {
  const source = `h = MeshSize("triangle")
n = FacetNormal("triangle")
f = Function(FiniteElement("DG", "triangle", 0))
M = f/h*n[0]*ds`;
  const inputs = { w: [3], x: [O, X, Y], facets: [1] };
  expect(called(filesOf('F.form', source), 'F_M_exterior_facet_integral_0', 1, inputs)).toEqual(
    near([-3 / Math.SQRT2]),
  );
});

test.each([
  ['FiniteElement("BDFM", triangle, 2)', /family Brezzi-Douglas-Fortin-Marini/],
  ['FiniteElement("Argyris", triangle, 5)', /family Argyris/],
  ['FiniteElement("P", triangle, 1)*FiniteElement("Real", triangle, 0)', /family Real/],
  ['FiniteElement("HHJ", tetrahedron, 1)', /on tetrahedron cells/],
  ['RestrictedElement(FiniteElement("P", triangle, 3), "facet")', /restricted elements/],
  ['FiniteElement("Quadrature", triangle, 2)', /other points/],
  ['VectorElement(FiniteElement("RT", triangle, 1))', /only of scalar ones/],
])('%s is refused', (element, message) => {
  expect(() => filesOf('F.ufl', `f = Coefficient(${element})\nM = inner(f, f)*dx`)).toThrow(message);
});

test('a form keeps its name, unless Python or the module needs that', () => {
  expect(functionNames(['a', 'Ω', 'np', 'np_', 'len', '_form', 'forms[0]', 'class'])).toEqual([
    'a',
    'Ω',
    'np_',
    'np__',
    'len_',
    'Form_form',
    'forms_0_',
    'class_',
  ]);
});

test("the source and the file's name stay text", () => {
  const [c, python] = filesOf('a"b\'c\\.form', `# coding: utf-7 """ */ \u2028 raise ??/\n${POISSON}`);
  expect(runAmong([{ name: 'f.c', text: c.text }], `${GCC} -c f.c && echo built`)).toBe('built\n');
  const rows = python.text.split('\n');
  expect(rows.findIndex((row) => row.includes('coding:'))).toBeGreaterThan(1);
  expect(rows.filter((row) => row.includes('??/'))).toEqual([expect.stringMatching(/^#[ -~]*$/)]);
});
