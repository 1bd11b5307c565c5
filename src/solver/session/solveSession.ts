import { assembledAgain, notFinite, nothingToSolve } from '../../diagnostics/catalogue/solver';
import { CompileError, fail, type Problem } from '../../diagnostics/diagnostic';
import { Simulation } from '../methods/simulation';
import type { State } from '../problem/coefficientValues';
import { DiscreteProblem, type OnProgress } from '../problem/discreteProblem';
import type { Plan } from '../problem/plan';
import { meshOfPlan } from '../problem/size';
import { type Evidence, SolveError } from '../solveError';
import type { MeshFunction } from '../spaces/functionSpace';
import type { SparseMatrix } from '../sparse/sparseMatrix';
import { trustedDigits } from './accuracy';
import { type Failure, failureOf, type Report } from './report';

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

  constructor(
    readonly plan: Plan,
    private readonly onProgress?: OnProgress,
  ) {}

  get solution(): MeshFunction | undefined {
    const { simulation, failure } = this;
    const dofs = simulation?.state.iterate;
    return dofs && !failure ? { space: simulation.space, dofs } : undefined;
  }

  /** The system as it was last solved or, without an equation, what the forms give. */
  get system(): { matrix?: SparseMatrix; vector?: Float64Array } {
    const system = this.simulation?.solver.system;
    return system ? { matrix: system.matrix, vector: system.b } : this.lone;
  }

  /**
   * Bad data, and an equation with no solution, end in `failure`. The session to go on with is this one, unless
   * the GPU's precision was too little and one on the CPU has taken over.
   */
  async solveUpTo(step: number): Promise<SolveSession> {
    try {
      while (this.step < step && !this.failure) await this.advance();
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      this.failure = failureOf(error);
      this.nullFunction = error instanceof SolveError ? error.evidence.nullFunction : undefined;
      this.functionals = [];
    }
    if (!this.problem?.isSinglePrecision) return this;
    if (!this.failure && trustedDigits(this.problem, this.simulation) >= LEAST_SINGLE_DIGITS) return this;
    const onCpu = await new SolveSession({ ...this.plan, device: 'cpu' }, this.onProgress).solveUpTo(step);
    if (!onCpu.failure) onCpu.notes.push(assembledAgain());
    return onCpu;
  }

  private async advance(): Promise<void> {
    const { plan, onProgress } = this;
    const { a, L, functionals } = plan.equation;
    const problem = (this.problem ??= new DiscreteProblem(plan, meshOfPlan(plan), onProgress));
    let state: State = { time: 0 };
    if (a && L) {
      this.simulation ??= new Simulation(problem, { a, L }, onProgress);
      // Functionals see the new solution in every coefficient that is fed.
      const solution = await this.simulation.advance();
      state = { ...this.simulation.state, previous: solution };
    } else if (a) {
      this.lone = { matrix: await problem.matrix(a, state) };
      this.notes.push(nothingToSolve('L'));
    } else if (L) {
      this.lone = { vector: await problem.finiteSum(L, state) };
      this.notes.push(nothingToSolve('a'));
    }
    const values = [];
    for (const form of functionals) {
      const [value] = await problem.sum(form, state);
      if (Number.isFinite(value)) values.push({ name: form.name, value });
      // In single precision it may only have overflowed. A failure makes the CPU take over.
      else if (problem.isSinglePrecision) fail(notFinite(form.name));
      // An output that has no value takes neither the solution nor the other outputs with it.
      else problem.notes.push(notFinite(form.name));
    }
    this.functionals = values;
    this.step++;
  }
}
