import { formTooLarge } from '../diagnostics/catalogue/lowering';
import { fail } from '../diagnostics/diagnostic';

/** Budgets of the expression graph, all far above real use. */
export const FORM_LIMITS = {
  /** Axes and free indices of one expression. */
  rank: 12,
  /** Components of one expression, counting every value of its free indices. */
  components: 20_000,
  /** Rows of a matrix whose determinant, inverse or cofactors are written out. */
  determinantSize: 6,
  arguments: 16,
  /** Nodal operators and projections applied one upon another. */
  expansionDepth: 32,
  /** Of a Bessel function. */
  besselOrder: 100,
  terms: 200_000,
  /** The highest number of a subdomain. */
  subdomain: 10_000,
  /** Subdomains and kinds of integral in one measure. */
  regions: 256,
  /** Components computed, and nodes visited, in writing one form out in scalars. */
  loweringSteps: 3_000_000,
} as const;

/** Counts the work done on one form, and stops it at the limit. */
export class StepBudget {
  steps = 0;

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > FORM_LIMITS.loweringSteps) fail(formTooLarge(FORM_LIMITS.loweringSteps, 'steps'));
  }
}
