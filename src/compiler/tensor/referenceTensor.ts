import { largestMagnitude } from '../../common/numbers';
import { flatten, range, sizeOf, unflatten } from '../../common/shape';
import type { Side } from '../../forms/loweredForm';
import type { Block } from '../analysis/blocks';
import type { Region } from '../analysis/region';
import { blockSupports, restrictTo, type Support } from '../analysis/support';
import type { Tabulator } from '../analysis/tabulator';
import { tidy } from '../analysis/tidy';
import type { Family } from './geometryTensor';

/** A⁰ of a block, without the entries of G that only meet zeros. */
export interface ReferenceTensor {
  readonly supports: readonly Support[];
  /** The sides whose facets it depends on. */
  readonly sides: readonly Side[];
  /** The entries of G, family by family, each as the dofs of its slots. */
  readonly families: readonly { readonly family: Family; readonly entries: readonly (readonly number[])[] }[];
  /** For each entry of G, what it multiplies: by facets, then by entry of the block. */
  readonly columns: readonly Float64Array[];
}

/** The sides whose facets the integrals of a block depend on. */
export function facetSides(families: readonly Family[], region: Region): Side[] {
  const integrals = families.flatMap((family) => family.integrals);
  const bases = integrals.flatMap(({ fieldBases, term }) => [...fieldBases, ...term.bases]);
  return region.kind !== 'cell' ? [...new Set(bases.map(({ side }) => side))].sort() : [];
}

export function referenceTensor(
  tabulator: Tabulator,
  block: Block,
  families: readonly Family[],
): ReferenceTensor {
  const supports = blockSupports(tabulator, block);
  const sides = facetSides(families, tabulator.region);
  const integrated = families.map((family) => ({
    family,
    kept: integrateFamily(tabulator, family, supports, sides),
  }));
  const nonzero = integrated.filter(({ kept }) => kept.length);
  return {
    supports,
    sides,
    families: nonzero.map(({ family, kept }) => ({ family, entries: kept.map(({ dofs }) => dofs) })),
    columns: nonzero.flatMap(({ kept }) => kept.map(({ column }) => column)),
  };
}

function integrateFamily(
  tabulator: Tabulator,
  family: Family,
  supports: readonly Support[],
  sides: readonly Side[],
): { dofs: number[]; column: Float64Array }[] {
  const facetShape = sides.map((side) => tabulator.region.viewCount(side));
  const [count, size] = [sizeOf(family.shape), sizeOf(supports.map((support) => support.size))];
  const folded = range(count).map((k) =>
    flatten(sortedWhereSymmetric(family, unflatten(k, family.shape)), family.shape),
  );
  const columns = new Map([...new Set(folded)].map((k) => [k, new Float64Array(sizeOf(facetShape) * size)]));
  let scale = 0;
  for (const combination of range(sizeOf(facetShape))) {
    const facets = unflatten(combination, facetShape);
    const sums = new Float64Array(count * size);
    for (const { weight, fieldBases, term } of family.integrals) {
      const tables = [...fieldBases, ...term.bases].map((basis, axis) => {
        const [view, support] = [facets[sides.indexOf(basis.side)] ?? 0, supports[axis - fieldBases.length]];
        const table = tabulator.atRule(basis, term.rule, view);
        return support ? restrictTo(support.dofs[view], table, basis.element.dimension) : table;
      });
      scale = Math.max(
        scale,
        addOuterProducts(
          sums,
          tables,
          term.rule.weights.map((w) => w * weight),
        ),
      );
    }
    folded.forEach((target, k) => {
      const column = columns.get(target) as Float64Array;
      for (let e = 0; e < size; e++) column[combination * size + e] += sums[k * size + e];
    });
  }
  return [...columns]
    .map(([k, column]) => ({ dofs: unflatten(k, family.shape), column: tidy(column, scale) }))
    .filter(({ column }) => column.some((value) => value !== 0));
}

function sortedWhereSymmetric({ isSymmetric }: Family, dofs: number[]): number[] {
  for (let slot = 1; slot < dofs.length; slot++) {
    for (let at = slot; isSymmetric[at] && dofs[at] < dofs[at - 1]; at--)
      [dofs[at], dofs[at - 1]] = [dofs[at - 1], dofs[at]];
  }
  return dofs;
}

/** Adds Σ_q weights[q] · tables[0][q] ⊗ tables[1][q] ⊗ … to the sums, and returns a bound on its entries. */
function addOuterProducts(
  sums: Float64Array,
  tables: readonly Float64Array[],
  weights: readonly number[],
): number {
  let bound = 0;
  weights.forEach((weight, q) => {
    const rows = tables.map((table) => {
      const width = table.length / weights.length;
      return table.subarray(q * width, (q + 1) * width);
    });
    bound += rows.reduce((product, row) => product * largestMagnitude(row), Math.abs(weight));
    if (rows.length) addOuterProduct(sums, rows, 0, 0, weight);
    else sums[0] += weight;
  });
  return bound;
}

function addOuterProduct(
  sums: Float64Array,
  rows: readonly Float64Array[],
  axis: number,
  position: number,
  factor: number,
): void {
  const row = rows[axis];
  const start = position * row.length;
  if (axis === rows.length - 1) {
    for (let k = 0; k < row.length; k++) sums[start + k] += factor * row[k];
  } else {
    for (let k = 0; k < row.length; k++)
      if (row[k] !== 0) addOuterProduct(sums, rows, axis + 1, start + k, factor * row[k]);
  }
}
