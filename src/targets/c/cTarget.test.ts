import { expect, test } from 'vitest';
import { cellDimension } from '../../cells/polytope';
import { range } from '../../common/shape';
import { expectClose } from '../../compiler/testing/tensors';
import { jit } from '../../library';
import { neighbours, symmetriesOf } from '../../runtime/testing/cells';
import { generate, P1, STIFFNESS } from '../testing/generate';
import { braced, near, rowsOf, runAmong } from '../testing/toolchain';

const SOURCE = `${P1}a = inner(grad(u), grad(v))*dx + u*v*ds(2)
M = sqrt(Coefficient(V)('-'))*dS
`;

const SHOW = `#include <stdio.h>
static void show(const char* key, const double* A, int size) {
  printf("%s:", key);
  for (int i = 0; i < size; i++) printf(" %.17g", A[i]);
  puts("");
}
`;

const GCC = 'gcc -std=c99 -Wall -Wextra -Wpedantic -Werror';

const MAIN = `${SHOW}#include "Heat.h"
int main(void) {
  const double x[] = {0, 0, 1, 0, 0, 1}, below[] = {0, 0, 1, 0, 0, -1}, f[] = {4, 4, 4, 9, 9, 9}, *w[] = {f};
  double A[9];
  HeatBilinearForm_cell_integral_0(A, 0, x); show("cell", A, 9);
  HeatBilinearForm_exterior_facet_integral_1(A, 0, x, 2); show("empty", A, 9);
  HeatBilinearForm_exterior_facet_integral_2(A, 0, x, 2); show("facet", A, 9);
  HeatFunctional_interior_facet_integral_0(A, w, x, below, 2, 2); show("interior", A, 1);
  return 0;
}
`;

test('the kernels are strict C99, and right', () => {
  const files = [
    ...generate('Heat.ufl', SOURCE, { language: 'c', splitImplementation: true }),
    { name: 'main.c', text: MAIN },
  ];
  expect(rowsOf(runAmong(files, `${GCC} main.c Heat.c -lm && ./a.out`))).toEqual({
    cell: near(STIFFNESS),
    empty: Array(9).fill(0),
    facet: near([1 / 3, 1 / 6, 0, 1 / 6, 1 / 3, 0, 0, 0, 0]),
    interior: near([3]),
  });
});

test('kernels that take the numbers of the vertices agree with jit, however neighbours are numbered', () => {
  const samples = [
    [{ cell: 'hexahedron', degree: 1, geometricDimension: 3 }, '"Q", 2', ''],
    [{ cell: 'quadrilateral', degree: 2, geometricDimension: 2 }, '"Q", 2', ''],
    [
      { cell: 'triangle', degree: 2, geometricDimension: 3 },
      '"N1curl", 2',
      ' + inner(f, v)*dx + inner(f, v)*ds',
    ],
  ];
  const [files, calls, expected] = [[], [], {}];
  samples.forEach(([domain, element, more], s) => {
    const source = `V = FunctionSpace(Mesh(VectorElement("P", ${domain.cell}, ${domain.degree}, dim=${domain.geometricDimension})), ${element})
v, f = TestFunction(V), Coefficient(V)
L = inner(f('+') + 2*f('-'), jump(v))*dS(degree=3)${more}`;
    files.push(...generate(`S${s}.ufl`, source, { language: 'c' }));
    const form = jit(source, { dialect: 'ufl' });
    const size = form.elements[0].spaceDimension;
    const f = range(2 * size).map(Math.sin);
    symmetriesOf(domain).forEach((symmetry, k) => {
      const input = neighbours(domain, k % (cellDimension(domain.cell) + 1), symmetry);
      const { cell, facet, neighbour, vertexNumbers } = input;
      const own = { cell, vertexNumbers: vertexNumbers.slice(0, 1), coefficients: [f.slice(0, size)] };
      const call = (kind, parameters, tensor) => {
        expected[`${s} ${k} ${kind}`] = [...tensor];
        return `S${s}LinearForm_${kind}_integral_0(A, w, ${parameters}); show("${s} ${k} ${kind}", A, ${tensor.length});`;
      };
      calls.push(`{ const double x0[] = ${braced(cell.flat())}, x1[] = ${braced(neighbour.cell.flat())}, f[] = ${braced(f)}, *w[] = {f};
        const unsigned int v[2][8] = ${braced(vertexNumbers)};
        ${call('interior_facet', `x0, x1, ${facet}, ${neighbour.facet}, v[0], v[1]`, form({ ...input, coefficients: [f] }))}
        ${more && call('cell', 'x0, v[0]', form(own)) + call('exterior_facet', `x0, ${facet}, v[0]`, form({ ...own, facet }))} }`);
    });
  });
  const includes = files.map(({ name }) => `#include "${name}"\n`).join('');
  const main = {
    name: 'main.c',
    text: `${SHOW}${includes}int main(void) { double A[54];\n${calls.join('\n')}\nreturn 0; }\n`,
  };
  const rows = rowsOf(runAmong([...files, main], `${GCC} main.c -lm && ./a.out`));
  expect(Object.keys(rows)).toEqual(Object.keys(expected));
  for (const key in expected) expectClose(rows[key], expected[key]);
});

test('unless it is split, the output is one file that includes only math.h', () => {
  const files = generate('Heat.ufl', SOURCE, { language: 'c' });
  expect(files.map(({ name, text }) => [name, text.match(/#include.*/g)])).toEqual([
    ['Heat.c', ['#include <math.h>']],
  ]);
});

test('an element alone has no kernels, and is told so', () => {
  expect(() => generate('P.form', 'element = FiniteElement("CG", "triangle", 1)', { language: 'c' })).toThrow(
    /language `ufc`/,
  );
});
