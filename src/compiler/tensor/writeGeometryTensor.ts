import { sizeOf } from '../../common/shape';
import type { Span } from '../../diagnostics/diagnostic';
import {
  addIndices,
  declareArray,
  entry,
  flattenIndex,
  forEach,
  forEachIn,
  type IndexLike,
  indexOf,
  store,
  toIndex,
} from '../kernel/build';
import type { Statement, Value } from '../kernel/kernel';
import { isShortSum } from '../layout/contraction';
import type { Workspace } from '../layout/workspace';
import type { ReferenceTensor } from './referenceTensor';

export interface WrittenGeometryTensor {
  readonly statements: readonly Statement[];
  at(k: IndexLike): Value;
}

/** A few constants become scalars. Anything more is an array, which each family fills in a loop of its own. */
export function writeGeometryTensor(
  workspace: Workspace,
  { families }: ReferenceTensor,
  spans: readonly Span[],
): WrittenGeometryTensor {
  const { scalars, declarations } = workspace;
  if (
    isShortSum(workspace.machine, families.length) &&
    families.every(({ family }) => family.shape.length === 0)
  ) {
    const values = families.map(({ family }) => scalars.constant(family.value, 'G', spans));
    return { statements: [], at: (k) => values[toIndex(k).offset] };
  }

  const name = declarations.numbered('G');
  let count = 0;
  const statements = families.flatMap(({ family, entries }) => {
    const start = count;
    count += entries.length;
    const compute = (position: IndexLike, dofs: readonly IndexLike[]): Statement[] => {
      const written = scalars.inLoop([family.value], (node) =>
        node.kind === 'terminal' && node.terminal.kind === 'dof'
          ? node.terminal.dofs.at(dofs[node.terminal.slot])
          : undefined,
      );
      return [...written.statements, store(entry(name, addIndices(start, position)), '=', written.values[0])];
    };
    if (entries.length === sizeOf(family.shape)) {
      const names = family.shape.map((_, slot) => `k${slot}`);
      return forEachIn(names, family.shape, (dofs) => compute(flattenIndex(family.shape, dofs), dofs));
    }
    const table = declarations.table({
      name: 'G_dofs',
      description: 'The dofs that meet in each entry of the geometry tensor',
      shape: [entries.length, family.shape.length],
      values: Int32Array.from(entries.flat()),
    });
    return forEach('k', entries.length, (k) =>
      compute(
        k,
        family.shape.map((_, slot) => indexOf(entry(table, k, slot))),
      ),
    );
  });
  return { statements: [declareArray(name, [count]), ...statements], at: (k) => entry(name, k) };
}
