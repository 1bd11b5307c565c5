import { flatten } from '../../common/shape';
import type { Block } from '../analysis/blocks';
import {
  declareArray,
  entry,
  type IndexLike,
  literal,
  store,
  times,
  toIndex,
  total,
  variable,
} from '../kernel/build';
import { countOperations } from '../kernel/cost';
import type { Statement, Value } from '../kernel/kernel';
import type { Workspace } from '../layout/workspace';
import type { DistinctRows } from './distinctRows';
import { gather } from './loopedContraction';
import type { ReferenceTensor } from './referenceTensor';
import { type Recipe, spanningTree } from './spanningTree';

/** Past this many stores, a loop over a table puts the results in their places. */
const MOST_STORES = 150;

/** A = A⁰ : G as one statement for each distinct entry, with the numbers of A⁰ in it and its zeros left out. */
export function unrolledContraction(
  workspace: Workspace,
  block: Block,
  { supports, columns }: ReferenceTensor,
  { firstEntries, rowOfEntry }: DistinctRows,
  G: (k: IndexLike) => Value,
  optimize: boolean,
): Statement[] {
  const rows = firstEntries.map((e) => Float64Array.from(columns, (column) => column[e]));
  const name = workspace.declarations.numbered('B');
  const isGathered = rowOfEntry.length * block.placements.length > MOST_STORES;
  const result = (row: number): Value => (isGathered ? entry(name, row) : variable(`${name}_${row}`));

  function write({ row, parent, rest }: Recipe): Statement {
    const corrections = Array.from(rest).flatMap((value, k) => (value ? [times(literal(value), G(k))] : []));
    const value = total(
      parent ? [times(literal(parent.scale), result(parent.row)), ...corrections] : corrections,
    );
    return isGathered
      ? store(entry(name, row), '=', value)
      : { kind: 'define', name: `${name}_${row}`, value };
  }

  const direct = rows.map((rest, row) => write({ row, rest }));
  const statements = optimize ? cheaper(spanningTree(rows).map(write), direct) : direct;
  if (isGathered) {
    return [
      declareArray(name, [rows.length]),
      ...statements,
      ...gather(workspace, block, supports, name, rowOfEntry),
    ];
  }
  const shape = supports.map(({ size }) => size);
  const valueAt = (indices: readonly IndexLike[]): Value =>
    result(
      rowOfEntry[
        flatten(
          indices.map((index) => toIndex(index).offset),
          shape,
        )
      ],
    );
  return [...statements, ...workspace.output.place(block, supports, valueAt, true)];
}

/** The tree minimises multiply-add pairs. It is only taken if it is no worse by either count. */
function cheaper(optimised: Statement[], direct: Statement[]): Statement[] {
  const [a, b] = [optimised, direct].map(countOperations);
  return a.operations <= b.operations && a.multiplyAdds <= b.multiplyAdds ? optimised : direct;
}
