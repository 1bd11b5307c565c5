import { expect, test } from 'vitest';
import { generate, P1, STIFFNESS } from '../testing/generate';
import { near, rowsOf, runAmong } from '../testing/toolchain';

const SOURCE = `${P1}a = inner(grad(u), grad(v))*dx + u*v*ds(2)
M = sqrt(Coefficient(V)('-'))*dS
`;

const MAIN = `#include <stdio.h>
#include "Heat.h"
static void show(const char* key, const double* A, int size) {
  printf("%s:", key);
  for (int i = 0; i < size; i++) printf(" %.17g", A[i]);
  puts("");
}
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
  expect(
    rowsOf(runAmong(files, 'gcc -std=c99 -Wall -Wextra -Wpedantic -Werror main.c Heat.c -lm && ./a.out')),
  ).toEqual({
    cell: near(STIFFNESS),
    empty: Array(9).fill(0),
    facet: near([1 / 3, 1 / 6, 0, 1 / 6, 1 / 3, 0, 0, 0, 0]),
    interior: near([3]),
  });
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
