import { largestMagnitude } from '../../common/numbers';
import { adjacencyOf } from './adjacency';
import { assemblyTreeOf } from './assemblyTree';
import type { Blocks } from './blockScales';
import { equilibrate } from './equilibrate';
import { eliminate } from './multifrontal';
import { multiply, type SparseMatrix, transpose } from './sparseMatrix';
import { substitute, substituteBack } from './substitution';
import { addScaled, largestInEach, noise, norm } from './vector';

/** The most entries of L and U together: 640 MB. */
export const FACTOR_LIMIT = 80_000_000;
/** With its entries scaled to 1, a matrix that shrinks some vector this much is singular but for rounding. */
const SINGULAR = 2e-14;
const MOST_REFINEMENTS = 5;

export interface Solution {
  readonly x: Float64Array;
  /** ‖b − A x‖ / (‖x‖ + ‖b‖) in the scaled system, by largest entries, in the worst subsystem. About 10⁻¹⁶ is sound. */
  readonly backwardError: number;
}

export interface Factors {
  readonly kind: 'regular';
  /** Those of L and U. */
  readonly entries: number;
  /** An estimate, from below, of the condition number of the scaled matrix. */
  readonly condition: number;
  solve(b: Float64Array): Solution;
  /** The same without refinement, where a few digits will do. */
  estimate(b: Float64Array): Float64Array;
}

export type Factorization =
  | Factors
  /** `unitless` is the null vector of the scaled matrix, in which fields can be compared. Both have 1 for their largest modulus. */
  | { readonly kind: 'singular'; readonly nullVector: Float64Array; readonly unitless: Float64Array }
  | { readonly kind: 'too large' };

/** Sparse LU of a square matrix with finite entries: scaled, ordered by minimum degree, and multifrontal. */
export function factorize(
  matrix: SparseMatrix,
  { blocks, onProgress }: { blocks?: Blocks; onProgress?: (fraction: number) => void } = {},
): Factorization {
  const size = matrix.rowCount;
  const tree = assemblyTreeOf(adjacencyOf(matrix), FACTOR_LIMIT);
  if (!tree || tree.entries > FACTOR_LIMIT) return { kind: 'too large' };
  const { order } = tree;
  const { scaled, rowScales, columnScales, subsystems } = equilibrate(matrix, blocks);
  const ordered = transpose(transpose(scaled, order), order);
  const unscaled = (y: Float64Array): Float64Array => {
    const x = new Float64Array(size);
    for (let k = 0; k < size; k++) x[order[k]] = y[k] * columnScales[order[k]];
    return x;
  };
  const singular = (y: Float64Array): Factorization => {
    const x = unscaled(y);
    const unitless = normalized(
      x.map((entry, i) => entry / columnScales[i]),
      largestMagnitude,
    );
    return { kind: 'singular', nullVector: normalized(x, largestMagnitude), unitless };
  };

  const options = { negligible: SINGULAR, entryLimit: FACTOR_LIMIT, onProgress };
  const elimination = eliminate(ordered, transpose(ordered), tree, options);
  if (elimination.kind === 'too large') return elimination;
  if (elimination.kind === 'dependent') {
    const unit = new Float64Array(size);
    unit[elimination.column] = 1;
    return singular(substituteBack(elimination.fronts, new Float64Array(size), unit));
  }

  // Rounding often leaves every pivot well above zero. Inverse iteration finds the null vector all the same.
  const inverse = (b: Float64Array): Float64Array => substitute(elimination.fronts, b);
  const once = inverse(normalized(noise(size), norm));
  const twice = inverse(normalized(once, norm));
  const condition = Math.max(norm(once), norm(twice));
  if (!(condition < 1 / SINGULAR)) return singular(twice);

  const scaledLoad = (b: Float64Array): Float64Array => b.map((_, k) => b[order[k]] * rowScales[order[k]]);
  const orderedSubsystems = subsystems.map((_, k) => subsystems[order[k]]);
  const solve = (b: Float64Array): Solution => {
    const { x, backwardError } = refine(ordered, inverse, scaledLoad(b), orderedSubsystems);
    return { x: unscaled(x), backwardError };
  };
  const estimate = (b: Float64Array): Float64Array => unscaled(inverse(scaledLoad(b)));
  return { kind: 'regular', entries: elimination.entries, condition, solve, estimate };
}

function normalized(vector: Float64Array, measure: (vector: Float64Array) => number): Float64Array {
  const length = measure(vector);
  return vector.map((entry) => entry / length);
}

/** Iterative refinement, which wins back what threshold pivoting loses. */
function refine(
  matrix: SparseMatrix,
  inverse: (b: Float64Array) => Float64Array,
  b: Float64Array,
  subsystems: Int32Array,
): Solution {
  const sizesOfB = largestInEach(subsystems, b);
  let x = inverse(b);
  for (let step = 0, previous = Infinity; ; step++) {
    const residual = addScaled(b, -1, multiply(matrix, x));
    const sizesOfX = largestInEach(subsystems, x);
    const backwardError = Math.max(
      ...largestInEach(subsystems, residual).map((size, k) => size && size / (sizesOfX[k] + sizesOfB[k])),
    );
    const improving = backwardError > 16 * Number.EPSILON && backwardError < previous / 2;
    if (!improving || step === MOST_REFINEMENTS) return { x, backwardError };
    x = addScaled(x, 1, inverse(residual));
    previous = backwardError;
  }
}
