import { largestMagnitude } from '../../common/numbers';
import { tangentTooStiff } from '../../diagnostics/catalogue/iteration';
import { notAResidual, notSquare } from '../../diagnostics/catalogue/solver';
import { CompileError, fail } from '../../diagnostics/diagnostic';
import type { LoweredForm } from '../../forms/loweredForm';
import type { State } from '../problem/coefficientValues';
import { DirichletConditions } from '../problem/dirichlet';
import type { DiscreteProblem, OnProgress } from '../problem/discreteProblem';
import type { FunctionSpace } from '../spaces/functionSpace';
import { multiply, type SparseMatrix } from '../sparse/sparseMatrix';
import { addScaled } from '../sparse/vector';
import { type Converged, type Iteration, iterateFrom, type Linearization } from './iteration';
import { LinearSolver } from './linearSolver';
import { excessStiffness, signOfSlopes, slopesOfResidual } from './slope';

/** No iteration is asked for more than this when the GPU assembles. */
const SINGLE_PRECISION_TOLERANCE = 1e-4;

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
  /** The largest relative error at which rounding has stopped an iteration short of its tolerance. */
  shortfall = 0;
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
        ? await this.solveLinear(given, boundary)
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

  private async solveLinear(state: State, boundary: Float64Array): Promise<Float64Array> {
    const { problem, forms } = this;
    const defect = await problem.finiteSum(forms.L, state);
    const zero = new Float64Array(this.space.size);
    return this.correction(await problem.matrix(forms.a, state), zero, defect, boundary);
  }

  private async iterate(given: State, guess: Float64Array, boundary: Float64Array): Promise<Float64Array> {
    const { problem } = this;
    const { method, tolerance, maxIterations } = problem.plan.iteration;
    const state = { ...given, iterate: guess };
    await problem.finiteSum(this.forms.L, state);
    if (method === 'newton') this.sign ??= await this.signOfResidual(state);
    const run = (searchesLine: boolean): Promise<Converged> => {
      this.iterations = [];
      return iterateFrom(guess, {
        linearize: (iterate) => this.linearize(given, iterate, boundary),
        ranges: this.solver.ranges,
        searchesLine,
        tolerance: () => Math.max(tolerance, problem.isSinglePrecision ? SINGLE_PRECISION_TOLERANCE : 0),
        maxIterations,
        onIteration: (iteration) => {
          this.iterations.push(iteration);
          this.onProgress?.(`Iteration ${this.iterations.length}`);
        },
      });
    };
    const { solution, shortfall = 0 } = await run(method === 'newton').catch((error: unknown) => {
      const { iterations } = this;
      const wasHeldBack = (cause: CompileError): boolean =>
        cause.diagnostic.code === 'diverged' || iterations.some(({ damping }) => damping < 1);
      if (method !== 'newton' || !(error instanceof CompileError) || !wasHeldBack(error)) throw error;
      // A line search can end in a hollow of the residual that whole steps would have jumped.
      return run(false).catch((other: unknown) => {
        this.iterations = iterations;
        throw other instanceof CompileError ? error : other;
      });
    });
    this.shortfall = Math.max(this.shortfall, shortfall);
    return solution;
  }

  private async signOfResidual(state: State & { iterate: Float64Array }): Promise<number> {
    const slopes = await slopesOfResidual(this.problem, this.forms, state);
    // With no slopes the matrix is zero, which the first solve explains.
    if (slopes.length === 0) return 1;
    const excess = excessStiffness(slopes);
    if (excess) fail(tangentTooStiff(this.forms.a.name, this.forms.L.name, excess));
    return -signOfSlopes(slopes) || fail(notAResidual(this.forms.L.name));
  }

  private async linearize(given: State, start: Float64Array, boundary: Float64Array): Promise<Linearization> {
    const { problem, forms, solver } = this;
    const matrix = await problem.matrix(forms.a, { ...given, iterate: start });
    const correction = this.correction(
      matrix,
      start,
      await this.defect({ ...given, iterate: start }),
      boundary,
    );
    return {
      correction,
      rounding: solver.rounding(matrix, addScaled(start, 1, correction)),
      correctionAt: async (iterate) => {
        const defect = await this.defect({ ...given, iterate });
        const mismatch = this.mismatch(iterate, boundary);
        const estimate = solver.estimate(matrix, { defect, mismatch, iterate });
        return Number.isFinite(largestMagnitude(defect) + largestMagnitude(estimate)) ? estimate : undefined;
      },
      holdsAt: async (iterate) => {
        const values = await problem.sum(forms.a, { ...given, iterate });
        return values.every((value, k) => value === matrix.values[k]);
      },
    };
  }

  private async defect(state: State & { iterate: Float64Array }): Promise<Float64Array> {
    const { sign, problem, forms } = this;
    const load = await problem.sum(forms.L, state);
    if (sign !== undefined) return load.map((entry) => sign * entry);
    return addScaled(load, -1, multiply(await problem.matrix(forms.a, state), state.iterate));
  }

  private mismatch(iterate: Float64Array, boundary: Float64Array): Float64Array {
    const { fixed } = this.conditions;
    return boundary.map((value, i) => (fixed[i] ? value - iterate[i] : 0));
  }

  private correction(
    matrix: SparseMatrix,
    iterate: Float64Array,
    defect: Float64Array,
    boundary: Float64Array,
  ): Float64Array {
    const mismatch = this.mismatch(iterate, boundary);
    const { correction, b } = this.solver.solve(matrix, { defect, mismatch, iterate });
    if (this.iterations.length === 0) this.firstLoad = b;
    return correction;
  }
}
