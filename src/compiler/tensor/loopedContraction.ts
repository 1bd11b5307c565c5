import { range, sizeOf } from '../../common/shape';
import type { Block } from '../analysis/blocks';
import type { Support } from '../analysis/support';
import { declareArray, entry, flattenIndex, type IndexLike, indexOf, times } from '../kernel/build';
import { OUTPUT, type Statement, type Value } from '../kernel/kernel';
import { arrayTarget, contract } from '../layout/contraction';
import { axisNames, type Target } from '../layout/output';
import type { Workspace } from '../layout/workspace';
import type { DistinctRows } from './distinctRows';
import type { ReferenceTensor } from './referenceTensor';

/** A = A⁰ : G as loops over a table of A⁰: of all its rows, or of the distinct ones if they are given. */
export function loopedContraction(
  workspace: Workspace,
  block: Block,
  tensor: ReferenceTensor,
  G: (k: IndexLike) => Value,
  distinct?: DistinctRows,
): Statement[] {
  const { declarations, output } = workspace;
  const { supports, sides, columns } = tensor;
  const shape = supports.map(({ size }) => size);
  const entries = distinct?.firstEntries ?? range(sizeOf(shape));
  const table = declareTable(workspace, tensor, entries);
  const facets = sides.flatMap((side) => workspace.supports.facetIndices(side));

  const into = (target: Target, names: readonly string[], loops: readonly number[]): Statement[] =>
    contract(workspace, {
      names,
      shape: loops,
      target,
      summed: { name: 'k', count: columns.length },
      products: (k, free) => [times(entry(table, ...facets, k, flattenIndex(loops, free)), G(k))],
    });

  if (!distinct && (output.isWhole(shape) || workspace.isLarge)) {
    const target = output.target(block.placements[0], supports);
    return output.isWhole(shape)
      ? into(arrayTarget(OUTPUT, target.operator), ['e'], [entries.length])
      : into(target, axisNames(shape.length), shape);
  }
  const name = declarations.numbered('B');
  return [
    declareArray(name, [entries.length]),
    ...into(arrayTarget(name), ['e'], [entries.length]),
    ...(distinct
      ? gather(workspace, block, supports, name, distinct.rowOfEntry)
      : output.place(block, supports, (indices) => entry(name, flattenIndex(shape, indices)))),
  ];
}

/** Fills the places of a block from an array of its distinct entries. */
export function gather(
  { declarations, output }: Workspace,
  block: Block,
  supports: readonly Support[],
  array: string,
  rowOfEntry: Int32Array,
): Statement[] {
  const table = declarations.table({
    name: 'distinct_entry',
    description: 'Which of the distinct entries of a block each entry is',
    shape: supports.map(({ size }) => size),
    values: rowOfEntry,
  });
  return output.place(block, supports, (indices) => entry(array, indexOf(entry(table, ...indices))));
}

function declareTable(
  { declarations, tabulator }: Workspace,
  { supports, sides, columns }: ReferenceTensor,
  entries: readonly number[],
): string {
  const size = sizeOf(supports.map((support) => support.size));
  const facetShape = sides.map((side) => tabulator.region.viewCount(side));
  const values = new Float64Array(sizeOf(facetShape) * columns.length * entries.length);
  let position = 0;
  for (const facets of range(sizeOf(facetShape))) {
    for (const column of columns) for (const e of entries) values[position++] = column[facets * size + e];
  }
  return declarations.table({
    name: 'A0',
    description: `The reference tensor, by ${'facet, '.repeat(sides.length)}entry of G and entry of the block`,
    shape: [...facetShape, columns.length, entries.length],
    values,
  });
}
