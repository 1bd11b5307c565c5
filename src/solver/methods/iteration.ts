import { largestMagnitude } from '../../common/numbers';
import * as problems from '../../diagnostics/catalogue/iteration';
import { CompileError, fail } from '../../diagnostics/diagnostic';
import { SolveError } from '../solveError';
import { addScaled } from '../sparse/vector';
import type { DofRange } from './units';
import { Yardstick } from './yardstick';

// Newton's method and fixed-point iteration. A residual is never measured as it stands, since its rows have the
// units of their equations. It is measured by the correction that it calls for, as a share of the solution.

/** The search gives up at a step that changes no field by this share. */
const SHORTEST_STEP = 1e-6;
const MOST_HALVINGS = 60;
/** A step of length λ must shorten the correction by at least this share of λ. */
const LEAST_DECREASE = 1e-4;
/** After a step that changes no field by more than this share, the old matrix can speak for the new one. */
const SMALL_STEP = 1e-3;
/** A correction this small that no step can shorten comes from rounding within the residual. */
const ROUNDING_IN_RESIDUAL = 1e-6;
/** Corrections that have grown by this factor will not come back. */
const HOPELESS_GROWTH = 1e30;

export interface Iteration {
  /** After the step: the correction that the residual still calls for, as a share of the solution. */
  readonly residual: number;
  /** The share of the correction that was taken. */
  readonly damping: number;
}

/** The equations, linearised at one iterate. */
export interface Linearization {
  readonly correction: Float64Array;
  /** A correction of the size that rounding alone would cause. */
  readonly rounding: Float64Array;
  /** With the same matrix, for the residual of another iterate. Undefined if that is not finite. */
  correctionAt(iterate: Float64Array): Promise<Float64Array | undefined>;
  /** Whether another iterate has the very same matrix. */
  holdsAt(iterate: Float64Array): Promise<boolean>;
}

export interface IterationSettings {
  readonly linearize: (iterate: Float64Array) => Promise<Linearization>;
  readonly ranges: readonly DofRange[];
  /** Without a line search, a step is shortened only if it leaves the residual undefined. */
  readonly searchesLine: boolean;
  /** Read after each step, since it depends on what has run the kernels. */
  readonly tolerance: () => number;
  readonly maxIterations: number;
  readonly onIteration: (iteration: Iteration) => void;
}

export interface Converged {
  readonly solution: Float64Array;
  /** The relative error, if rounding kept it above the tolerance. */
  readonly shortfall?: number;
}

interface Step {
  readonly iterate: Float64Array;
  readonly damping: number;
  /** The correction at the new iterate, with the matrix of the old one. */
  readonly remainder: Float64Array;
  /** The length of the remainder over that of the whole correction. */
  readonly contraction: number;
}

/** Corrects a guess until every field is right to the tolerance, or fails with the reason why not. */
export async function iterateFrom(guess: Float64Array, settings: IterationSettings): Promise<Converged> {
  const { ranges, maxIterations } = settings;
  let iterate = guess;
  let first: Float64Array | undefined;
  let peaks = ranges.map(() => 0);
  let [growth, residual] = [1, 1];
  for (let count = 1; count <= maxIterations; count++) {
    const explain = (error: unknown): never => {
      throw count > 1 ? blameIterate(error, count, growth > 1) : error;
    };
    const linear = await settings.linearize(iterate).catch(explain);
    const { correction } = linear;
    const yardstick = new Yardstick(ranges, linear.rounding);
    const share = yardstick.share(correction, iterate);
    const step = await stepAlong(
      linear,
      iterate,
      yardstick,
      settings.searchesLine && share > ROUNDING_IN_RESIDUAL,
    ).catch(explain);
    if (!step) fail(problems.noStepHelps(count));

    residual = yardstick.share(step.remainder, step.iterate);
    const shown = yardstick.shareWithRounding(step.remainder, step.iterate);
    settings.onIteration({ residual: shown, damping: step.damping });
    const tolerance = settings.tolerance();
    // Corrections that shrink by a factor q add up to 1/(1 − q) times the first.
    const isAccurate = residual <= tolerance * Math.max(0, 1 - step.contraction);
    if (isAccurate && (share <= Math.max(SMALL_STEP, tolerance) || (await linear.holdsAt(step.iterate))))
      return { solution: step.iterate };
    if (settings.searchesLine && step.contraction >= 1 && Math.max(share, residual) <= ROUNDING_IN_RESIDUAL)
      return { solution: step.iterate, shortfall: residual > tolerance ? residual : undefined };

    peaks = yardstick.sizes(iterate, step.iterate).map((size, k) => Math.max(size, peaks[k]));
    iterate = step.iterate;
    const cleared = withoutFadedFields(iterate, ranges, peaks, tolerance);
    const remainder = cleared && (await linear.correctionAt(cleared));
    if (cleared && remainder && yardstick.share(remainder, cleared) <= tolerance)
      return { solution: cleared };

    first ??= correction;
    growth = yardstick.length(step.remainder, peaks) / yardstick.length(first, peaks);
    if (growth > HOPELESS_GROWTH) fail(problems.diverged(count));
  }
  return fail(growth > 1 ? problems.diverged(maxIterations) : problems.notConverged(maxIterations, residual));
}

/**
 * Halves the step until the residual is finite and, if `mustContract`, calls for a shorter correction than before.
 * This is Deuflhard's natural monotonicity test, which no scaling of the equations can change.
 */
async function stepAlong(
  linear: Linearization,
  start: Float64Array,
  yardstick: Yardstick,
  mustContract: boolean,
): Promise<Step | undefined> {
  const { correction } = linear;
  let sizes: number[] | undefined;
  for (let damping = 1; damping >= 2 ** -MOST_HALVINGS; damping /= 2) {
    const change = correction.map((entry) => damping * entry);
    if (damping < 1 && yardstick.share(change, start) < SHORTEST_STEP) break;
    const iterate = addScaled(start, 1, change);
    const remainder = await linear.correctionAt(iterate);
    if (!remainder) continue;
    // A field that is still zero has no say: the next step will be the first to move it.
    sizes ??= yardstick
      .sizes(start, iterate)
      .map((size, k) => size && Math.max(size, yardstick.sizes(remainder)[k]));
    const contraction = yardstick.length(remainder, sizes) / yardstick.length(correction, sizes) || 0;
    if (!mustContract || contraction <= 1 - LEAST_DECREASE * damping)
      return { iterate, damping, remainder, contraction };
  }
  return undefined;
}

/**
 * A field that tends to zero never settles relative to itself. Once some have faded to the tolerance, beside the
 * largest that they have been, this gives the iterate with zero in their place, to be tried as the solution.
 */
function withoutFadedFields(
  iterate: Float64Array,
  ranges: readonly DofRange[],
  peaks: readonly number[],
  tolerance: number,
): Float64Array | undefined {
  const faded = ranges.filter(
    (range, k) => largestMagnitude(iterate.subarray(...range)) < tolerance * peaks[k],
  );
  if (faded.length === 0) return undefined;
  const cleared = iterate.slice();
  for (const range of faded) cleared.fill(0, ...range);
  return cleared;
}

/** The first matrix was regular, so what goes wrong with a later one is no fault of the boundary conditions. */
function blameIterate(error: unknown, count: number, isGrowing: boolean): unknown {
  const evidence = error instanceof SolveError ? error.evidence : {};
  if (!(error instanceof CompileError) || evidence.input) return error;
  if (isGrowing) return new SolveError(problems.diverged(count), {});
  return evidence.nullFunction ? new SolveError(problems.becameSingular(count), evidence) : error;
}
