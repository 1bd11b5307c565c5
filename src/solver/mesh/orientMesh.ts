/** The order of a cell's vertices says which side of a curve or a surface is up, and neighbours must agree on that. */
import { type CellName, referenceCell } from '../../cells/referenceCell';
import { createMesh, entitiesPerCell, type Mesh, NO_CELL, verticesOfCell } from './mesh';

/** The order of vertices that turns a cell into its mirror image. */
export const MIRRORED: Record<CellName, readonly number[]> = {
  interval: [1, 0],
  triangle: [1, 0, 2],
  quadrilateral: [1, 0, 3, 2],
  tetrahedron: [1, 0, 2, 3],
  hexahedron: [1, 0, 3, 2, 5, 4, 7, 6],
};

export interface OrientedMesh {
  readonly mesh: Mesh;
  /** A Möbius strip is not. */
  readonly isOrientable: boolean;
}

/**
 * Turns cells of a straight curve or surface over until neighbours agree. Each connected piece keeps the side that most
 * of its cells have, or in a tie that of its first. Groups are not kept.
 */
export function orientMesh(mesh: Mesh): OrientedMesh {
  const { cellCount, facetCells, dimension } = mesh;
  const facetCount = entitiesPerCell(mesh, dimension - 1);
  // 1 for a cell that stays, −1 for one to turn over, and 0 for one that has not been reached.
  const signs = new Int8Array(cellCount);
  let isOrientable = true;
  for (let first = 0; first < cellCount; first++) {
    if (signs[first] !== 0) continue;
    signs[first] = 1;
    const piece = [first];
    for (const cell of piece) {
      for (const facet of mesh.cellEntities[dimension - 1].subarray(
        cell * facetCount,
        (cell + 1) * facetCount,
      )) {
        const neighbour = facetCells[2 * facet] + facetCells[2 * facet + 1] - cell;
        if (neighbour === NO_CELL) continue;
        const sign = cellsAgree(mesh, facet) ? signs[cell] : -signs[cell];
        if (signs[neighbour] === 0) signs[piece[piece.push(neighbour) - 1]] = sign;
        else if (signs[neighbour] !== sign) isOrientable = false;
      }
    }
    if (piece.reduce((sum, cell) => sum + signs[cell], 0) < 0) for (const cell of piece) signs[cell] *= -1;
  }
  if (!signs.includes(-1)) return { mesh, isOrientable };
  const cells = mesh.cellEntities[0].slice();
  signs.forEach((sign, cell) => {
    if (sign > 0) return;
    const vertices = verticesOfCell(mesh, cell);
    cells.set(
      MIRRORED[mesh.cell].map((k) => vertices[k]),
      cell * vertices.length,
    );
  });
  return { mesh: createMesh(mesh.domain, mesh.coordinates, cells), isOrientable };
}

/** On a curve one cell must end where the other begins. On a surface they must run along their edge in opposite ways. */
function cellsAgree(mesh: Mesh, facet: number): boolean {
  const [first, second] = [2 * facet, 2 * facet + 1].map((side) => {
    if (mesh.dimension === 1) return mesh.localFacets[side];
    const [a, b] = referenceCell(mesh.cell).facets[mesh.localFacets[side]];
    return verticesOfCell(mesh, mesh.facetCells[side])[b === a + 1 ? a : b];
  });
  return first !== second;
}
