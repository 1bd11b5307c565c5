import { SIMPLEX_NAMES } from '../../cells/polytope';
import { type Point, referenceCell } from '../../cells/referenceCell';
import { createMesh, type Mesh, membersOfKind, pointOf, verticesOfFacet } from '../mesh/mesh';
import { refineMesh } from '../mesh/refineMesh';

/** The reference simplex in small simplices, on which a polynomial is nearly linear. */
export interface Subdivision {
  readonly points: readonly Point[];
  /** The points of each small simplex. */
  readonly cells: Int32Array;
  /** The points of each small facet on the boundary. */
  readonly rim: readonly number[];
}

/**
 * Halves the edges until there are `perDegree` pieces along each for every degree of a curved function, or until
 * `cellCount` cells would have more than `limit` pieces together.
 */
export function subdivision(
  dimension: number,
  degree: number,
  perDegree: number,
  cellCount: number,
  limit: number,
): Subdivision {
  const { vertices } = referenceCell(SIMPLEX_NAMES[dimension - 1]);
  let mesh: Mesh = createMesh(dimension, new Float64Array(vertices.flat()), new Int32Array(vertices.keys()));
  for (let pieces = 1; degree > 1 && pieces < perDegree * degree; pieces *= 2) {
    if (cellCount * (2 * pieces) ** dimension > limit) break;
    mesh = refineMesh(mesh);
  }
  return {
    points: Array.from({ length: mesh.entityCounts[0] }, (_, vertex) => pointOf(mesh, vertex)),
    cells: mesh.cellEntities[0],
    rim: [...membersOfKind(mesh, 'exterior facet')].flatMap((facet) => verticesOfFacet(mesh, facet)),
  };
}
