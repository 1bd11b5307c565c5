import { groupBy } from '../common/groupBy';
import { sizeOf } from '../common/shape';
import { notPolynomial, referenceTensorTooLarge } from '../diagnostics/catalogue/compiler';
import { fail } from '../diagnostics/diagnostic';
import type { Block } from './analysis/blocks';
import type { RuledTerm } from './analysis/chooseRules';
import { estimateQuadrature, estimateTensor } from './estimates';
import { LIMITS } from './limits';
import type { Representation } from './options';
import type { Graph } from './pullback/normalForm';
import { geometryTensors, type TensorBlock } from './tensor/geometryTensor';
import { polynomialExpander } from './tensor/polynomial';

export interface Choice {
  readonly tensorBlocks: readonly TensorBlock[];
  readonly quadratureTerms: readonly RuledTerm[];
  /** An estimate of the numbers in the tables of both. */
  readonly tableEntries: number;
}

/** What `auto` spends on the reference tensors of one integral, so that compiling stays quick. */
const AFFORDABLE = { tableEntries: 200_000, work: 2e8 };
const PERMITTED = { tableEntries: LIMITS.tableEntries, work: LIMITS.referenceTensorWork };

/** Symmetries of G seldom save more than this factor, so a term that is wider still need not be expanded. */
const BEST_FOLDING = 4;

/** Picks the representation of each term. It integrates nothing, and writes no code. */
export function chooseRepresentation(
  graph: Graph,
  terms: readonly RuledTerm[],
  wanted: Representation,
  placeCount: number,
  blocksOf: (terms: readonly RuledTerm[]) => Block[],
): Choice {
  const expand = polynomialExpander(graph);
  const budget = { ...(wanted === 'tensor' ? PERMITTED : AFFORDABLE) };

  /** The size of the tensor representation's tables, if it is no dearer than the rival and fits the budget. */
  function tryTensor(
    blocks: readonly Block[],
    { width, factors }: RuledTerm,
    rival: number,
  ): number | undefined {
    const least = (width * sizeOf(factors.map(({ basis }) => basis.element.dimension))) / BEST_FOLDING;
    const tensorBlocks =
      least <= Math.min(rival, budget.tableEntries) && geometryTensors(graph, blocks, expand);
    if (!tensorBlocks) return undefined;
    const { operations, tableEntries, work, unfolded } = estimateTensor(tensorBlocks, placeCount);
    if (operations > rival || unfolded > LIMITS.geometryTensorEntries) return undefined;
    if (tableEntries > budget.tableEntries || work > budget.work) return undefined;
    budget.tableEntries -= tableEntries;
    budget.work -= work;
    return tableEntries;
  }

  const byTensor = new Set<RuledTerm>();
  let tableEntries = 0;
  // Terms of one kind share their tables and their values at points, so they are judged together.
  for (const alike of groupBy(
    terms,
    ({ rule, isPolynomial, width }) => `${rule.name} ${isPolynomial} ${width > 1}`,
  ).values()) {
    const widest = alike.reduce((a, b) => (b.width > a.width ? b : a));
    const blocks = blocksOf(alike);
    const quadrature = estimateQuadrature(blocks, placeCount);
    const rival = wanted === 'tensor' ? Infinity : quadrature.operations;
    const tensorEntries =
      widest.isPolynomial && wanted !== 'quadrature' ? tryTensor(blocks, widest, rival) : undefined;
    if (tensorEntries !== undefined) for (const term of alike) byTensor.add(term);
    else if (wanted === 'tensor')
      fail(widest.isPolynomial ? referenceTensorTooLarge() : notPolynomial(), widest.blame());
    tableEntries += tensorEntries ?? quadrature.tableEntries;
  }
  return {
    tensorBlocks: geometryTensors(graph, blocksOf([...byTensor]), expand) ?? fail(referenceTensorTooLarge()),
    quadratureTerms: terms.filter((term) => !byTensor.has(term)),
    tableEntries,
  };
}
