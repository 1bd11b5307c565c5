import { plainDomain } from '../../cells/domain';
import { type CellName, type Point, referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { createMesh, membersOfKind, pointOf, verticesOfCell, verticesOfFacet } from '../mesh/mesh';
import { refineMesh } from '../mesh/refineMesh';

/** A reference cell in small cells of its own shape, on which a polynomial is nearly linear. */
export interface Subdivision {
  readonly points: readonly Point[];
  /** The points of each small cell. */
  readonly cells: readonly (readonly number[])[];
  /** The points of each small facet on the boundary. */
  readonly rim: readonly (readonly number[])[];
}

/** Halves the edges until each has `steps` pieces or more, or until there would be more than `limit` small cells. */
export function subdivision(cell: CellName, steps: number, limit = Infinity): Subdivision {
  const { vertices, dimension } = referenceCell(cell);
  let mesh = createMesh(
    plainDomain(cell),
    new Float64Array(vertices.flat()),
    new Int32Array(vertices.keys()),
  );
  for (let pieces = 1; pieces < steps && (2 * pieces) ** dimension <= limit; pieces *= 2)
    mesh = refineMesh(mesh);
  return {
    points: range(mesh.entityCounts[0]).map((vertex) => pointOf(mesh, vertex)),
    cells: range(mesh.cellCount).map((small) => verticesOfCell(mesh, small)),
    rim: Array.from(membersOfKind(mesh, 'exterior facet'), (facet) => verticesOfFacet(mesh, facet)),
  };
}
