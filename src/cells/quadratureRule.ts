import type { Point } from './polytope';

/** A rule on a reference cell. That of a point has one point, `[]`, of weight 1. */
export interface QuadratureRule {
  /** Equal for equal rules, and fit to show: "collapsed Gauss-Jacobi, 3×3". */
  readonly name: string;
  /** Polynomials up to this degree are integrated exactly. */
  readonly degree: number;
  readonly points: readonly Point[];
  /** They sum to the volume of the cell. */
  readonly weights: readonly number[];
}
