/** The vertices, edges, faces and cells of a mesh, and how to choose among them. */

import { type Point, referenceCell } from '../../cells/referenceCell';
import { membersOfKind, type Mesh, midpointOf, numbersWhere, pointOf } from '../mesh/mesh';

const VERTICES = new WeakMap<Int32Array, Int32Array>();

/** Gives the vertices of an entity of some dimension, in the order in which one of its cells lists them. */
export function verticesOfEntities(mesh: Mesh, dimension: number): (entity: number) => number[] {
  const { entities, vertices: corners } = referenceCell(mesh.cell);
  const [local, numbers] = [entities[dimension], mesh.cellEntities[dimension]];
  const width = local[0].length;
  const table = VERTICES.get(numbers) ?? new Int32Array(width * mesh.entityCounts[dimension]);
  for (let place = VERTICES.has(numbers) ? -1 : numbers.length - 1; place >= 0; place--) {
    const first = Math.floor(place / local.length) * corners.length;
    for (let k = 0; k < width; k++)
      table[numbers[place] * width + k] = mesh.cellEntities[0][first + local[place % local.length][k]];
  }
  VERTICES.set(numbers, table);
  return (entity) => local[0].map((_, k) => table[entity * width + k]);
}

/** For each entity of a dimension, 1 if it lies within the boundary. No cell does. */
export function boundaryMarks(mesh: Mesh, dimension: number): Uint8Array {
  const { entities, facets } = referenceCell(mesh.cell);
  const local = entities[dimension];
  const marks = new Uint8Array(mesh.entityCounts[dimension]);
  for (const facet of membersOfKind(mesh, 'exterior facet')) {
    const [cell, corners] = [mesh.facetCells[2 * facet], facets[mesh.localFacets[2 * facet]]];
    local.forEach((vertices, k) => {
      if (vertices.every((vertex) => corners.includes(vertex)))
        marks[mesh.cellEntities[dimension][cell * local.length + k]] = 1;
    });
  }
  return marks;
}

/** The entities whose vertices, and unless told otherwise whose midpoint, all pass a test. */
export function entitiesInside(
  mesh: Mesh,
  dimension: number,
  isInside: (x: Point, isOnBoundary: boolean) => boolean,
  checksMidpoint = true,
): Int32Array {
  const [verticesOf, onBoundary] = [verticesOfEntities(mesh, dimension), boundaryMarks(mesh, dimension)];
  // A vertex is asked once for entities on the boundary and once for the others: 1 is yes, and −1 is no.
  const answers = new Int8Array(2 * mesh.entityCounts[0]);
  return numbersWhere(mesh.entityCounts[dimension], (entity) => {
    const [vertices, side] = [verticesOf(entity), onBoundary[entity]];
    const holds = (vertex: number): boolean =>
      (answers[2 * vertex + side] ||= isInside(pointOf(mesh, vertex), side === 1) ? 1 : -1) > 0;
    return vertices.every(holds) && (!checksMidpoint || isInside(midpointOf(mesh, vertices), side === 1));
  });
}
