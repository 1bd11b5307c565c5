import { assembledAgain, nothingToSolve } from '../../diagnostics/catalogue/solver';
import { CompileError, type Problem } from '../../diagnostics/diagnostic';
import { Simulation } from '../methods/simulation';
import type { State } from '../problem/coefficientValues';
import { DiscreteProblem, type OnProgress } from '../problem/discreteProblem';
import type { Plan } from '../problem/plan';
import { meshOfPlan } from '../problem/size';
import { type Evidence, SolveError } from '../solveError';
import type { MeshFunction } from '../spaces/functionSpace';
import type { SparseMatrix } from '../sparse/sparseMatrix';
import { trustedDigits } from './accuracy';
import type { Failure, Report } from './report';

/** With fewer digits than these to trust, single precision cannot even tell a singular matrix from a regular one. */
const LEAST_SINGLE_DIGITS = 2;

/** All that comes of one plan: its solution up to some step of time, or the reason why there is none. */
export class SolveSession {
  problem?: DiscreteProblem;
  /** Absent if there is no equation, but only forms to assemble. */
  simulation?: Simulation;
  failure?: Failure;
  nullFunction?: Evidence['nullFunction'];
  functionals: Report['functionals'] = [];
  readonly notes: Problem[] = [];
  /** The steps of time that have been solved; a steady problem has one. */
  step = 0;
  private lone: { matrix?: SparseMatrix; vector?: Float64Array } = {};
  private device: Plan['device'];

  constructor(
    readonly plan: Plan,
    private readonly onProgress?: OnProgress,
  ) {
    this.device = plan.device;
  }

  get solution(): MeshFunction | undefined {
    const { simulation } = this;
    return simulation?.state.iterate && !this.failure
      ? { space: simulation.space, dofs: simulation.state.iterate }
      : undefined;
  }

  /** The system as it was last solved or, without an equation, what the forms give. */
  get system(): { matrix?: SparseMatrix; vector?: Float64Array } {
    const system = this.simulation?.solver.system;
    return system ? { matrix: system.matrix, vector: system.b } : this.lone;
  }

  /** Bad data, and an equation with no solution, end in `failure`. */
  async solveUpTo(step: number): Promise<void> {
    try {
      while (this.step < step && !this.failure) await this.advance();
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const { nullFunction, input, pin } = error instanceof SolveError ? error.evidence : ({} as Evidence);
      const { code, message, cure } = error.diagnostic;
      [this.failure, this.nullFunction, this.functionals] = [
        { code, message, cure, input, pin },
        nullFunction,
        [],
      ];
    }
    if (
      this.problem?.isSinglePrecision &&
      (this.failure || trustedDigits(this.problem, this.simulation) < LEAST_SINGLE_DIGITS)
    ) {
      [this.problem, this.simulation, this.failure, this.nullFunction] = [
        undefined,
        undefined,
        undefined,
        undefined,
      ];
      [this.step, this.device] = [0, 'cpu'];
      await this.solveUpTo(step);
      if (!this.failure) this.notes.push(assembledAgain());
    }
  }

  private async advance(): Promise<void> {
    const { plan, device, onProgress } = this;
    const { a, L, functionals } = plan.equation;
    const problem = (this.problem ??= new DiscreteProblem({ ...plan, device }, meshOfPlan(plan), onProgress));
    let state: State = { time: 0 };
    if (a && L) {
      this.simulation ??= new Simulation(problem, { a, L }, onProgress);
      const solution = await this.simulation.advance();
      state = { ...this.simulation.state, previous: solution };
    } else if (a || L) {
      this.lone = a
        ? { matrix: await problem.matrix(a, state) }
        : { vector: L && (await problem.finiteSum(L, state)) };
      this.notes.push(nothingToSolve(a ? 'L' : 'a'));
    }
    const values = [];
    for (const form of functionals)
      values.push({ name: form.name, value: (await problem.finiteSum(form, state))[0] });
    this.functionals = values;
    this.step++;
  }
}
