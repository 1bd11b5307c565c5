import { largestMagnitude } from '../../common/numbers';
import {
  diverged,
  notAResidual,
  notConverged,
  notFinite,
  notSquare,
} from '../../diagnostics/catalogue/solver';
import { fail } from '../../diagnostics/diagnostic';
import type { LoweredForm } from '../../forms/loweredForm';
import type { State } from '../problem/coefficientValues';
import { DirichletConditions } from '../problem/dirichlet';
import type { DiscreteProblem, OnProgress } from '../problem/discreteProblem';
import type { FunctionSpace } from '../spaces/functionSpace';
import { multiply } from '../sparse/sparseMatrix';
import { addScaled, norm } from '../sparse/vector';
import { LinearSolver } from './linearSolver';
import { slopeOfResidual } from './slope';

/** No iteration is asked for more than this when the GPU assembles. */
const SINGLE_PRECISION_TOLERANCE = 1e-4;
const MOST_HALVINGS = 10;
const DIVERGED = 1e30;

export interface Iteration {
  /** After the step, relative to the residual of the first guess. */
  readonly residual: number;
  /** The share of the correction that was taken: less than 1 only if all of it left the forms undefined. */
  readonly damping: number;
}

/**
 * Solves a(v, u) = L(v), once or in each step of time. Every method corrects an iterate U by a solution of
 * A δ = defect, where the defect is ±L for Newton's method and L − A U otherwise.
 */
export class Simulation {
  readonly space: FunctionSpace;
  readonly conditions: DirichletConditions;
  readonly solver: LinearSolver;
  /** How many steps have been solved. A steady problem has one. */
  step = 0;
  /** That of the last step: its `iterate` is the solution. */
  state: State = { time: 0 };
  /** Those of the last step, even if it failed. */
  iterations: Iteration[] = [];
  /** The right-hand side with which the last step began. */
  firstLoad: Float64Array = new Float64Array();
  /** For Newton's method: 1 if L is minus the residual, and −1 if it is the residual. */
  private sign?: number;

  constructor(
    readonly problem: DiscreteProblem,
    private readonly forms: Record<'a' | 'L', LoweredForm>,
    private readonly onProgress?: OnProgress,
  ) {
    const [test, trial] = forms.a.arguments.map(({ element }) => problem.spaces.of(element));
    if (test.size !== trial.size) fail(notSquare(test.size, trial.size));
    this.space = trial;
    this.conditions = new DirichletConditions(problem.plan, problem.spaces, trial.size);
    this.solver = new LinearSolver(problem, forms.a, this.conditions.fixed, onProgress);
  }

  /** Solves the next step, and gives its dofs. */
  async advance(): Promise<Float64Array> {
    const { plan, coefficients } = this.problem;
    const zero = new Float64Array(this.space.size);
    const previous = plan.time && (this.state.iterate ?? coefficients.firstValue('previous step', zero));
    const given = { time: (this.step + 1) * (plan.time?.step ?? 0), previous };
    const boundary = this.conditions.valuesAt(given.time);
    this.iterations = [];
    const solution =
      plan.iteration.method === 'linear'
        ? await this.correction(given, zero, await this.problem.finiteSum(this.forms.L, given), boundary)
        : await this.iterate(given, this.state.iterate ?? this.firstGuess(previous ?? zero), boundary);
    this.state = { ...given, iterate: solution };
    this.step++;
    return solution;
  }

  /** The expression of the iterate, unless that is zero and there is an initial value to start from. */
  private firstGuess(initial: Float64Array): Float64Array {
    const guess = this.problem.coefficients.firstValue('iterate', initial);
    return largestMagnitude(guess) > 0 ? guess : initial;
  }

  private async iterate(given: State, guess: Float64Array, boundary: Float64Array): Promise<Float64Array> {
    const { problem, iterations } = this;
    const { method, maxIterations } = problem.plan.iteration;
    let state = { ...given, iterate: guess };
    await problem.finiteSum(this.forms.L, state);
    if (method === 'newton') this.sign ??= await this.signOfResidual(state);
    let defect = await this.defect(state);
    const first = this.residual(defect, guess, boundary);
    while (iterations.length < maxIterations) {
      const start = state.iterate;
      const correction = await this.correction(state, start, defect, boundary);
      let damping = 2;
      do {
        damping /= 2;
        if (damping < 2 ** -MOST_HALVINGS) fail(notFinite(this.forms.L.name));
        state = { ...given, iterate: addScaled(start, damping, correction) };
        defect = await this.defect(state);
      } while (!Number.isFinite(largestMagnitude(defect)));
      const residual = first === 0 ? 0 : this.residual(defect, state.iterate, boundary) / first;
      if (!(residual < DIVERGED)) fail(diverged(iterations.length + 1));
      iterations.push({ residual, damping });
      this.onProgress?.(`Iteration ${iterations.length}`);
      const tolerance = Math.max(
        problem.plan.iteration.tolerance,
        problem.isSinglePrecision ? SINGLE_PRECISION_TOLERANCE : 0,
      );
      // A first guess that is already right leaves a residual of rounding, which no step can reduce.
      if (residual <= tolerance || norm(correction) <= tolerance * norm(state.iterate)) return state.iterate;
    }
    return fail(notConverged(iterations.length, iterations[iterations.length - 1].residual));
  }

  private async signOfResidual(state: State & { iterate: Float64Array }): Promise<number> {
    const { ratio, misfit } = await slopeOfResidual(this.problem, this.forms, state);
    if (ratio === 0 && Number.isNaN(misfit)) fail(notAResidual(this.forms.L.name));
    return ratio > 0 ? -1 : 1;
  }

  private async defect(state: State & { iterate: Float64Array }): Promise<Float64Array> {
    const { sign, problem, forms } = this;
    const load = await problem.sum(forms.L, state);
    if (sign !== undefined) return load.map((entry) => sign * entry);
    return addScaled(load, -1, multiply(await problem.matrix(forms.a, state), state.iterate));
  }

  /** The norm of the defect at the free dofs, less what the pins take up, and of the error at the fixed ones. */
  private residual(defect: Float64Array, iterate: Float64Array, boundary: Float64Array): number {
    const { fixed } = this.conditions;
    const residual = defect.map((entry, i) => (fixed[i] ? boundary[i] - iterate[i] : entry));
    this.solver.system?.pins.forEach(({ start, weights }, pin) =>
      weights.forEach((weight, k) => (residual[start + k] -= this.solver.multipliers[pin] * weight)),
    );
    return norm(residual);
  }

  private async correction(
    state: State,
    iterate: Float64Array,
    defect: Float64Array,
    boundary: Float64Array,
  ): Promise<Float64Array> {
    const { fixed } = this.conditions;
    const mismatch = boundary.map((value, i) => (fixed[i] ? value - iterate[i] : 0));
    const matrix = await this.problem.matrix(this.forms.a, state);
    const { correction, b } = this.solver.solve(matrix, { defect, mismatch, iterate });
    if (this.iterations.length === 0) this.firstLoad = b;
    return correction;
  }
}
