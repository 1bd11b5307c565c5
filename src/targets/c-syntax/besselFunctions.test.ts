import { expect, test } from 'vitest';
import ROWS from '../../common/testing/bessel.json';
import { runAmong } from '../testing/toolchain';
import { compile, jit } from '../../library';
import { localBesselFunctions } from './besselFunctions';

const ORDERS = [...new Set(ROWS.map(([n]) => n))];
const SOURCE = `c = Constant(interval)
v = TestFunction(VectorElement("DG", interval, 0, ${4 * ORDERS.length}))
L = dot(v, as_vector([f(n, c) for n in [${ORDERS}] for f in (bessel_J, bessel_Y, bessel_I, bessel_K)]))*dx`;

function expectValues(tensors) {
  ROWS.forEach(([n, x, ...values], row) =>
    values.forEach((value, k) =>
      expect(Math.abs(tensors[row][4 * ORDERS.indexOf(n) + k] / value - 1), `${n}, ${x}, ${k}`).toBeLessThan(
        1e-12,
      ),
    ),
  );
}

const rowsOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' ').map(Number));

test("strict C99 gives SciPy's values", () => {
  const { files } = compile(SOURCE, 'B', { dialect: 'ufl', language: 'c' });
  const main = `#include <stdio.h>
#include "B.c"
int main(void) {
  const double points[] = {${ROWS.map(([, x]) => x)}}, cell[] = {0, 1};
  for (int row = 0; row < ${ROWS.length}; ++row) {
    double A[${4 * ORDERS.length}];
    const double* w = points + row;
    ${/void (\w+_otherwise)/.exec(files[0].text)[1]}(A, &w, cell);
    for (int k = 0; k < ${4 * ORDERS.length}; ++k) printf("%.17g ", A[k]);
    printf("\\n");
  }
  return 0;
}`;
  expectValues(
    rowsOf(
      runAmong(
        [...files, { name: 'main.c', text: main }],
        'gcc -std=c99 -Wall -Wextra -Wpedantic -Werror main.c -lm && ./a.out',
      ),
    ),
  );
});

test("the lambdas of C++11 give SciPy's values", () => {
  const body = ['besselI', 'besselK'].map((name) => ({
    kind: 'define',
    name,
    value: { kind: 'call', name, operands: [] },
  }));
  const main = `#include <cmath>
#include <cstdio>
int main() {
${localBesselFunctions({ body }, 'c++')
  .map(({ text }) => text)
  .join('\n')}
  const double rows[][2] = {${ROWS.map(([n, x]) => `{${n}, ${x}}`)}};
  for (const auto& r : rows) {
    for (int n : {${ORDERS}}) std::printf("%.17g %.17g %.17g %.17g ", jn(n, r[1]), yn(n, r[1]), bessel_i(n, r[1]), bessel_k(n, r[1]));
    std::printf("\\n");
  }
}`;
  expectValues(
    rowsOf(
      runAmong(
        [{ name: 'main.cpp', text: `#include <initializer_list>\n${main}` }],
        'g++ -std=c++11 -Wall -Werror main.cpp && ./a.out',
      ),
    ),
  );
});

test("WebAssembly gives SciPy's values", () => {
  const form = jit(SOURCE, { dialect: 'ufl' });
  expectValues(ROWS.map(([, x]) => form({ cell: [[0], [1]], coefficients: [[x]] })));
});
