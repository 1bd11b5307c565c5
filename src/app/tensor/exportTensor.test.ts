import katex from 'katex';
import { expect, test } from 'vitest';
import type { Axis } from '../../worker/tensor/protocol';
import { EXPORTERS } from './exportTensor';

const tensor = (shape: number[], values: number[]) => ({
  axes: shape.map((length) => ({ dofs: Array(length) }) as unknown as Axis),
  values: Float64Array.from(values),
});
const MATRIX = tensor([2, 3], [1, -0.5, 0, 1 / 3, Math.PI, 2e-9]);
const CUBE = tensor([2, 1, 3], [1, 2, 3, 4, 5, 6]);
const { NumPy, MATLAB, LaTeX, CSV } = EXPORTERS;

test('a matrix', () => {
  expect(NumPy(MATRIX, true)).toBe(`A = np.array([[1, -1/2, 0],
              [1/3, 3.14159265358979, 2e-9]], dtype=float)\n`);
  expect(MATLAB(MATRIX, false)).toBe('A = [1, -0.5, 0;\n     0.333333333333333, 3.14159265358979, 2e-9];\n');
  expect(LaTeX(MATRIX, true)).toContain(
    '1 & -\\tfrac{1}{2} & 0 \\\\\n  \\tfrac{1}{3} & 3.14159 & 2 \\times 10^{-9}\n',
  );
  expect(CSV(MATRIX, true)).toBe('1,-0.5,0\n0.333333333333333,3.14159265358979,2e-9\n');
});

test('a scalar and a vector', () => {
  expect(Object.values(EXPORTERS).map((write) => write(tensor([], [0.25]), true))).toEqual([
    'A = np.array(1/4, dtype=float)\n',
    'A = [1/4];\n',
    'A = \\tfrac{1}{4}\n',
    '0.25\n',
  ]);
  expect(NumPy(tensor([2], [1, 2]), true)).toBe('A = np.array([1, 2], dtype=float)\n');
  expect(MATLAB(tensor([2], [1, 2]), true)).toBe('A = [1;\n     2];\n');
});

test('three indices', () => {
  expect(NumPy(CUBE, true).replace(/\s/g, '')).toBe('A=np.array([[[1,2,3]],[[4,5,6]]],dtype=float)');
  expect(MATLAB(CUBE, true)).toContain("A = permute(reshape(A.', [3 1 2]), 3:-1:1);");
  expect(LaTeX(CUBE, true)).toMatch(/^A_\{0,:,:\} = [^A]*1 & 2 & 3[^A]*A_\{1,:,:\} = [^A]*4 & 5 & 6/);
});

test('the LaTeX typesets', () => {
  for (const each of [MATRIX, CUBE, tensor([2], [1, 2])])
    expect(katex.renderToString(LaTeX(each, true))).toContain('mtable');
});
