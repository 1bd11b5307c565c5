import type { CompiledIntegral } from '../../compiler/compiledForm';
import { INTEGRAL_KINDS, type IntegralKind } from '../../forms/loweredForm';
import { entitiesPerCell, entityCountOf, type Mesh, membersOfKind } from '../mesh/mesh';
import type { Subdomains } from './subdomains';

/** Where one kernel runs: on items, each a cell, a vertex, a boundary facet, or an interior facet with its two cells. */
export interface Items {
  readonly integral: CompiledIntegral;
  /** The cell, facet or vertex of each item. */
  readonly members: Int32Array;
  readonly count: number;
  readonly cellsPerItem: number;
  /** By item, then side. The `'+'` side is the cell with the lower number. */
  readonly cells: Int32Array;
  /** The local numbers of the facets or vertices, in the same order. Empty for a cell integral. */
  readonly facets: Uint8Array;
}

/** The items of an integral whose kernel holds only its own terms. There may be none. */
export function itemsOf(integral: CompiledIntegral, mesh: Mesh, subdomains: Subdomains): Items {
  const { kind, subdomain } = integral;
  const members = subdomain === 'otherwise' ? membersOfKind(mesh, kind) : subdomains(kind, subdomain);
  const count = members.length;
  if (integral.kind === 'cell')
    return { integral, members, count, cellsPerItem: 1, cells: members, facets: new Uint8Array() };
  if (kind === 'vertex')
    return { integral, members, count, cellsPerItem: 1, ...cellsAtVertices(mesh, members) };
  const cellsPerItem = integral.kind === 'interior facet' ? 2 : 1;
  const cells = new Int32Array(count * cellsPerItem);
  const facets = new Uint8Array(cells.length);
  for (let k = 0; k < cells.length; k++) {
    const side = 2 * members[Math.floor(k / cellsPerItem)] + (k % cellsPerItem);
    cells[k] = mesh.facetCells[side];
    facets[k] = mesh.localFacets[side];
  }
  return { integral, members, count, cellsPerItem, cells, facets };
}

/** One cell of each vertex. Any will do, since what `dP` sums has one value there. */
function cellsAtVertices(mesh: Mesh, vertices: Int32Array): Pick<Items, 'cells' | 'facets'> {
  const corners = entitiesPerCell(mesh, 0);
  const places = new Int32Array(mesh.entityCounts[0]);
  mesh.cellEntities[0].forEach((vertex, place) => (places[vertex] = place));
  return {
    cells: vertices.map((vertex) => Math.floor(places[vertex] / corners)),
    facets: Uint8Array.from(vertices, (vertex) => places[vertex] % corners),
  };
}

/** The first two numbered subdomains of one kind that share a cell or facet, if any do. */
export function firstOverlap(
  itemLists: readonly Items[],
  mesh: Mesh,
): { kind: IntegralKind; numbers: number[] } | undefined {
  const NONE = -1;
  for (const kind of INTEGRAL_KINDS) {
    const numberAt = new Int32Array(entityCountOf(mesh, kind)).fill(NONE);
    for (const { integral, members } of itemLists) {
      if (integral.kind !== kind || integral.subdomain === 'otherwise') continue;
      for (const member of members) {
        if (numberAt[member] !== NONE) return { kind, numbers: [numberAt[member], integral.subdomain] };
        numberAt[member] = integral.subdomain;
      }
    }
  }
  return undefined;
}
