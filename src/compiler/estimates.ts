import { groupBy } from '../common/groupBy';
import { sizeOf } from '../common/shape';
import { nodesUnder } from '../forms/scalar/scalar';
import { type Block, blockShape } from './analysis/blocks';
import type { Region } from './analysis/region';
import { isCellConstant } from './pullback/normalForm';
import { type Family, foldedSize, type TensorBlock } from './tensor/geometryTensor';
import { facetSides } from './tensor/referenceTensor';

/** What a representation of some blocks would cost, from sizes alone. */
export interface Estimate {
  /** Multiply-add pairs at run time. */
  readonly operations: number;
  readonly tableEntries: number;
}

/** A block with so few products is written out, which saves about half: its zeros and its equal entries. */
const SMALL_BLOCK = 250;

function sum<T>(items: Iterable<T>, of: (item: T) => number): number {
  return [...items].reduce((total, item) => total + of(item), 0);
}

/** `work` counts the multiplications that integrate A⁰, and `unfolded` the entries of G before folding. */
export function estimateTensor(
  blocks: readonly TensorBlock[],
  region: Region,
): Estimate & { work: number; unfolded: number } {
  const formula = ({ value }: Family): number => nodesUnder([value], isCellConstant).length / 2;
  const points = ({ integrals }: Family): number => sum(integrals, ({ term }) => term.rule.points.length);
  const parts = blocks.flatMap(({ block, families }) => {
    const entries = sizeOf(blockShape(block));
    const stored = entries * sizeOf(facetSides(families, region).map((side) => region.viewCount(side)));
    const isUnrolled = region.kind === 'cell' && entries * sum(families, foldedSize) <= SMALL_BLOCK;
    return families.map((family) => ({ family, computed: isUnrolled ? entries / 2 : entries, stored }));
  });
  return {
    operations: sum(parts, ({ family, computed }) => foldedSize(family) * (computed + formula(family))),
    tableEntries: sum(parts, ({ family, stored }) => foldedSize(family) * stored),
    work: sum(parts, ({ family, stored }) => sizeOf(family.shape) * points(family) * stored),
    unfolded: sum(parts, ({ family }) => sizeOf(family.shape)),
  };
}

/** For blocks with one rule: the fields, the coefficients and the products at each point, times the points. */
export function estimateQuadrature(blocks: readonly Block[], region: Region): Estimate {
  const terms = blocks.flatMap((block) => block.terms);
  const nodes = nodesUnder(
    terms.map(({ coefficient }) => coefficient.varying),
    isCellConstant,
  );
  const fieldBases = nodes.flatMap((node) =>
    node.kind === 'terminal' && node.terminal.kind === 'field' ? [node.terminal.basis] : [],
  );
  const products = sum(blocks, (block) => {
    const shape = blockShape(block);
    const basesOn = (axis: number): number => groupBy(block.terms, ({ bases }) => bases[axis].key).size;
    const rows =
      shape.length < 2 ? 0 : shape.length === 2 ? Math.min(basesOn(0), basesOn(1)) : block.terms.length;
    return block.terms.length * (1 + (shape.at(-1) ?? 1)) + rows * sizeOf(shape);
  });
  const tables = groupBy([...fieldBases, ...terms.flatMap(({ bases }) => bases)], ({ key }) => key);
  const points = terms[0].rule.points.length;
  return {
    operations: points * (sum(fieldBases, ({ element }) => element.dimension) + nodes.length / 2 + products),
    tableEntries:
      points * sum(tables.values(), ([{ element, side }]) => region.viewCount(side) * element.dimension),
  };
}
