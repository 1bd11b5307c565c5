import type { DifferentialKind, MatrixKind, ProductKind } from '../expr';
import { type Shape, tabulate } from '../shape';
import type { Algebra, Formula } from './algebra';
import type { Calculus } from './calculus';

/** The components of a tensor, in row-major order. */
export type Components = readonly Formula[];

/** A product of a and b. For `contract`, `length` is that of the axes that are summed. */
export function productOf(
  algebra: Algebra,
  kind: ProductKind,
  a: Components,
  b: Components,
  length: number,
): Components {
  const times = (i: number, j: number): Formula => algebra.multiply(a[i], b[j]);
  switch (kind) {
    case 'multiply':
    case 'outer':
      return tabulate(a.length * b.length, (k) => times(Math.floor(k / b.length), k % b.length));
    case 'elem_mult':
      return a.map((_, k) => times(k, k));
    case 'inner':
      return [algebra.sum(a.map((_, k) => times(k, k)))];
    case 'cross':
      return tabulate(3, (k) =>
        algebra.subtract(times((k + 1) % 3, (k + 2) % 3), times((k + 2) % 3, (k + 1) % 3)),
      );
    case 'contract':
      return matrixOf(a.length / length, b.length / length, (i, j) =>
        algebra.sum(tabulate(length, (k) => times(i * length + k, (k * b.length) / length + j))),
      );
  }
}

/** An operator on a matrix of some shape, of whose result `rank` is the rank. */
export function matrixFunction(
  algebra: Algebra,
  kind: MatrixKind,
  a: Components,
  shape: Shape,
  rank: number,
): Components {
  const [rows = 1, columns = 1] = shape;
  const at = (i: number, j: number): Formula => a[i * columns + j];
  const each = (entry: (i: number, j: number) => Formula): Components => matrixOf(rows, columns, entry);
  const axes = tabulate(rows, (k) => k);
  const trace = (): Formula => algebra.sum(axes.map((k) => at(k, k)));
  const skew = (i: number, j: number): Formula => algebra.scale(0.5, algebra.subtract(at(i, j), at(j, i)));
  // The signed minor without row i and column j of a submatrix, and its expansion along the first row.
  const cofactor = (i: number, j: number, ofRows = axes, ofColumns = axes): Formula =>
    algebra.scale((i + j) % 2 ? -1 : 1, determinant(ofRows.toSpliced(i, 1), ofColumns.toSpliced(j, 1)));
  const determinant = (ofRows = axes, ofColumns = axes): Formula =>
    ofRows.length === 0
      ? algebra.one
      : algebra.sum(
          ofColumns.map((column, j) =>
            algebra.multiply(at(ofRows[0], column), cofactor(0, j, ofRows, ofColumns)),
          ),
        );
  switch (kind) {
    case 'transpose':
      return matrixOf(columns, rows, (i, j) => at(j, i));
    case 'tr':
      return [trace()];
    case 'det':
      return [determinant()];
    case 'cofac':
      return each((i, j) => cofactor(i, j));
    case 'inv': {
      const reciprocal = algebra.divide(algebra.one, determinant());
      return each((i, j) => algebra.multiply(cofactor(j, i), reciprocal));
    }
    case 'dev': {
      const mean = algebra.divide(trace(), algebra.number(rows));
      return each((i, j) => (i === j ? algebra.subtract(at(i, j), mean) : at(i, j)));
    }
    case 'sym':
      return each((i, j) => algebra.scale(0.5, algebra.add(at(i, j), at(j, i))));
    case 'skew':
      return rank === 0 ? [skew(1, 0)] : each(skew);
    case 'perp':
      return [algebra.negate(a[1]), a[0]];
  }
}

/** `size` is the number of components of the result. */
export function differential(
  algebra: Algebra,
  calculus: Calculus,
  kind: DifferentialKind,
  a: Components,
  size: number,
): Components {
  const d = algebra.dimension;
  const partial = (component: number, axis: number): Formula => calculus.partial(a[component], axis);
  const rotation = (i: number, j: number): Formula => algebra.subtract(partial(j, i), partial(i, j));
  switch (kind) {
    case 'grad':
      return matrixOf(a.length, d, partial);
    case 'nabla_grad':
      return matrixOf(d, a.length, (axis, component) => partial(component, axis));
    case 'div':
    case 'nabla_div': {
      const length = a.length / size;
      const at = (i: number, k: number): number => (kind === 'div' ? i * length + k : k * size + i);
      return tabulate(size, (i) => algebra.sum(tabulate(length, (k) => partial(at(i, k), k))));
    }
    case 'curl_t':
      return [algebra.zero, algebra.zero, rotation(0, 1)];
    case 'curl':
      if (a.length === 1) return [partial(0, 1), algebra.negate(partial(0, 0))];
      return a.length === 2 ? [rotation(0, 1)] : [rotation(1, 2), rotation(2, 0), rotation(0, 1)];
  }
}

export function matrixOf(
  rows: number,
  columns: number,
  entry: (i: number, j: number) => Formula,
): Components {
  return tabulate(rows * columns, (k) => entry(Math.floor(k / columns), k % columns));
}
