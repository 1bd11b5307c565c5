import type { Side } from '../../forms/loweredForm';
import type { Support } from '../analysis/support';
import { addIndices, entry, type IndexLike, indexOf, toIndex } from '../kernel/build';
import type { Declarations } from '../kernel/declarations';
import type { Index, Kernel } from '../kernel/kernel';

/** Leads from a position in a support to the dof, by a table only where no formula will do. */
export class SupportIndexer {
  constructor(
    private readonly declarations: Declarations,
    private readonly facets: Kernel['facets'],
  ) {}

  /** The index that picks the facet of a side in a table: none, in a cell integral. */
  facetIndices(side: Side): Index[] {
    return this.facets.length ? [indexOf(this.facets[side].name)] : [];
  }

  dof(support: Support, position: IndexLike): IndexLike {
    const { dofs, size, side } = support;
    if (isContiguous(support)) return addIndices(dofs[0][0], position);
    const { offset, terms } = toIndex(position);
    if (dofs.length === 1 && terms.length === 0) return dofs[0][offset];
    const table = this.declarations.table({
      name: 'nonzero_dofs',
      description: `The dofs whose basis functions do not vanish${dofs.length > 1 ? ', by facet' : ''}`,
      shape: dofs.length > 1 ? [dofs.length, size] : [size],
      values: Int32Array.from(dofs.flat()),
    });
    return indexOf(entry(table, ...this.facetIndices(side), position));
  }
}

export function isContiguous({ dofs }: Support): boolean {
  return dofs.every((list) => list.every((dof, k) => dof === dofs[0][0] + k));
}
