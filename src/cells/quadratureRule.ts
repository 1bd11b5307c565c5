import type { Point } from './referenceCell';

/** A rule on the reference simplex of some dimension. Dimension 0 has one point, `[]`, of weight 1. */
export interface QuadratureRule {
  /** Equal for equal rules, and fit to show: "collapsed Gauss-Jacobi, 3×3". */
  readonly name: string;
  /** Polynomials up to this degree are integrated exactly. */
  readonly degree: number;
  readonly points: readonly Point[];
  /** They sum to the volume of the simplex. */
  readonly weights: readonly number[];
}
