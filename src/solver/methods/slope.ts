import { largestMagnitude } from '../../common/numbers';
import type { LoweredForm } from '../../forms/loweredForm';
import type { State } from '../problem/coefficientValues';
import type { DiscreteProblem } from '../problem/discreteProblem';
import { multiply } from '../sparse/sparseMatrix';
import { addScaled, dot, noise, norm } from '../sparse/vector';

/**
 * How `L` changes with the iterate, compared with `a`, along one rough direction: dL ≈ ratio·A d, and `misfit` is
 * the share of dL that this leaves out. If `a` is the derivative of a residual F, the ratio is 1 for L = F and −1
 * for L = −F.
 */
export async function slopeOfResidual(
  problem: DiscreteProblem,
  { a, L }: Record<'a' | 'L', LoweredForm>,
  state: State & { readonly iterate: Float64Array },
): Promise<{ ratio: number; misfit: number }> {
  const direction = noise(state.iterate.length);
  const step = (problem.plan.device === 'gpu' ? 1e-4 : 1e-7) * Math.max(1, largestMagnitude(state.iterate));
  const moved = await problem.sum(L, { ...state, iterate: addScaled(state.iterate, step, direction) });
  const change = addScaled(moved, -1, await problem.sum(L, state)).map((entry) => entry / step);
  const predicted = multiply(await problem.matrix(a, state), direction);
  const ratio = dot(change, predicted) / dot(predicted, predicted);
  return { ratio, misfit: norm(addScaled(change, -ratio, predicted)) / norm(change) };
}
