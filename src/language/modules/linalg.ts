import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { addScaled, identityMatrix, type Matrix, solve } from '../../elements/matrix';
import { defineAll, type Given } from '../python/builtin';
import { toFloat } from '../python/numbers';
import { Module } from '../python/module';
import type { Value } from '../python/protocol';
import { isNumeric } from '../python/value';
import { readAxis, toValue, toView } from './arrays/ndArray';
import { reduced } from './arrays/operations';
import { entriesOf, packed, refuseShapes, type Shape, type View } from './arrays/view';

/** Dense algebra on small arrays of numbers. */
export const LINALG = new Module(
  'numpy.linalg',
  new Map(
    defineAll({
      'norm(x, ord=None, axis=None)': norm,
      'det(a)': (given) => determinant(squareMatrix(given)),
      'inv(a)': (given) => {
        const A = squareMatrix(given);
        return solution(A, identityMatrix(A.length), [A.length, A.length]);
      },
      'solve(a, b)': (given) => {
        const [A, b] = [squareMatrix(given), toView(given.context, given.value('b'))];
        if (b.shape[0] !== A.length || b.shape.length > 2) refuseShapes([A.length, A.length], b.shape);
        given.context.spend((A.length ** 2 * (b.shape[1] ?? 1)) / OPERATIONS_PER_STEP);
        return solution(A, rowsOf(given, 'b', b), b.shape);
      },
    }),
  ),
);

const OPERATIONS_PER_STEP = 16;

function floatsOf(given: Given, name: string, entries: readonly Value[]): number[] {
  return entries.map((entry) => (isNumeric(entry) ? toFloat(entry) : given.refuse(name, 'numbers')));
}

function rowsOf(given: Given, name: string, view: View): Matrix {
  const entries = Float64Array.from(floatsOf(given, name, entriesOf(given.context, view)));
  const [height, width = 1] = view.shape;
  return Array.from({ length: height }, (_, row) => entries.subarray(row * width, (row + 1) * width));
}

function squareMatrix(given: Given): Matrix {
  const view = toView(given.context, given.value('a'));
  const { shape } = view;
  if (shape.length !== 2 || shape[0] !== shape[1]) given.refuse('a', 'a square matrix');
  given.context.spend(shape[0] ** 3 / OPERATIONS_PER_STEP);
  return rowsOf(given, 'a', view);
}

function solution(A: Matrix, B: Matrix, shape: Shape): Value {
  const entries = solve(A, B).flatMap((row) => [...row]);
  if (!entries.every(Number.isFinite)) fail(wrongValue('The matrix is singular'));
  return toValue(packed('float64', shape, entries));
}

/** The product of the pivots of Gaussian elimination, with a sign for each exchange of rows. */
function determinant(A: Matrix): number {
  let product = 1;
  for (let k = 0; k < A.length; k++) {
    let pivot = k;
    for (let i = k + 1; i < A.length; i++) if (Math.abs(A[i][k]) > Math.abs(A[pivot][k])) pivot = i;
    [A[k], A[pivot]] = [A[pivot], A[k]];
    if (A[k][k] === 0) return 0;
    product *= pivot === k ? A[k][k] : -A[k][k];
    for (let i = k + 1; i < A.length; i++) addScaled(A[i], -A[i][k] / A[k][k], A[k]);
  }
  return product;
}

/** The p-norm of vectors, or the Frobenius norm of a whole matrix. */
function norm(given: Given): Value {
  const view = toView(given.context, given.value('x'));
  const axis = readAxis(given, view);
  const isMatrix = axis === undefined && view.shape.length > 1;
  const isDefault = !given.has('ord') || (isMatrix && given.value('ord') === 'fro');
  if (isMatrix && !isDefault) given.refuse('ord', '`"fro"`, with a matrix,');
  const p = isDefault ? 2 : given.number('ord');
  if (!(p > 0)) given.refuse('ord', 'a positive number');
  return toValue(
    reduced(given.context, 'float64', view, axis, (entries) => {
      const sizes = floatsOf(given, 'x', entries).map(Math.abs);
      if (p === Infinity) return sizes.reduce((a, b) => Math.max(a, b), 0);
      const sum = sizes.reduce((total, size) => total + size ** p, 0);
      return p === 2 ? Math.sqrt(sum) : sum ** (1 / p);
    }),
  );
}
