import { largestMagnitude } from '../../common/numbers';
import { factorsTooLarge, inaccurateSolve } from '../../diagnostics/catalogue/solver';
import { fail } from '../../diagnostics/diagnostic';
import type { LoweredForm } from '../../forms/loweredForm';
import type { DiscreteProblem, OnProgress } from '../problem/discreteProblem';
import { FACTOR_LIMIT, factorize, type Factors } from '../sparse/factorize';
import type { SparseMatrix } from '../sparse/sparseMatrix';
import { rightHandSide, withFixedDofs, withMultipliers } from './constrain';
import { explainSingular } from './explainSingular';
import { type FreeConstant, freeConstantsOf } from './freeConstants';

/** Relative to its row, a sum below this is zero but for rounding: in double and in single precision. */
const ROUNDING = { double: 1e-11, single: 1e-5 };
const WORST_BACKWARD_ERROR = 1e-10;
/** Past this, squares overflow. */
const LARGEST_SOLUTION = 1e150;

/** The last system that was set up, with its Dirichlet rows and the multipliers of its pins. */
export interface LinearSystem {
  readonly matrix: SparseMatrix;
  readonly pins: readonly FreeConstant[];
  readonly b: Float64Array;
}

/** Solves for corrections under the conditions of a problem. It keeps the factors while the matrix stays the same. */
export class LinearSolver {
  system?: LinearSystem;
  /** Absent if the system is singular. */
  factors?: Factors;
  /** The Lagrange multiplier of each pin: the constant source that had to be taken away. */
  multipliers: Float64Array = new Float64Array();
  backwardError = 0;
  /** Spent in solving so far. */
  seconds = 0;
  private factored?: Float64Array;

  constructor(
    private readonly problem: DiscreteProblem,
    private readonly a: LoweredForm,
    private readonly fixed: Uint8Array,
    private readonly onProgress?: OnProgress,
  ) {}

  /** See `rightHandSide` for the equations of the correction. */
  solve(
    matrix: SparseMatrix,
    vectors: Parameters<typeof rightHandSide>[2],
  ): Record<'correction' | 'b', Float64Array> {
    const started = performance.now();
    const { fixed } = this;
    const isKnown = matrix.values === this.factored;
    const constrained = isKnown && this.system ? this.system : this.constrain(matrix);
    this.system = { ...constrained, b: rightHandSide(matrix, { fixed, pins: constrained.pins }, vectors) };
    const factors = isKnown && this.factors ? this.factors : this.factor(this.system);
    [this.factors, this.factored] = [factors, matrix.values];
    const { x, backwardError } = factors.solve(this.system.b);
    if (!(backwardError < WORST_BACKWARD_ERROR && largestMagnitude(x) < LARGEST_SOLUTION))
      fail(inaccurateSolve());
    [this.multipliers, this.backwardError] = [x.slice(fixed.length), backwardError];
    this.seconds += (performance.now() - started) / 1000;
    return { correction: x.subarray(0, fixed.length), b: this.system.b };
  }

  private constrain(assembled: SparseMatrix): Omit<LinearSystem, 'b'> {
    const matrix = withFixedDofs(assembled, this.fixed);
    const pins = this.problem.plan.pinned.flatMap((field) => this.freeConstants(matrix, field));
    return { matrix: withMultipliers(matrix, pins), pins };
  }

  private factor({ matrix }: LinearSystem): Factors {
    this.factors = undefined;
    const result = factorize(matrix, (fraction) => this.onProgress?.('Factorising', fraction));
    if (result.kind === 'regular') return result;
    if (result.kind === 'too large') fail(factorsTooLarge(FACTOR_LIMIT));
    const space = this.problem.spaces.of(this.a.arguments[1].element);
    const nullFunction = { space, dofs: result.nullVector.subarray(0, space.size) };
    throw explainSingular(
      this.problem,
      this.a,
      matrix,
      nullFunction,
      (field) => this.freeConstants(matrix, field).length > 0,
    );
  }

  private freeConstants(matrix: SparseMatrix, field: number): FreeConstant[] {
    const { spaces, plan, isSinglePrecision } = this.problem;
    return freeConstantsOf(
      matrix,
      spaces,
      plan.fields,
      field,
      ROUNDING[isSinglePrecision ? 'single' : 'double'],
    );
  }
}
