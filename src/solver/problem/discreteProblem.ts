import { largestMagnitude } from '../../common/numbers';
import { emptySubdomain, normalOfMiddle, notFinite } from '../../diagnostics/catalogue/solver';
import { overlappingSubdomains } from '../../diagnostics/catalogue/subdomains';
import { fail, type Problem } from '../../diagnostics/diagnostic';
import { type LoweredForm, splitOffNumberedTerms } from '../../forms/loweredForm';
import { createEvaluator } from '../../runtime/createEvaluator';
import type { RunReport } from '../../runtime/evaluator';
import { Assembler } from '../assembly/assembler';
import { firstOverlap } from '../assembly/items';
import type { CoefficientValue } from '../assembly/gather';
import { hasFlatFacets } from '../mesh/flatFacets';
import type { Mesh } from '../mesh/mesh';
import { SpaceCache } from '../spaces/spaceCache';
import type { SparseMatrix } from '../sparse/sparseMatrix';
import { CoefficientValues, type State } from './coefficientValues';
import { markSubdomains, renumberingWarnings } from './markSubdomains';
import type { Plan } from './plan';
import { checkSize } from './size';

/** Told what is being done and, where that is known, how much of it is. */
export type OnProgress = (activity: string, fraction?: number) => void;

interface AssembledForm {
  readonly assembler: Assembler;
  last?: { readonly inputs: readonly CoefficientValue[]; readonly sums: Float64Array };
}

/** The forms of a plan on a mesh. A form is assembled again only when one of its coefficients has changed. */
export class DiscreteProblem {
  readonly spaces: SpaceCache;
  readonly coefficients: CoefficientValues;
  readonly notes: Problem[] = [];
  /** What ran the kernels. Once the GPU has run any, this stays its report. */
  run?: RunReport;
  /** Spent in assembly so far. */
  seconds = 0;
  private readonly forms = new Map<LoweredForm, AssembledForm>();

  constructor(
    readonly plan: Plan,
    readonly mesh: Mesh,
    private readonly onProgress?: OnProgress,
  ) {
    checkSize(plan.equation, mesh);
    this.spaces = new SpaceCache(mesh);
    this.coefficients = new CoefficientValues(plan, this.spaces);
    const subdomainsOf = markSubdomains(plan, mesh);
    this.notes.push(...renumberingWarnings(plan));
    if (plan.coefficients.some(({ role }) => role === 'facet normal') && !hasFlatFacets(mesh))
      this.notes.push(normalOfMiddle());
    for (const form of plan.equation.forms) {
      const summands = splitOffNumberedTerms(form).map((part) =>
        createEvaluator(part, plan.equation.options),
      );
      const started = performance.now();
      const spaces = form.arguments.map(({ element }) => this.spaces.of(element));
      const assembler = new Assembler(summands, mesh, subdomainsOf(form), spaces);
      this.seconds += (performance.now() - started) / 1000;
      this.forms.set(form, { assembler });
      for (const { integral, count } of assembler.itemLists) {
        const { kind, subdomain } = integral;
        if (count === 0 && subdomain !== 'otherwise') this.notes.push(emptySubdomain(kind, subdomain));
      }
      const overlap = firstOverlap(assembler.itemLists, mesh);
      if (overlap) this.notes.push(overlappingSubdomains(form.name, overlap.kind, overlap.numbers));
    }
  }

  get isSinglePrecision(): boolean {
    return this.run?.device === 'gpu';
  }

  /** The value of a functional, the vector of a linear form, or the entries of a bilinear form. */
  async sum(form: LoweredForm, state: State): Promise<Float64Array> {
    const started = performance.now();
    const assembled = this.forms.get(form) as AssembledForm;
    const inputs = form.coefficients.map((coefficient) => this.coefficients.valueOf(coefficient, state));
    if (assembled.last?.inputs.every((input, k) => input === inputs[k])) return assembled.last.sums;
    const sums = await assembled.assembler.sum(inputs, {
      device: this.plan.device,
      onProgress: (fraction) => this.onProgress?.(`Assembling ${form.name}`, fraction),
      onRun: (report) => (this.run = this.isSinglePrecision ? this.run : report),
    });
    assembled.last = { inputs, sums };
    this.seconds += (performance.now() - started) / 1000;
    return sums;
  }

  /** The same, where it is an error for an entry to be infinite or undefined. */
  async finiteSum(form: LoweredForm, state: State): Promise<Float64Array> {
    const sums = await this.sum(form, state);
    return Number.isFinite(largestMagnitude(sums)) ? sums : fail(notFinite(form.name));
  }

  async matrix(form: LoweredForm, state: State): Promise<SparseMatrix> {
    return this.assemblerOf(form).matrixOf(await this.finiteSum(form, state));
  }

  /** How many cells none of the cell integrals of a form runs over. */
  uncoveredCells(form: LoweredForm): number {
    const isUncovered = new Uint8Array(this.mesh.cellCount).fill(1);
    for (const { integral, members } of this.assemblerOf(form).itemLists) {
      if (integral.kind === 'cell') for (const cell of members) isUncovered[cell] = 0;
    }
    return isUncovered.reduce((sum, mark) => sum + mark, 0);
  }

  private assemblerOf(form: LoweredForm): Assembler {
    return (this.forms.get(form) as AssembledForm).assembler;
  }
}
