import { EigenvalueDecomposition, Matrix, SingularValueDecomposition } from 'ml-matrix';
import { largestEntry } from '../../runtime/tensorDifference';
import type { MatrixFacts } from './protocol';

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
  const { diagonal } = new SingularValueDecomposition(matrix, {
    computeLeftSingularVectors: false,
    computeRightSingularVectors: false,
  });
  const decomposition = new EigenvalueDecomposition(matrix, { assumeSymmetric: symmetry === 'symmetric' });
  const rescaled = (part: number): number => (Math.abs(part) > ROUNDING ? scale * part : 0);
  const eigenvalues = decomposition.realEigenvalues
    .map((real, k) => ({ real: rescaled(real), imaginary: rescaled(decomposition.imaginaryEigenvalues[k]) }))
    .sort((a, b) => a.real - b.real || a.imaginary - b.imaginary);
  return { symmetry, spectrum: { rank: diagonal.filter((value) => value > ROUNDING).length, eigenvalues } };
}
