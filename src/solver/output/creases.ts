import { facetNormal } from '../../runtime/cellGeometry';
import { EntityTable } from '../mesh/entityTable';
import { geometryOf, type Mesh, membersOfKind, pointOf, verticesOfFacet } from '../mesh/mesh';

/** Faces whose normals have a smaller product than this, about 15°, meet in a crease. */
const SMOOTH = 0.965;

/** The lines that show the shape of a domain, as pairs of points in space: in 2D its boundary, in 3D its creases. */
export function creasesOf(mesh: Mesh): Float32Array {
  const facets = [...membersOfKind(mesh, 'exterior facet')];
  const ends =
    mesh.dimension === 3 ? sharpEdges(mesh, facets) : facets.flatMap((facet) => verticesOfFacet(mesh, facet));
  const positions = new Float32Array(3 * ends.length);
  ends.forEach((vertex, k) => positions.set(pointOf(mesh, vertex), 3 * k));
  return positions;
}

function sharpEdges(mesh: Mesh, facets: readonly number[]): number[] {
  const edges = new EntityTable(2, 3 * facets.length);
  const firstNormals: number[][] = [];
  return facets.flatMap((facet) => {
    const normal = facetNormal(geometryOf(mesh, mesh.facetCells[2 * facet]), mesh.localFacets[2 * facet]);
    const [a, b, c] = verticesOfFacet(mesh, facet);
    const isSharp = (edge: number[]): boolean => {
      const other = (firstNormals[edges.add(edge)] ??= normal);
      return normal.reduce((sum, entry, axis) => sum + entry * other[axis], 0) < SMOOTH;
    };
    return [
      [a, b],
      [a, c],
      [b, c],
    ]
      .filter(isSharp)
      .flat();
  });
}
