import { EigenvalueDecomposition, Matrix, SingularValueDecomposition } from 'ml-matrix';
import { largestEntry } from '../../runtime/tensorDifference';
import type { Eigenvalue, MatrixFacts } from './protocol';

/** Larger matrices would not be decomposed while a vertex is dragged. */
const LARGEST_DECOMPOSED = 64;
/** Less than this part of the largest entry is rounding. */
const ROUNDING = 1e-12;

export function matrixFacts(values: Float64Array, n: number): MatrixFacts {
  const scale = largestEntry(values) || 1;
  const mirrors = (sign: number): boolean =>
    values.every(
      (entry, k) => Math.abs(entry - sign * values[(k % n) * n + Math.floor(k / n)]) <= ROUNDING * scale,
    );
  const symmetry = mirrors(1) ? 'symmetric' : mirrors(-1) ? 'skew-symmetric' : 'not symmetric';
  if (n > LARGEST_DECOMPOSED) return { symmetry };

  const matrix = Matrix.from1DArray(n, n, [...values]).div(scale);
  const found = deflatedEigenvalues(matrix, symmetry === 'symmetric');
  const rescaled = (part: number): number => (Math.abs(part) > ROUNDING ? scale * part : 0);
  const eigenvalues = [...found, ...Array<Eigenvalue>(n - found.length).fill({ real: 0, imaginary: 0 })]
    .map(({ real, imaginary }) => ({ real: rescaled(real), imaginary: rescaled(imaginary) }))
    .sort((a, b) => a.real - b.real || a.imaginary - b.imaginary);
  return { symmetry, spectrum: { rank: rowSpace(matrix).columns, eigenvalues } };
}

/**
 * All eigenvalues but some zeros: unless the matrix is symmetric, its kernel is divided out until there is none.
 * Otherwise rounding would split a zero with a Jordan block of size k into values of size ε^(1/k).
 */
function deflatedEigenvalues(matrix: Matrix, assumeSymmetric: boolean): Eigenvalue[] {
  const basis = assumeSymmetric ? undefined : rowSpace(matrix);
  if (basis?.columns === 0) return [];
  if (basis && basis.columns < matrix.columns)
    return deflatedEigenvalues(basis.transpose().mmul(matrix).mmul(basis), false);
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(matrix, { assumeSymmetric });
  return realEigenvalues.map((real, k) => ({ real, imaginary: imaginaryEigenvalues[k] }));
}

/** An orthonormal basis, in columns. */
function rowSpace(matrix: Matrix): Matrix {
  const { diagonal, rightSingularVectors } = new SingularValueDecomposition(matrix, {
    computeLeftSingularVectors: false,
  });
  return rightSingularVectors.subMatrixColumn([...diagonal.keys()].filter((k) => diagonal[k] > ROUNDING));
}
