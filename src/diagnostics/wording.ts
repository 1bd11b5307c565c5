/** What the language of a source calls things, so that messages and mathematics can speak as the source does. */
export interface Wording {
  /** The operator for a · b and A : B. */
  readonly scalarProduct: string;
  /** The operator for a matrix times a vector or a matrix. */
  readonly matrixProduct: string;
  readonly entrywiseProduct: string;
  readonly transpose: string;
  readonly trace: string;
  /** What declares a given function, and what declares an argument past the trial function. */
  readonly coefficient: string;
  readonly argument: string;
  /** The sign between two elements that mixes them. */
  readonly mixingSign: string;
  /** How to put an integral of plain numbers on a cell. */
  readonly cureForNoCell: string;
  /** How to state a problem that is not linear in its unknown. */
  readonly cureForNonlinear: string;
  /** Whether the lowest Raviart-Thomas and Nedelec elements have degree 0. */
  readonly countsDegreesFromZero: boolean;
}
