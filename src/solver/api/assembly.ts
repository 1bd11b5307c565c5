import { BoundedCache } from '../../common/boundedCache';
import { DEFAULT_KERNEL_OPTIONS } from '../../compiler/options';
import { type LoweredForm, splitOffNumberedTerms } from '../../forms/loweredForm';
import { createEvaluator, kernelKey } from '../../runtime/createEvaluator';
import type { FormEvaluator } from '../../runtime/evaluator';
import { Assembler } from '../assembly/assembler';
import type { Subdomains } from '../assembly/subdomains';
import { LOCAL_ENTRY_LIMIT } from '../limits';
import { type Mesh, NO_CELL } from '../mesh/mesh';
import type { MeshFunction } from '../spaces/functionSpace';
import type { SparseMatrix } from '../sparse/sparseMatrix';
import { areEqual } from './linearSystems';
import { movesOf } from './movingNodes';
import { refuseAbove } from './sizes';
import type { Space } from './space';

/** Enough for all the forms of a long time step. */
const EVALUATORS = new BoundedCache<FormEvaluator>(128);

/** A form on a mesh, to be assembled for any values of its coefficients. */
export class DiscreteForm {
  private readonly assembler: Assembler;
  private last?: { moves: number; inputs: Float64Array[]; values: Float64Array };

  /**
   * The spaces are those of the arguments, the test space first. The `'+'` side of a facet is the cell of the higher
   * rank, if there are ranks, and otherwise that of the lower number.
   */
  constructor(
    form: LoweredForm,
    private readonly mesh: Mesh,
    spaces: readonly Space[],
    subdomains: Subdomains,
    ranks?: Float64Array,
  ) {
    const entries = spaces.reduce((count, { element }) => count * element.dimension, mesh.cellCount);
    refuseAbove(2 * LOCAL_ENTRY_LIMIT, entries, 'entries in its element tensors');
    const summands = splitOffNumberedTerms(form).map((part) =>
      EVALUATORS.get(kernelKey(part, DEFAULT_KERNEL_OPTIONS), () =>
        createEvaluator(part, DEFAULT_KERNEL_OPTIONS),
      ),
    );
    this.assembler = new Assembler(summands, ranks ? withSidesBy(ranks, mesh) : mesh, subdomains, spaces);
  }

  /** The vector of a linear form, or the one number of a functional. */
  vector(coefficients: readonly MeshFunction[]): Float64Array {
    return this.assembler.sumNow(coefficients);
  }

  /** The matrix of a bilinear form, whose values are the caller's own. It is summed again only if an input has changed. */
  matrix(coefficients: readonly MeshFunction[]): SparseMatrix {
    const moves = movesOf(this.mesh);
    if (
      this.last?.moves !== moves ||
      !this.last.inputs.every((dofs, k) => areEqual(dofs, coefficients[k].dofs))
    ) {
      const inputs = coefficients.map(({ dofs }) => dofs.slice());
      this.last = { moves, inputs, values: this.assembler.sumNow(coefficients) };
    }
    return this.assembler.matrixOf(this.last.values.slice());
  }
}

function withSidesBy(ranks: Float64Array, mesh: Mesh): Mesh {
  const { facetCells, localFacets } = mesh;
  const sourceOf = (side: number): number => {
    const [first, second] = [facetCells[side & ~1], facetCells[side | 1]];
    return second !== NO_CELL && ranks[first] < ranks[second] ? side ^ 1 : side;
  };
  return {
    ...mesh,
    facetCells: facetCells.map((_, side) => facetCells[sourceOf(side)]),
    localFacets: localFacets.map((_, side) => localFacets[sourceOf(side)]),
  };
}
