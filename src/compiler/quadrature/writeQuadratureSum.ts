import type { QuadratureRule } from '../../cells/quadratureRule';
import { groupBy } from '../../common/groupBy';
import { type Block, transposeBlock } from '../analysis/blocks';
import { blockSupports } from '../analysis/support';
import { declareArray, entry, store, sumOver } from '../kernel/build';
import type { Entry, Statement } from '../kernel/kernel';
import { arrayTarget } from '../layout/contraction';
import { isContiguous } from '../layout/supportIndexer';
import type { Workspace } from '../layout/workspace';
import { asciiName, chunkCount, forEachChunk, paddedSize, type Points } from './points';
import { type WeightedCoefficient, writePointwise } from './pointwise';
import { type BlockSum, sumOverPoints } from './sumOverPoints';

/** A block that is not summed in `A` itself needs an array before, and copying after. */
interface PlacedBlock extends BlockSum {
  readonly before: readonly Statement[];
  readonly after: readonly Statement[];
}

/** The quadrature representation of the blocks that share a rule. */
export function writeQuadratureSum(
  workspace: Workspace,
  rule: QuadratureRule,
  blocks: readonly Block[],
): Statement[] {
  const { output, machine } = workspace;
  const inSteps = machine === 'native' || chunkCount(workspace, rule) > 1;
  const placed = blocks.flatMap((block) => place(workspace, oriented(workspace, block), inSteps) ?? []);
  if (placed.length === 0) return [];
  const section = (comment: string, { spans }: Block, body: readonly Statement[]): Statement => ({
    kind: 'section',
    comment,
    spans,
    body,
  });

  const sums = forEachChunk(workspace, rule, (points) => {
    const { statements, coefficient } = writePointwise(
      workspace,
      placed.map(({ block }) => block),
      points,
    );
    const sumOf = (each: PlacedBlock): Statement =>
      section(
        `${output.describe(each.block)}: sum over the points`,
        each.block,
        sumBlock(workspace, each, points, coefficient),
      );
    return [...statements, ...placed.map(sumOf)];
  });
  const body = [
    ...placed.flatMap(({ before }) => before),
    ...sums,
    ...placed.map(({ block, after }) => section(`Copy into ${output.describe(block)}`, block, after)),
  ];
  const spans = [...new Set(blocks.flatMap((block) => block.spans))];
  return [{ kind: 'section', comment: `Quadrature: ${asciiName(rule)}`, spans, body }];
}

/** The cost of a block grows with the number of bases on its first axis. */
function oriented({ isLarge }: Workspace, block: Block): Block {
  const basesOn = (axis: number): number => groupBy(block.terms, ({ bases }) => bases[axis].key).size;
  return block.terms[0].bases.length === 2 && !isLarge && basesOn(1) < basesOn(0)
    ? transposeBlock(block)
    : block;
}

function place(workspace: Workspace, block: Block, inSteps: boolean): PlacedBlock | undefined {
  const { output, declarations, tabulator, isLarge } = workspace;
  const supports = blockSupports(tabulator, block);
  if (supports.some(({ size }) => size === 0)) return undefined;
  const sizes = supports.map(({ size }) => size);
  const shape = sizes.map((size, axis) => (axis === sizes.length - 1 ? paddedSize(workspace, size) : size));
  const [first, ...others] = block.placements;
  const isPlain =
    others.length === 0 &&
    !first.transposed &&
    first.strides.every((stride) => stride === 1) &&
    supports.every(isContiguous);
  if (isLarge || (isPlain && shape.at(-1) === sizes.at(-1))) {
    return { block, supports, shape, target: output.target(first, supports, inSteps), before: [], after: [] };
  }
  const name = declarations.numbered('B');
  return {
    block,
    supports,
    shape,
    target: arrayTarget(name, inSteps ? '+=' : '='),
    before: [declareArray(name, shape, inSteps)],
    after: output.place(block, supports, (indices) => entry(name, ...indices)),
  };
}

/** Where no basis depends on the point, as with gradients of linear elements, only the coefficients are summed. */
function sumBlock(
  workspace: Workspace,
  sum: BlockSum,
  points: Points,
  coefficient: WeightedCoefficient,
): Statement[] {
  const { terms } = sum.block;
  const bases = terms.flatMap((term) => term.bases);
  if (
    points.count === 1 ||
    bases.length === 0 ||
    bases.some(({ degree, element }) => degree > 0 || element.rule)
  ) {
    return sumOverPoints(workspace, sum, points, coefficient);
  }
  const integrals = new Map(terms.map((term) => [term, entry(workspace.declarations.numbered('integral'))]));
  return [
    ...[...integrals.values()].map(({ array }) => declareArray(array, [], true)),
    ...sumOver('q', points.count, (q) =>
      [...integrals].map(([term, integral]) => store(integral, '+=', coefficient(term, q))),
    ),
    ...sumOverPoints(workspace, sum, { ...points, count: 1 }, (term) => integrals.get(term) as Entry),
  ];
}
