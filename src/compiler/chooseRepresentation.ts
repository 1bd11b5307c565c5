import { notPolynomial, referenceTensorTooLarge } from '../diagnostics/catalogue/compiler';
import { fail } from '../diagnostics/diagnostic';
import { nodesUnder } from '../forms/scalar/scalar';
import { type Block, blockShape } from './analysis/blocks';
import type { RuledTerm } from './analysis/chooseRules';
import type { Tabulator } from './analysis/tabulator';
import { groupBy } from './groupBy';
import { LIMITS } from './limits';
import type { Representation } from './options';
import { type Graph, isCellConstant } from './pullback/normalForm';
import { sizeOf } from './shape';
import { type Family, foldedSize, geometryTensor } from './tensor/geometryTensor';
import { polynomialExpander } from './tensor/polynomial';
import { facetSides } from './tensor/referenceTensor';

export interface TensorBlock {
  readonly block: Block;
  readonly families: readonly Family[];
}

/** Estimates, from sizes alone. */
interface TensorCost {
  /** Multiply-add pairs at run time. */
  readonly operations: number;
  readonly tableEntries: number;
  /** Multiplications at compile time. */
  readonly work: number;
}

/** What `auto` spends on the reference tensors of one integral, so that compiling stays quick. */
const AFFORDABLE = { tableEntries: 200_000, work: 2e8 };
const PERMITTED = { tableEntries: LIMITS.tableEntries, work: LIMITS.referenceTensorWork };

/** Symmetries of G seldom save more than this factor, so a term that is wider still need not be expanded. */
const BEST_FOLDING = 4;

const sum = <T>(items: Iterable<T>, of: (item: T) => number): number =>
  [...items].reduce((total, item) => total + of(item), 0);

/** Picks the representation of each term. It integrates nothing, and writes no code. */
export class RepresentationChooser {
  private readonly expand: ReturnType<typeof polynomialExpander>;

  constructor(
    private readonly graph: Graph,
    private readonly tabulator: Tabulator,
    private readonly blocksOf: (terms: readonly RuledTerm[]) => Block[],
  ) {
    this.expand = polynomialExpander(graph);
  }

  choose(
    terms: readonly RuledTerm[],
    wanted: Representation,
  ): { tensorBlocks: TensorBlock[]; quadratureTerms: RuledTerm[] } {
    if (wanted === 'quadrature') return { tensorBlocks: [], quadratureTerms: [...terms] };
    const budget = { ...(wanted === 'tensor' ? PERMITTED : AFFORDABLE) };
    const byTensor = new Set<RuledTerm>();
    // Terms of one kind share their tables and their values at points, so they are judged together.
    const kinds = groupBy(
      terms,
      ({ rule, isPolynomial, width }) => `${rule.name} ${isPolynomial} ${width > 1}`,
    );
    for (const alike of kinds.values()) {
      const widest = alike.reduce((a, b) => (b.width > a.width ? b : a));
      if (!widest.isPolynomial && wanted === 'tensor') fail(notPolynomial(), widest.blame());
      if (!widest.isPolynomial) continue;
      const blocks = this.blocksOf(alike);
      const rival = wanted === 'tensor' ? Infinity : quadratureCost(blocks);
      const leastCost =
        (widest.width * sizeOf(widest.factors.map(({ basis }) => basis.element.dimension))) / BEST_FOLDING;
      const cost = leastCost <= Math.min(rival, budget.tableEntries) ? this.tensorCost(blocks) : undefined;
      if (
        cost &&
        cost.operations <= rival &&
        cost.tableEntries <= budget.tableEntries &&
        cost.work <= budget.work
      ) {
        budget.tableEntries -= cost.tableEntries;
        budget.work -= cost.work;
        for (const term of alike) byTensor.add(term);
      } else if (wanted === 'tensor') fail(referenceTensorTooLarge(), widest.blame());
    }
    return {
      tensorBlocks: this.withFamilies(this.blocksOf([...byTensor])) ?? fail(referenceTensorTooLarge()),
      quadratureTerms: terms.filter((term) => !byTensor.has(term)),
    };
  }

  private withFamilies(blocks: readonly Block[]): TensorBlock[] | undefined {
    const found = blocks.map((block) => ({
      block,
      families: geometryTensor(this.graph, block, this.expand),
    }));
    return found.every((each): each is TensorBlock & { families: Family[] } => each.families !== undefined)
      ? found
      : undefined;
  }

  private tensorCost(blocks: readonly Block[]): TensorCost | undefined {
    const tensorBlocks = this.withFamilies(blocks);
    const allFamilies = tensorBlocks?.flatMap(({ families }) => families) ?? [];
    if (!tensorBlocks || sum(allFamilies, ({ shape }) => sizeOf(shape)) > LIMITS.geometryTensorEntries)
      return undefined;
    const costs = tensorBlocks.map(({ block, families }) => {
      const size = sizeOf(blockShape(block));
      const stored = size * this.tabulator.placeCount ** facetSides(this.tabulator, families).length;
      const formula = ({ value }: Family): number => nodesUnder([value], isCellConstant).length / 2;
      const points = ({ integrals }: Family): number => sum(integrals, ({ term }) => term.rule.points.length);
      return {
        operations: sum(families, (family) => foldedSize(family) * (size + formula(family))),
        tableEntries: stored * sum(families, foldedSize),
        work: stored * sum(families, (family) => sizeOf(family.shape) * points(family)),
      };
    });
    return {
      operations: sum(costs, ({ operations }) => operations),
      tableEntries: sum(costs, ({ tableEntries }) => tableEntries),
      work: sum(costs, ({ work }) => work),
    };
  }
}

/** Multiply-add pairs at each point, for the fields, the coefficients and the blocks, times the points. */
function quadratureCost(blocks: readonly Block[]): number {
  const terms = blocks.flatMap((block) => block.terms);
  const nodes = nodesUnder(
    terms.map(({ coefficient }) => coefficient.varying),
    isCellConstant,
  );
  const pointwise = sum(nodes, (node) =>
    node.kind === 'terminal' && node.terminal.kind === 'field' ? node.terminal.basis.element.dimension : 0.5,
  );
  const products = sum(blocks, (block) => {
    const shape = blockShape(block);
    const basesOn = (axis: number): number => groupBy(block.terms, ({ bases }) => bases[axis].key).size;
    const rows =
      shape.length < 2 ? 0 : shape.length === 2 ? Math.min(basesOn(0), basesOn(1)) : block.terms.length;
    return block.terms.length * (1 + (shape.at(-1) ?? 1)) + rows * sizeOf(shape);
  });
  return terms[0].rule.points.length * (pointwise + products);
}
