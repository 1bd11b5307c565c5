import { largestMagnitude } from '../../common/numbers';
import type { LoweredForm } from '../../forms/loweredForm';
import type { State } from '../problem/coefficientValues';
import type { DiscreteProblem } from '../problem/discreteProblem';
import { multiply } from '../sparse/sparseMatrix';
import { addScaled, dot, noise, norm } from '../sparse/vector';
import { unitRanges } from './units';

/** How far `a` may be from the derivative of ±L, relatively, to count as its tangent. */
const TANGENT_TOLERANCE = 0.01;
const LEAST_RATIO = 1e-4;
/**
 * Steps for the finite difference. One that is too short is lost in rounding, and one that is too long sees the
 * curvature. Where the iterate is zero, nothing tells the unit of the field, so they are tried from 10⁻⁷ outwards.
 */
const STEPS = Array.from({ length: 23 }, (_, k) => 1e-7 * 1000 ** (k % 2 ? (k + 1) / 2 : -k / 2));

/** dL ≈ ratio·A d along a rough direction d, and `misfit` is the share of dL that this leaves out. */
export interface Slope {
  readonly ratio: number;
  readonly misfit: number;
}

/** If `a` is the derivative of a residual F, the sign is 1 for L = F and −1 for L = −F. */
export function isTangent({ ratio, misfit }: Slope, sign = Math.sign(ratio)): boolean {
  return Math.abs(ratio - sign) + misfit < TANGENT_TOLERANCE;
}

/**
 * How `L` changes with each field of the iterate, compared with `a`. Fields and equations are taken one at a time,
 * since their units differ, and the best fit counts. A field that `a` does not feel is left out, and one that `L`
 * does not feel has the ratio 0.
 */
export async function slopesOfResidual(
  problem: DiscreteProblem,
  { a, L }: Record<'a' | 'L', LoweredForm>,
  state: State & { readonly iterate: Float64Array },
): Promise<Slope[]> {
  const { iterate } = state;
  const [equations, fields] = a.arguments.map(({ element }) => unitRanges(problem.spaces.of(element)));
  const [matrix, load] = [await problem.matrix(a, state), await problem.sum(L, state)];
  const slopes: Slope[] = [];
  for (const [start, end] of fields) {
    const size = largestMagnitude(iterate.subarray(start, end)) || 1;
    const direction = noise(iterate.length).map((entry, i) => (i >= start && i < end ? size * entry : 0));
    const predicted = multiply(matrix, direction);
    if (largestMagnitude(predicted) === 0) continue;
    let best: Slope = { ratio: 0, misfit: Infinity };
    for (const step of STEPS) {
      const moved = await problem.sum(L, { ...state, iterate: addScaled(iterate, step, direction) });
      const change = addScaled(moved, -1, load).map((entry) => entry / step);
      for (const rows of equations) {
        const slope = fit(change.subarray(...rows), predicted.subarray(...rows));
        if (distanceFromTangent(slope) < distanceFromTangent(best)) best = slope;
      }
      if (isTangent(best)) break;
    }
    slopes.push(best);
  }
  return slopes;
}

/** The sign of the slope that fits best, or 0 if `L` does not change at all. */
export function signOfSlopes(slopes: readonly Slope[]): number {
  const [best] = slopes.toSorted((p, q) => distanceFromTangent(p) - distanceFromTangent(q));
  return Math.sign(best.ratio);
}

/** How many times too large `a` is, if that is so many that corrections would look small while the error is not. */
export function excessStiffness(slopes: readonly Slope[]): number | undefined {
  const slope = slopes.find(
    ({ ratio, misfit }) => misfit < TANGENT_TOLERANCE && Math.abs(ratio) < LEAST_RATIO,
  );
  return slope && 1 / Math.abs(slope.ratio);
}

function fit(change: Float64Array, predicted: Float64Array): Slope {
  const length = norm(predicted);
  const unit = predicted.map((entry) => entry / length);
  const along = dot(change, unit);
  return { ratio: along / length, misfit: norm(addScaled(change, -along, unit)) / norm(change) };
}

/** A wrong factor counts for less than a wrong direction, since it still tells the sign. */
function distanceFromTangent({ ratio, misfit }: Slope): number {
  return misfit + Math.min(0.5, Math.abs(Math.abs(ratio) - 1));
}
