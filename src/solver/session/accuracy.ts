import { largestMagnitude } from '../../common/numbers';
import * as notes from '../../diagnostics/catalogue/solver';
import type { Problem } from '../../diagnostics/diagnostic';
import type { Simulation } from '../methods/simulation';
import type { DiscreteProblem } from '../problem/discreteProblem';

/** The relative error of an element tensor, in each precision. */
const ROUNDING = { double: 1e-16, single: 1e-6 };
const MOST_DIGITS = 10;
/** A load that the pins take up counts only if it is this large beside the whole load. */
const IMBALANCE = 1e-2;

/** How many digits rounding leaves right, after the condition of the matrix has amplified it. */
export function trustedDigits(problem: DiscreteProblem, simulation?: Simulation): number {
  const error =
    ROUNDING[problem.isSinglePrecision ? 'single' : 'double'] *
    Math.max(1, simulation?.solver.factors?.condition ?? 1);
  return Math.min(MOST_DIGITS, Math.round(-Math.log10(error)));
}

/** What the user must know before believing a result. */
export function accuracyWarnings(problem: DiscreteProblem, simulation?: Simulation): Problem[] {
  const digits = trustedDigits(problem, simulation);
  const condition = simulation?.solver.factors?.condition;
  return [
    ...(problem.run?.note ? [notes.gpuStoodDown(problem.run.note)] : []),
    ...(problem.isSinglePrecision ? [notes.singlePrecision(digits)] : []),
    ...(!problem.isSinglePrecision && condition && digits < 5
      ? [notes.illConditioned(condition, digits)]
      : []),
    ...(simulation ? pinWarnings(simulation) : []),
  ];
}

function pinWarnings({ problem, solver, firstLoad }: Simulation): Problem[] {
  const { fields, pinned } = problem.plan;
  const pins = solver.system?.pins ?? [];
  const idle = pinned.filter((field) => solver.system && !pins.some((pin) => pin.field === field));
  const unbalanced = pins.flatMap(({ field, start, weights }, k) => {
    const excess = solver.multipliers[k];
    const load = firstLoad.subarray(start, start + weights.length);
    const [taken, given] = [weights, load].map((vector) =>
      vector.reduce((sum, entry) => sum + Math.abs(entry), 0),
    );
    const matters =
      Math.abs(excess) * taken > Math.max(IMBALANCE * given, 1e-9 * largestMagnitude(firstLoad));
    return solver.factors && matters ? [notes.incompatibleData(fields[field].name, excess)] : [];
  });
  return [...idle.map((field) => notes.pinNotNeeded(fields[field].name)), ...unbalanced];
}
