import { toleranceNotReached } from '../../diagnostics/catalogue/iteration';
import * as notes from '../../diagnostics/catalogue/solver';
import type { Problem } from '../../diagnostics/diagnostic';
import type { Simulation } from '../methods/simulation';
import type { DiscreteProblem } from '../problem/discreteProblem';
import { blockScales } from '../sparse/blockScales';
import { largestInEach } from '../sparse/vector';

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
  return Math.min(MOST_DIGITS, Math.round(-Math.log10(Math.max(error, simulation?.shortfall ?? 0))));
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
    ...(simulation?.shortfall ? [toleranceNotReached(simulation.shortfall)] : []),
    ...(simulation ? pinWarnings(simulation) : []),
  ];
}

/** The largest load in the equations that are coupled to a row, in the units of that row. */
function loadInUnitsOf(row: number, { solver: { system }, firstLoad }: Simulation): number {
  if (!system) return 0;
  const { rowScales, subsystems } = blockScales(system.matrix, system.blocks);
  const loads = largestInEach(
    subsystems,
    rowScales.map((scale, i) => scale * (firstLoad[i] ?? 0)),
  );
  return loads[subsystems[row]] / rowScales[row];
}

function pinWarnings(simulation: Simulation): Problem[] {
  const { problem, solver, firstLoad } = simulation;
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
      Math.abs(excess) * taken > Math.max(IMBALANCE * given, 1e-9 * loadInUnitsOf(start, simulation));
    return solver.factors && matters ? [notes.incompatibleData(fields[field].name, excess)] : [];
  });
  return [...idle.map((field) => notes.pinNotNeeded(fields[field].name)), ...unbalanced];
}
