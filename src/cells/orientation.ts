/**
 * Two cells that share an entity may see it turned or mirrored. An orientation is a symmetry of the entity's shape,
 * numbered as in DOLFINx: turn it ⌊orientation/2⌋ times, and then mirror it if the number is odd.
 */
import { range } from '../common/shape';
import { cellDimension, isSimplex, type Point, type Polytope } from './polytope';
import { type Entity, entityMap, pointOnEntity, type ReferenceCell } from './referenceCell';

const COUNTS: Partial<Record<Polytope, number>> = { interval: 2, triangle: 6, quadrilateral: 8 };

export function orientationCount(shape: Polytope): number {
  return COUNTS[shape] ?? 1;
}

/** Where an orientation takes a point of an edge or a face. */
export function orientedPoint(shape: Polytope, orientation: number, point: Point): Point {
  if (orientation === 0) return point;
  if (shape === 'interval') return [1 - point[0]];
  let [s, t] = point;
  for (let turns = orientation >> 1; turns > 0; turns--) [s, t] = [t, isSimplex(shape) ? 1 - s - t : 1 - s];
  return orientation % 2 ? [t, s] : [s, t];
}

/**
 * For each orientation of an entity, the vertices of the cell at its origin and at the end of each of its axes.
 * Those tell the orientations apart.
 */
export function orientedCorners(cell: ReferenceCell, entity: Entity): number[][] {
  const map = entityMap(cell, entity);
  const axes = range(cellDimension(map.shape));
  const corners = [-1, ...axes].map((along) => axes.map((axis) => Number(axis === along)));
  return range(orientationCount(map.shape)).map((orientation) =>
    corners.map((corner) => {
      const point = String(pointOnEntity(map, orientedPoint(map.shape, orientation, corner)));
      return cell.vertices.findIndex((vertex) => String(vertex) === point);
    }),
  );
}

/** The global number of each vertex of a cell. */
export type VertexNumbers = ArrayLike<number>;

/**
 * The orientation on which all cells agree: it starts at the vertex with the lowest global number, and its first axis
 * leads to the lower of that vertex's neighbours. `corners` are those of `orientedCorners`.
 */
export function sharedOrientation(corners: readonly (readonly number[])[], numbers: VertexNumbers): number {
  let best = 0;
  for (let other = 1; other < corners.length; other++) {
    const [a, b] = [corners[other], corners[best]];
    if ((numbers[a[0]] - numbers[b[0]] || numbers[a[1]] - numbers[b[1]]) < 0) best = other;
  }
  return best;
}

/** The orientation in which a cell sees an entity with the given global numbers at its corners, or −1 if none. */
export function matchingOrientation(
  corners: readonly (readonly number[])[],
  numbers: VertexNumbers,
  wanted: readonly number[],
): number {
  return corners.findIndex((vertices) => vertices.every((vertex, k) => numbers[vertex] === wanted[k]));
}
