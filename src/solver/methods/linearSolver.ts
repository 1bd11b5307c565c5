import { largestMagnitude } from '../../common/numbers';
import { factorsTooLarge, inaccurateSolve } from '../../diagnostics/catalogue/solver';
import { fail } from '../../diagnostics/diagnostic';
import type { LoweredForm } from '../../forms/loweredForm';
import type { DiscreteProblem, OnProgress } from '../problem/discreteProblem';
import type { Blocks } from '../sparse/blockScales';
import { FACTOR_LIMIT, factorize, type Factors } from '../sparse/factorize';
import { multiplyModuli, type SparseMatrix } from '../sparse/sparseMatrix';
import { noise } from '../sparse/vector';
import { rightHandSide, withFixedDofs, withMultipliers } from './constrain';
import { explainSingular } from './explainSingular';
import { type FreeConstant, freeConstantsOf } from './freeConstants';
import { blocksOf, type DofRange, unitRanges } from './units';

/** Relative to its row, a sum below this is zero but for rounding: in double and in single precision. */
const ROUNDING = { double: 1e-11, single: 1e-5 };
/** The most that rounding is taken to change a row of a residual, relative to its terms. */
const ROUNDING_IN_ROW = { double: 1e-14, single: 1e-6 };
const WORST_BACKWARD_ERROR = 1e-10;
/** Past this, squares overflow. */
const LARGEST_SOLUTION = 1e150;

/** The last system that was set up, with its Dirichlet rows and the multipliers of its pins. */
export interface LinearSystem {
  readonly matrix: SparseMatrix;
  readonly blocks: Blocks;
  readonly pins: readonly FreeConstant[];
  readonly b: Float64Array;
}

type Vectors = Parameters<typeof rightHandSide>[2];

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
  readonly ranges: readonly DofRange[];
  private factored?: Float64Array;

  constructor(
    private readonly problem: DiscreteProblem,
    private readonly a: LoweredForm,
    private readonly fixed: Uint8Array,
    private readonly onProgress?: OnProgress,
  ) {
    this.ranges = unitRanges(problem.spaces.of(a.arguments[1].element));
  }

  /** See `rightHandSide` for the equations of the correction. */
  solve(matrix: SparseMatrix, vectors: Vectors): Record<'correction' | 'b', Float64Array> {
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

  /** Another correction with the matrix of the last solve, to a few digits. It leaves `system` as it is. */
  estimate(matrix: SparseMatrix, vectors: Vectors): Float64Array {
    const { pins } = this.system as LinearSystem;
    return this.substitute(rightHandSide(matrix, { fixed: this.fixed, pins }, vectors));
  }

  /** The correction that rounding alone would cause near an iterate, with the matrix of the last solve. */
  rounding(matrix: SparseMatrix, iterate: Float64Array): Float64Array {
    const terms = multiplyModuli(matrix, iterate);
    const level = ROUNDING_IN_ROW[this.precision];
    const errors = noise((this.system as LinearSystem).b.length).map((entry, i) =>
      i < terms.length ? level * entry * Math.abs(this.fixed[i] ? iterate[i] : terms[i]) : 0,
    );
    return this.substitute(errors);
  }

  private get precision(): 'single' | 'double' {
    return this.problem.isSinglePrecision ? 'single' : 'double';
  }

  private substitute(b: Float64Array): Float64Array {
    const started = performance.now();
    const x = (this.factors as Factors).estimate(b);
    this.seconds += (performance.now() - started) / 1000;
    return x.subarray(0, this.fixed.length);
  }

  private constrain(assembled: SparseMatrix): Omit<LinearSystem, 'b'> {
    const { ranges, fixed } = this;
    const unpinned = { matrix: withFixedDofs(assembled, fixed), blocks: blocksOf(ranges, fixed) };
    const pins = this.problem.plan.pinned.flatMap((field) => this.freeConstants(unpinned, field));
    return {
      matrix: withMultipliers(unpinned.matrix, pins),
      blocks: blocksOf(ranges, fixed, pins.length),
      pins,
    };
  }

  private factor(system: LinearSystem): Factors {
    this.factors = undefined;
    const result = factorize(system.matrix, {
      blocks: system.blocks,
      onProgress: (fraction) => this.onProgress?.('Factorising', fraction),
    });
    if (result.kind === 'regular') return result;
    if (result.kind === 'too large') fail(factorsTooLarge(FACTOR_LIMIT));
    const canPin = (field: number): boolean => this.freeConstants(system, field).length > 0;
    throw explainSingular(this.problem, this.a, { ...system, ...result, fixed: this.fixed }, canPin);
  }

  private freeConstants(system: Pick<LinearSystem, 'matrix' | 'blocks'>, field: number): FreeConstant[] {
    const { spaces, plan } = this.problem;
    return freeConstantsOf(system, spaces, plan.fields, field, ROUNDING[this.precision]);
  }
}
