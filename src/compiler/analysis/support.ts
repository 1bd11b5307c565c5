import type { QuadratureRule } from '../../cells/quadratureRule';
import { range } from '../../common/shape';
import type { Side } from '../../forms/loweredForm';
import type { Basis } from '../pullback/basis';
import type { Block } from './blocks';
import type { Tabulator } from './tabulator';

/** The dofs of an element whose columns in some tables are not all zero. */
export interface Support {
  /** The side whose facet picks a list. */
  readonly side: Side;
  /** By view of a facet, or one list on the cell. Shorter lists are filled up with other dofs, to one size. */
  readonly dofs: readonly (readonly number[])[];
  readonly size: number;
}

export function supportOf(
  tabulator: Tabulator,
  uses: readonly { basis: Basis; rule: QuadratureRule }[],
): Support {
  const { element, side } = uses[0].basis;
  const all = range(element.dimension);
  const isUsed = Array.from({ length: tabulator.region.viewCount(side) }, (_, view) => {
    const used = all.map(() => false);
    for (const table of new Set(uses.map(({ basis, rule }) => tabulator.atRule(basis, rule, view)))) {
      for (let k = 0; k < table.length; k++) if (table[k] !== 0) used[k % all.length] = true;
    }
    return used;
  });
  const size = Math.max(...isUsed.map((used) => used.filter(Boolean).length));
  const dofs = isUsed.map((used) =>
    [...all.filter((k) => used[k]), ...all.filter((k) => !used[k])].slice(0, size).sort((a, b) => a - b),
  );
  return { side, dofs, size };
}

/** The support of each axis of a block. */
export function blockSupports(tabulator: Tabulator, { terms }: Block): Support[] {
  return terms[0].bases.map((_, axis) =>
    supportOf(
      tabulator,
      terms.map(({ bases, rule }) => ({ basis: bases[axis], rule })),
    ),
  );
}

/** The columns of a table, by point and then dof, that a support keeps. */
export function restrictTo(dofs: readonly number[], table: Float64Array, dimension: number): Float64Array {
  if (dofs.length === dimension) return table;
  const kept = new Float64Array((table.length / dimension) * dofs.length);
  return kept.map((_, k) => table[Math.floor(k / dofs.length) * dimension + dofs[k % dofs.length]]);
}
