import { range, sizeOf } from '../../common/shape';
import type { Block } from '../analysis/blocks';
import { declareArray, entry, type IndexLike, literal, times } from '../kernel/build';
import type { Statement, Value } from '../kernel/kernel';
import { arrayTarget, contract } from '../layout/contraction';
import { axisNames, type Target } from '../layout/output';
import type { Workspace } from '../layout/workspace';
import type { ReferenceTensor } from './referenceTensor';

/** A = A⁰ : G as a textbook has it: A⁰ is whole, with an axis for each argument. */
export function shapedContraction(
  workspace: Workspace,
  block: Block,
  { supports, sides, columns }: ReferenceTensor,
  G: (k: IndexLike) => Value,
): Statement[] {
  const { declarations, output, tabulator } = workspace;
  const shape = supports.map(({ size }) => size);
  const [size, views] = [sizeOf(shape), sides.map((side) => tabulator.region.viewCount(side))];
  const values = new Float64Array(sizeOf(views) * columns.length * size);
  for (const view of range(sizeOf(views))) {
    columns.forEach((column, k) =>
      values.set(column.slice(view * size, (view + 1) * size), (view * columns.length + k) * size),
    );
  }
  const table = declarations.table({
    name: 'A0',
    description: `The reference tensor, by ${'facet, '.repeat(sides.length)}entry of G${shape.length ? ' and the dof of each argument' : ''}`,
    shape: [...views, columns.length, ...shape],
    values,
  });
  const facets = sides.flatMap((side) => workspace.supports.facetIndices(side));
  const into = (target: Target, factor: number): Statement[] =>
    contract(workspace, {
      names: axisNames(shape.length),
      shape,
      target,
      summed: { name: 'k', count: columns.length },
      products: (k, free) => [times(times(literal(factor), entry(table, ...facets, k, ...free)), G(k))],
    });

  const [first, ...others] = block.placements;
  if (others.length === 0) return into(output.target(first, supports), first.factor);
  const name = declarations.numbered('B');
  return [
    declareArray(name, shape),
    ...into(arrayTarget(name), 1),
    ...output.place(block, supports, (indices) => entry(name, ...indices)),
  ];
}
