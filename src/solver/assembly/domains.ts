import { type CompiledForm, type CompiledIntegral, integralOver } from '../../compiler/compiledForm';
import { INTEGRAL_KINDS } from '../../forms/loweredForm';
import { kindOfFacet, type Mesh, numbersWhere } from '../mesh/mesh';
import { numbersOfKind, type Subdomains } from './subdomains';

/** Where one kernel runs: on items, each a cell, a boundary facet, or an interior facet with its two cells. */
export interface Domain {
  readonly integral: CompiledIntegral;
  readonly count: number;
  readonly cellsPerItem: number;
  /** By item, then side. The `'+'` side is the cell with the lower number. */
  readonly cells: Int32Array;
  /** The local numbers of the facets, in the same order. Empty for a cell integral. */
  readonly facets: Uint8Array;
}

/** The domain of each integral of a form. It may be empty. */
export function domainsOf(form: CompiledForm, mesh: Mesh, subdomains: Subdomains): Domain[] {
  return INTEGRAL_KINDS.flatMap((kind) => {
    const integrals = form.integrals.filter((integral) => integral.kind === kind);
    if (integrals.length === 0) return [];
    const numbers = numbersOfKind(subdomains, kind);
    // Neighbours mostly share their number, so its integral is looked up only when it changes.
    let last = { number: 0, integral: integralOver(form, kind, 0) };
    const ownerOf = (member: number): CompiledIntegral | undefined => {
      const number = numbers[member];
      if (number !== last.number) last = { number, integral: integralOver(form, kind, number) };
      return kind === 'cell' || kindOfFacet(mesh, member) === kind ? last.integral : undefined;
    };
    const membersOf = (integral: CompiledIntegral): Int32Array =>
      numbersWhere(numbers.length, (member) => ownerOf(member) === integral);
    return integrals.map((integral) => domainOf(mesh, integral, membersOf(integral)));
  });
}

function domainOf(mesh: Mesh, integral: CompiledIntegral, members: Int32Array): Domain {
  const count = members.length;
  if (integral.kind === 'cell')
    return { integral, count, cellsPerItem: 1, cells: members, facets: new Uint8Array() };
  const cellsPerItem = integral.kind === 'interior facet' ? 2 : 1;
  const cells = new Int32Array(count * cellsPerItem);
  const facets = new Uint8Array(cells.length);
  for (let k = 0; k < cells.length; k++) {
    const side = 2 * members[Math.floor(k / cellsPerItem)] + (k % cellsPerItem);
    cells[k] = mesh.facetCells[side];
    facets[k] = mesh.localFacets[side];
  }
  return { integral, count, cellsPerItem, cells, facets };
}
