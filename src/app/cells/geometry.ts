import type { Point, ReferenceCell, Entity } from '../../cells/referenceCell';
import { centroid, cross, difference, dot, scaled } from '../../common/vectors';

// A cell in these files is a reference cell whose vertices may have been moved.

export function entitiesOf(cell: ReferenceCell): Entity[] {
  return cell.entities.flatMap((entities, dimension) => entities.map((_, index) => ({ dimension, index })));
}

export function verticesOf(cell: ReferenceCell, { dimension, index }: Entity): readonly number[] {
  return cell.entities[dimension][index];
}

export function cornersOf(cell: ReferenceCell, entity: Entity): Point[] {
  return verticesOf(cell, entity).map((vertex) => cell.vertices[vertex]);
}

/** The entities of a dimension that lie in an entity, or are it. */
export function entitiesWithin(cell: ReferenceCell, entity: Entity, dimension: number): Entity[] {
  const vertices = verticesOf(cell, entity);
  return entitiesOf(cell).filter(
    (other) => other.dimension === dimension && verticesOf(cell, other).every((v) => vertices.includes(v)),
  );
}

/** The edges of an entity, two ends each. */
export function segmentsOf(cell: ReferenceCell, entity: Entity): Point[] {
  return entitiesWithin(cell, entity, 1).flatMap((edge) => cornersOf(cell, edge));
}

/** The faces of an entity, as triangles that fan out from the middle of each. */
export function trianglesOf(cell: ReferenceCell, entity: Entity): Point[] {
  return entitiesWithin(cell, entity, 2).flatMap((face) => {
    const middle = centroid(cornersOf(cell, face));
    return entitiesWithin(cell, face, 1).flatMap((edge) => [middle, ...cornersOf(cell, edge)]);
  });
}

/** The outward normals of the faces of a solid cell on which a point lies. A flat cell hides nothing, so has none. */
export function normalsAt(cell: ReferenceCell): (point: Point) => Point[] | undefined {
  if (cell.dimension < 3) return () => undefined;
  const planes = cell.entities[2].map((_, index) => {
    const [a, b, c] = cornersOf(cell, { dimension: 2, index });
    const normal = cross(difference(b, a), difference(c, a));
    return {
      corner: a,
      normal: scaled(Math.sign(dot(normal, difference(a, centroid(cell.vertices)))), normal),
    };
  });
  return (point) =>
    planes
      .filter(({ corner, normal }) => Math.abs(dot(normal, difference(point, corner))) < 1e-9)
      .map(({ normal }) => normal);
}
