/** The determinant and the inverse of J, in any arithmetic, for cells and for curves and surfaces alike. */
import { range } from '../common/shape';
import type { Arithmetic, Jacobian } from './mapping';

/** Lets the caller keep a quantity under a name, such as `K` with the indices 0 and 1. */
export type Namer<T> = (
  name: 'cofactor' | 'cross' | 'cell_normal' | 'detJ' | 'inv_detJ' | 'K',
  value: T,
  indices: readonly number[],
) => T;

/** `J[i][a]` is ∂xᵢ/∂Xₐ. */
export function jacobianOf<T>(
  arithmetic: Arithmetic<T>,
  J: readonly (readonly T[])[],
  named: Namer<T> = (_, value) => value,
): Jacobian<T> {
  const [rows, columns] = [range(J.length), range(J[0].length)];
  const times = (a: T, b: T): T => arithmetic.multiply(a, b);
  const dot = (a: readonly T[], b: readonly T[]): T =>
    a.map((x, k) => times(x, b[k])).reduce((sum, x) => arithmetic.add(sum, x));
  const withDeterminant = (value: T): Pick<Jacobian<T>, 'J' | 'detJ' | 'inverseDetJ'> => {
    const detJ = named('detJ', value, []);
    return { J, detJ, inverseDetJ: named('inv_detJ', arithmetic.divide(arithmetic.one, detJ), []) };
  };
  const cofactorsOf = (square: readonly (readonly T[])[]): T[][] =>
    rows.map((i) =>
      columns.map((a) =>
        rows.length < 3
          ? cofactorOf(arithmetic, square, i, a)
          : named('cofactor', cofactorOf(arithmetic, square, i, a), [i, a]),
      ),
    );
  const inverse = (cofactors: readonly (readonly T[])[], inverseDetJ: T): T[][] =>
    columns.map((a) => rows.map((i) => named('K', times(cofactors[i][a], inverseDetJ), [a, i])));

  if (rows.length === columns.length) {
    const cofactors = cofactorsOf(J);
    const known = withDeterminant(dot(cofactors[0], J[0]));
    return { ...known, K: inverse(cofactors, known.inverseDetJ) };
  }
  if (columns.length === 1) {
    // A curve. With t the unit tangent, K = tᵀ/|J|. In the plane, its normal is t turned to the left.
    const known = withDeterminant(arithmetic.sqrt(dot(J.flat(), J.flat())));
    const tangent = J.map(([entry]) => times(entry, known.inverseDetJ));
    const normal = rows.length === 2 ? [arithmetic.negate(tangent[1]), tangent[0]] : undefined;
    const K = inverse(
      tangent.map((entry) => [entry]),
      known.inverseDetJ,
    );
    return { ...known, K, cellNormal: normal?.map((entry, i) => named('cell_normal', entry, [i])) };
  }
  // A surface. With the unit normal as a third column J becomes square, and K is the first two rows of its inverse.
  const cross = rows.map((i) => named('cross', cofactorOf(arithmetic, J, i, 2), [i]));
  const known = withDeterminant(arithmetic.sqrt(dot(cross, cross)));
  const cellNormal = cross.map((entry, i) => named('cell_normal', times(entry, known.inverseDetJ), [i]));
  return {
    ...known,
    cellNormal,
    K: inverse(cofactorsOf(J.map((row, i) => [...row, cellNormal[i]])), known.inverseDetJ),
  };
}

function cofactorOf<T>(
  arithmetic: Arithmetic<T>,
  matrix: readonly (readonly T[])[],
  i: number,
  a: number,
): T {
  if (matrix.length === 1) return arithmetic.one;
  if (matrix.length === 2) return i === a ? matrix[1 - i][1 - a] : arithmetic.negate(matrix[1 - i][1 - a]);
  const product = (m: number, n: number): T =>
    arithmetic.multiply(matrix[(i + 1) % 3][(a + m) % 3], matrix[(i + 2) % 3][(a + n) % 3]);
  return arithmetic.add(product(1, 2), arithmetic.negate(product(2, 1)));
}
