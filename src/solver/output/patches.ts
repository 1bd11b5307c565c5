import { type Point, referenceCell } from '../../cells/referenceCell';
import { boundsOf, type Mesh, membersOfKind, verticesOfCell } from '../mesh/mesh';
import type { ViewData } from '../problemData';

/** A segment or triangle to draw: its corners in the reference coordinates of a cell. */
export interface Patch {
  readonly cell: number;
  readonly corners: readonly Point[];
  /** Set if its side from corner 0 to corner 2 only cuts a quadrilateral in two. */
  readonly hasDiagonal?: boolean;
}

/** Every cell of a mesh in 1D or 2D. */
export function cellPatches(mesh: Mesh): Patch[] {
  const corners = referenceCell(mesh.cell).vertices;
  return Array.from({ length: mesh.cellCount }, (_, cell) => ({ cell, corners }));
}

/** The boundary of a mesh in 3D. */
export function boundaryPatches(mesh: Mesh): Patch[] {
  const { vertices, entities } = referenceCell(mesh.cell);
  const faces = entities[2].map((face) => face.map((vertex) => vertices[vertex]));
  return Array.from(membersOfKind(mesh, 'exterior facet'), (facet) => ({
    cell: mesh.facetCells[2 * facet],
    corners: faces[mesh.localFacets[2 * facet]],
  }));
}

/** The cut of a mesh in 3D with a plane. One that runs along facets takes the cells above them. */
export function slicePatches(mesh: Mesh, { axis, position }: ViewData['slice']): Patch[] {
  const { lower, upper } = boundsOf(mesh);
  const level = lower[axis] + position * (upper[axis] - lower[axis]);
  const { vertices } = referenceCell(mesh.cell);
  const patches: Patch[] = [];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const heights = verticesOfCell(mesh, cell).map((vertex) => mesh.coordinates[3 * vertex + axis] - level);
    const isAbove = (k: number): boolean =>
      position < 1 ? heights[k] > 0 : heights[k] >= -1e-12 * (level - lower[axis]);
    const above = [0, 1, 2, 3].filter(isAbove);
    const below = [0, 1, 2, 3].filter((k) => !isAbove(k));
    const cuts = above.flatMap((a) =>
      below.map((b) => {
        const share = heights[b] / (heights[b] - heights[a]);
        return vertices[b].map((x, k) => x + share * (vertices[a][k] - x));
      }),
    );
    // Of four cuts, the first and the last are opposite each other.
    const triangles =
      cuts.length === 4
        ? [
            [0, 1, 3],
            [0, 2, 3],
          ]
        : cuts.length === 3
          ? [[0, 1, 2]]
          : [];
    const proper = triangles
      .map((triangle) => triangle.map((k) => cuts[k]))
      .filter((corners) => new Set(corners.map(String)).size === 3);
    for (const corners of proper) patches.push({ cell, corners, hasDiagonal: proper.length === 2 });
  }
  return patches;
}
