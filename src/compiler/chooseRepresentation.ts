import { groupBy } from '../common/groupBy';
import { sizeOf } from '../common/shape';
import type { QuadratureRule } from '../cells/quadratureRule';
import { multipliedOut, notPolynomial, referenceTensorTooLarge } from '../diagnostics/catalogue/compiler';
import { type Diagnostic, fail, warning } from '../diagnostics/diagnostic';
import type { Block } from './analysis/blocks';
import type { RuledTerm } from './analysis/chooseRules';
import type { Region } from './analysis/region';
import { estimateQuadrature, estimateTensor } from './estimates';
import { LIMITS } from './limits';
import type { Representation } from './options';
import type { Identities } from './pullback/identities';
import type { Graph } from './pullback/normalForm';
import { geometryTensors, type TensorBlock } from './tensor/geometryTensor';
import { polynomialExpander } from './tensor/polynomial';

export interface Choice {
  readonly tensorBlocks: readonly TensorBlock[];
  readonly quadratureSums: readonly { readonly rule: QuadratureRule; readonly blocks: readonly Block[] }[];
  /** An estimate of the numbers in the tables of both. */
  readonly tableEntries: number;
  readonly warnings: readonly Diagnostic[];
}

/** Terms that would share their tables and their values at points, and so are judged together. */
interface Kind {
  readonly terms: readonly RuledTerm[];
  readonly blocks: readonly Block[];
  /** Set if they take the tensor representation. */
  readonly tensorBlocks?: readonly TensorBlock[];
  readonly tableEntries: number;
}

/** What `auto` spends on the reference tensors of one integral, so that compiling stays quick. */
const AFFORDABLE = { tableEntries: 200_000, work: 2e8 };
const PERMITTED = { tableEntries: LIMITS.tableEntries, work: LIMITS.referenceTensorWork };

/** Symmetries of G seldom save more than this factor, so a term with more products still need not be expanded. */
const BEST_FOLDING = 4;

/** Picks the representation of each term. It integrates nothing, and writes no code. */
export function chooseRepresentation(
  graph: Graph,
  identities: Identities,
  terms: readonly RuledTerm[],
  wanted: Representation,
  region: Region,
  blocksOf: (terms: readonly RuledTerm[]) => Block[],
): Choice {
  const expand = polynomialExpander(graph);
  const budget = { ...(wanted === 'tensor' ? PERMITTED : AFFORDABLE) };

  /** The tensor representation, if it takes no more operations than `limit` and fits the budget. */
  function tryTensor(
    blocks: readonly Block[],
    { dofProducts, factors }: RuledTerm,
    limit: number,
  ): Pick<Kind, 'tensorBlocks' | 'tableEntries'> | undefined {
    const least = (dofProducts * sizeOf(factors.map(({ basis }) => basis.element.dimension))) / BEST_FOLDING;
    const tensorBlocks =
      least <= Math.min(limit, budget.tableEntries) && geometryTensors(graph, identities, blocks, expand);
    if (!tensorBlocks) return undefined;
    const { operations, tableEntries, work, unfolded } = estimateTensor(tensorBlocks, region);
    if (operations > limit || unfolded > LIMITS.geometryTensorEntries) return undefined;
    if (tableEntries > budget.tableEntries || work > budget.work) return undefined;
    budget.tableEntries -= tableEntries;
    budget.work -= work;
    return { tensorBlocks, tableEntries };
  }

  function judge(alike: RuledTerm[]): Kind {
    const longest = alike.reduce((a, b) => (b.dofProducts > a.dofProducts ? b : a));
    const blocks = blocksOf(alike);
    const quadrature = estimateQuadrature(blocks, region);
    const limit = wanted === 'tensor' ? Infinity : quadrature.operations;
    const isWanted = wanted === 'tensor' || (wanted === 'auto' && !longest.losesDigits);
    const tensor = longest.isPolynomial && isWanted ? tryTensor(blocks, longest, limit) : undefined;
    if (!tensor && wanted === 'tensor')
      fail(longest.isPolynomial ? referenceTensorTooLarge() : notPolynomial(), longest.blame());
    return { terms: alike, blocks, tableEntries: quadrature.tableEntries, ...tensor };
  }

  const kinds = [
    ...groupBy(
      terms,
      ({ rule, isPolynomial, losesDigits, dofProducts }) =>
        `${rule.name} ${isPolynomial} ${losesDigits} ${dofProducts > 1}`,
    ).values(),
  ].map(judge);
  const jointBlocks = (some: readonly Kind[]): readonly Block[] =>
    some.length === 1 ? some[0].blocks : blocksOf(some.flatMap((kind) => kind.terms));
  const byTensor = kinds.filter(({ tensorBlocks }) => tensorBlocks);
  const byRule = groupBy(
    kinds.filter(({ tensorBlocks }) => !tensorBlocks),
    (kind) => kind.terms[0].rule.name,
  );
  const tensorBlocks =
    byTensor.length === 1
      ? byTensor[0].tensorBlocks
      : geometryTensors(graph, identities, jointBlocks(byTensor), expand);
  const unstable = wanted === 'tensor' ? terms.find(({ losesDigits }) => losesDigits) : undefined;
  return {
    warnings: unstable ? [warning(multipliedOut(), unstable.blame())] : [],
    tensorBlocks: tensorBlocks ?? fail(referenceTensorTooLarge()),
    quadratureSums: [...byRule.values()].map((some) => ({
      rule: some[0].terms[0].rule,
      blocks: jointBlocks(some),
    })),
    tableEntries: kinds.reduce((total, kind) => total + kind.tableEntries, 0),
  };
}
