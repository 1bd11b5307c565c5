import { entityMap, type Point, pointOnEntity, referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { centroid, cross, difference, dot, normalised, scaled } from '../../common/vectors';
import { facetNormal } from '../../runtime/cellGeometry';
import { positionsAt } from '../mesh/cellMaps';
import { geometryOf, type Mesh, membersOfKind } from '../mesh/mesh';

/** Faces whose normals have a smaller product than this, about 15°, meet in a crease. */
const SMOOTH = 0.965;
/** A curved edge is drawn as so many segments. */
const CURVED_STEPS = 8;

/** An edge, by its local number in a cell. */
interface Edge {
  readonly cell: number;
  readonly index: number;
}

/**
 * The lines that show the shape of a mesh, as pairs of points in space: a curve itself, the boundary of a surface, or
 * the creases of a solid.
 */
export function creasesOf(mesh: Mesh): Float32Array {
  const reference = referenceCell(mesh.cell);
  const steps = mesh.domain.degree > 1 ? CURVED_STEPS : 1;
  const parameters = range(2 * steps).map((end) => [Math.ceil(end / 2) / steps]);
  const alongEdges = reference.entities[1].map((_, index) => {
    const edge = entityMap(reference, { dimension: 1, index });
    return positionsAt(
      mesh,
      parameters.map((t) => pointOnEntity(edge, t)),
    );
  });
  const ends = outlineEdges(mesh).flatMap(({ cell, index }) => alongEdges[index](cell));
  const positions = new Float32Array(3 * ends.length);
  ends.forEach((end, k) => positions.set(end, 3 * k));
  return positions;
}

function outlineEdges(mesh: Mesh): Edge[] {
  if (mesh.dimension === 1) return range(mesh.cellCount).map((cell) => ({ cell, index: 0 }));
  const facets = Array.from(membersOfKind(mesh, 'exterior facet'), (facet) => ({
    cell: mesh.facetCells[2 * facet],
    index: mesh.localFacets[2 * facet],
  }));
  if (mesh.dimension === 2) return facets;
  const { vertices, entities } = referenceCell(mesh.cell);
  const edges = entities[1].map((ends, index) => ({
    ends,
    index,
    middle: centroid(ends.map((k) => vertices[k])),
  }));
  const edgesOfFace = entities[2].map((face) =>
    edges.filter(({ ends }) => ends.every((k) => face.includes(k))),
  );
  const firstNormals = new Map<number, Point>();
  return facets.flatMap(({ cell, index: face }) => {
    const geometry = geometryOf(mesh, cell);
    const flatNormal =
      mesh.domain.degree === 1 ? normalOfCorners(geometry.nodes, entities[2][face]) : undefined;
    return edgesOfFace[face].flatMap(({ index, middle }) => {
      const edge = mesh.cellEntities[1][cell * edges.length + index];
      const normal = flatNormal ?? facetNormal(geometry, face, middle);
      const other = firstNormals.get(edge) ?? normal;
      firstNormals.set(edge, other);
      return dot(normal, other) < SMOOTH ? [{ cell, index }] : [];
    });
  });
}

/** The outward normal of the plane through three corners of a face of a straight cell. It needs no Jacobian. */
function normalOfCorners(vertices: readonly Point[], [a, b, c]: readonly number[]): Point {
  const normal = normalised(
    cross(difference(vertices[b], vertices[a]), difference(vertices[c], vertices[a])),
  );
  return scaled(Math.sign(dot(normal, difference(vertices[a], centroid(vertices)))), normal);
}
