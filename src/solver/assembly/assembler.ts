import type { FormEvaluator, IntegralEvaluator, RunReport } from '../../runtime/evaluator';
import type { Mesh } from '../mesh/mesh';
import type { FunctionSpace } from '../spaces/functionSpace';
import type { SparseMatrix } from '../sparse/sparseMatrix';
import { type Items, itemsOf } from './items';
import { type CoefficientValue, gatherer } from './gather';
import { type Pattern, patternOf } from './pattern';
import { type Scatter, scatterToMatrix, scatterToScalar, scatterToVector } from './scatter';
import type { Subdomains } from './subdomains';

export interface AssemblyOptions {
  readonly device: 'cpu' | 'gpu';
  readonly onProgress?: (fraction: number) => void;
  /** Told what ran each kernel. */
  readonly onRun?: (report: RunReport) => void;
}

/** Sums the element tensors of a form with at most two arguments over a mesh. */
export class Assembler {
  readonly itemLists: readonly Items[];
  /** One for each list of items. */
  private readonly kernels: readonly IntegralEvaluator[];
  private readonly pattern?: Pattern;
  private readonly size: number;
  private readonly scatter: Scatter;

  /**
   * The form is the sum of `summands`, none of which mixes numbered and unnumbered terms. The spaces are those of
   * the arguments, the test space first.
   */
  constructor(
    summands: readonly FormEvaluator[],
    private readonly mesh: Mesh,
    subdomains: Subdomains,
    [test, trial]: readonly (FunctionSpace | undefined)[],
  ) {
    this.kernels = summands.flatMap(({ form, evaluatorOf }) => form.integrals.map(evaluatorOf));
    this.itemLists = this.kernels.map(({ integral }) => itemsOf(integral, mesh, subdomains));
    if (test && trial) {
      const acrossFacets = this.itemLists.some(({ cellsPerItem }) => cellsPerItem === 2);
      this.pattern = patternOf(test, trial, acrossFacets);
      this.size = this.pattern.columns.length;
      this.scatter = scatterToMatrix(test, trial, this.pattern);
    } else {
      this.size = test ? test.size : 1;
      this.scatter = test ? scatterToVector(test) : scatterToScalar;
    }
  }

  /** The one number of a functional, the vector of a linear form, or the entries of a bilinear form. */
  async sum(coefficients: readonly CoefficientValue[], options: AssemblyOptions): Promise<Float64Array> {
    const sums = new Float64Array(this.size);
    const total = this.itemLists.reduce((sum, { count }) => sum + count, 0);
    let finished = 0;
    for (const [k, items] of this.itemLists.entries()) {
      if (items.count === 0) continue;
      const report = await this.kernels[k].run(
        {
          count: items.count,
          fill: gatherer(this.mesh, items, coefficients),
          consume: this.scatter(items, sums),
        },
        { device: options.device, onProgress: (done) => options.onProgress?.((finished + done) / total) },
      );
      options.onRun?.(report);
      finished += items.count;
    }
    return sums;
  }

  /** The same without a pause, on the CPU. */
  sumNow(coefficients: readonly CoefficientValue[]): Float64Array {
    const sums = new Float64Array(this.size);
    this.itemLists.forEach((items, k) =>
      this.kernels[k].runNow({
        count: items.count,
        fill: gatherer(this.mesh, items, coefficients),
        consume: this.scatter(items, sums),
      }),
    );
    return sums;
  }

  /** The matrix of a bilinear form, from its sums. */
  matrixOf(values: Float64Array): SparseMatrix {
    return { ...(this.pattern as Pattern), values };
  }
}
