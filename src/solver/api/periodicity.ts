import type { Point } from '../../cells/referenceCell';
import { distance } from '../../common/vectors';
import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { boundsOf, type Mesh, midpointOf, numbersWhere } from '../mesh/mesh';
import { boundaryMarks, verticesOfEntities } from './entities';

/** The topology of a mesh after some entities of its boundary have been made one. */
export interface Periodicity extends Pick<Mesh, 'cellEntities' | 'entityCounts'> {
  /** Whether edges and faces that are made one run the same way. If not, dofs that have a direction do not match. */
  readonly keepsDirections: boolean;
}

/** Makes each entity of the boundary one with that at the image of its midpoint, if the image lies on the master side. */
export function periodicity(
  mesh: Mesh,
  isMaster: (x: Point) => boolean,
  imageOf: (x: Point) => Point,
): Periodicity {
  const { lower, upper } = boundsOf(mesh);
  const tolerance = 1e-10 * distance(lower, upper);
  const [cellEntities, entityCounts] = [[...mesh.cellEntities], [...mesh.entityCounts]];
  let keepsDirections = true;
  for (let dimension = 0; dimension < mesh.dimension; dimension++) {
    const [verticesOf, marks] = [verticesOfEntities(mesh, dimension), boundaryMarks(mesh, dimension)];
    const boundary = Array.from(
      numbersWhere(marks.length, (entity) => marks[entity] > 0),
      (entity) => {
        const x = midpointOf(mesh, verticesOf(entity));
        return { entity, x, isMaster: isMaster(x) };
      },
    );
    const masters = boundary.filter((each) => each.isMaster);
    const masterOf = new Map<number, number>();
    for (const { entity, x } of boundary.filter((each) => !each.isMaster)) {
      const image = imageOf(x);
      if (!isMaster(image)) continue;
      const master = masters.find((each) => distance(each.x, image) < tolerance);
      if (master) masterOf.set(entity, master.entity);
      else if (image.every((c, axis) => c > lower[axis] - tolerance && c < upper[axis] + tolerance))
        fail(wrongValue(`The periodic sides do not match: nothing lies at (${image.join(', ')})`));
    }
    const numbers = new Int32Array(marks.length);
    entityCounts[dimension] = 0;
    numbers.forEach((_, entity) => (numbers[entity] = masterOf.has(entity) ? -1 : entityCounts[dimension]++));
    cellEntities[dimension] = mesh.cellEntities[dimension].map(
      (entity) => numbers[masterOf.get(entity) ?? entity],
    );
    if (dimension !== 1) continue;
    for (const [edge, master] of masterOf) {
      const [[a, b], [c, d]] = [edge, master].map((each) => verticesOf(each).sort((p, q) => p - q));
      // The point a quarter along one edge must be mapped to that of the other.
      keepsDirections &&=
        distance(imageOf(midpointOf(mesh, [a, a, a, b])), midpointOf(mesh, [c, c, c, d])) < tolerance;
    }
  }
  return { cellEntities, entityCounts, keepsDirections };
}
