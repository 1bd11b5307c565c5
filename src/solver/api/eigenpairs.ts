/** A x = λ B x, by a restarted block Krylov method. A block is wider than the number asked for, so no multiple is missed. */

import { EigenvalueDecomposition } from 'ml-matrix';
import { range } from '../../common/shape';
import { didNotConverge, notInScripts, singularMatrix } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import { addScaled } from '../../elements/matrix';
import { multiply, type SparseMatrix } from '../sparse/sparseMatrix';
import { dot, noise, norm } from '../sparse/vector';
import { combined, type DirectSolver } from './linearSystems';
import { refuseAbove } from './sizes';

export interface Eigenpair {
  readonly value: number;
  /** Of length 1. */
  readonly vector: Float64Array;
}

type Operator = (x: Float64Array) => Float64Array;

const [BLOCKS, MOST_RESTARTS, TOLERANCE] = [6, 200, 1e-10];

/** The most vectors of a basis, and the most numbers in it. */
const [BASIS_LIMIT, ENTRY_LIMIT] = [600, 30_000_000];

/** The eigenvalues nearest to a target or, without one, those of the largest modulus; the best first. They must be real. */
export function eigenpairs(
  solver: DirectSolver,
  A: SparseMatrix,
  B: SparseMatrix,
  count: number,
  target?: number,
): Eigenpair[] {
  if (target === undefined) {
    const factors = solver.factorsOf(B) ?? fail(singularMatrix());
    return dominantPairs((x) => factors.solve(multiply(A, x)).x, A.rowCount, count);
  }
  // The target may be an eigenvalue itself, as 0 is without boundary conditions.
  const nudge = 1e-6 * (Math.abs(target) || norm(A.values) / norm(B.values));
  for (const shift of [target, target - nudge]) {
    const factors = solver.factorsOf(combined(A, -shift, B));
    if (!factors) continue;
    return dominantPairs((x) => factors.solve(multiply(B, x)).x, A.rowCount, count).map(
      ({ value, vector }) => ({
        value: shift + 1 / value,
        vector,
      }),
    );
  }
  return fail(singularMatrix());
}

function dominantPairs(apply: Operator, size: number, count: number): Eigenpair[] {
  const width = Math.min(size, count + 3);
  const basisSize = Math.min(size, BLOCKS * width);
  refuseAbove(BASIS_LIMIT, basisSize, 'vectors to find so many eigenvalues');
  refuseAbove(ENTRY_LIMIT, basisSize * size, 'numbers to find so many eigenvalues');
  const start = noise(size * width);
  let block: Float64Array[] = range(width).map((k) => start.slice(k * size, (k + 1) * size));
  for (let restart = 0; restart < MOST_RESTARTS; restart++) {
    const { basis, images } = krylovBasis(apply, block, basisSize);
    const projected = new EigenvalueDecomposition(basis.map((v) => images.map((image) => dot(v, image))));
    const { realEigenvalues: real, imaginaryEigenvalues: imaginary, eigenvectorMatrix } = projected;
    const modulus = (k: number): number => Math.hypot(real[k], imaginary[k]);
    const best = range(basis.length)
      .sort((j, k) => modulus(k) - modulus(j))
      .slice(0, width);
    block = best.map((k) => combination(basis, eigenvectorMatrix.getColumn(k)));
    const wanted = best.slice(0, count);
    const isConverged = wanted.every((k, place) => {
      const defect = combination(images, eigenvectorMatrix.getColumn(k));
      addScaled(defect, -real[k], block[place]);
      // The two columns of a complex pair are its real and imaginary parts, which turn into each other.
      if (imaginary[k] !== 0)
        addScaled(
          defect,
          imaginary[k],
          combination(basis, eigenvectorMatrix.getColumn(k + Math.sign(imaginary[k]))),
        );
      return norm(defect) <= (TOLERANCE * modulus(k) + 1e-14 * modulus(best[0])) * norm(block[place]);
    });
    if (!isConverged) continue;
    if (wanted.some((k) => Math.abs(imaginary[k]) > 1e-8 * modulus(k)))
      fail(notInScripts('A complex eigenvalue'));
    return wanted.map((k, place) => ({ value: real[k], vector: unit(block[place]) }));
  }
  return fail(didNotConverge('The eigensolver', MOST_RESTARTS));
}

/** An orthonormal basis of the block and of its images under ever higher powers, with the image of each of its vectors. */
function krylovBasis(
  apply: Operator,
  block: readonly Float64Array[],
  most: number,
): Record<'basis' | 'images', Float64Array[]> {
  const [basis, images]: Float64Array[][] = [[], []];
  const candidates = [...block];
  for (const candidate of candidates) {
    if (basis.length === most) break;
    const v = candidate.slice();
    for (let pass = 0; pass < 2; pass++) for (const known of basis) addScaled(v, -dot(known, v), known);
    if (!(norm(v) > 1e-13 * norm(candidate))) continue;
    basis.push(unit(v));
    images.push(apply(basis[basis.length - 1]));
    candidates.push(images[images.length - 1]);
  }
  return { basis, images };
}

function combination(vectors: readonly Float64Array[], weights: readonly number[]): Float64Array {
  const sum = new Float64Array(vectors[0].length);
  vectors.forEach((vector, k) => addScaled(sum, weights[k], vector));
  return sum;
}

function unit(vector: Float64Array): Float64Array {
  const length = norm(vector);
  return vector.map((entry) => entry / length);
}
