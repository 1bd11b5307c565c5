/** Refinement of simplices by their longest edges, after Plaza and Carey (2000). */

import { isAffine } from '../../cells/domain';
import { referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { notInScripts } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import { CELL_LIMIT } from '../limits';
import { createMesh, type Mesh, midpointOf, pointOf, verticesOfCell } from '../mesh/mesh';
import { verticesOfEntities } from './entities';
import { refuseAbove } from './sizes';

/** A triangle whose edges are all halved gets four similar children, if its shortest is this part of its longest. */
const WELL_SHAPED = Math.SQRT2 / 2;

/** Halves every edge of the given cells, and as many others as keep the mesh conforming and in shape. */
export function bisect(mesh: Mesh, cells: Iterable<number>): Mesh {
  if (!isAffine(mesh.domain)) fail(notInScripts('Refining cells that are not straight simplices'));
  const { entities } = referenceCell(mesh.cell);
  const ends = range(mesh.entityCounts[1])
    .map(verticesOfEntities(mesh, 1))
    .map((pair) => pair.sort((a, b) => a - b));
  const lengths = ends.map(([a, b]) => {
    const q = pointOf(mesh, b);
    return Math.sqrt(pointOf(mesh, a).reduce((sum, x, axis) => sum + (x - q[axis]) ** 2, 0));
  });
  // Neighbours must agree on the order of the cuts, so ties go by the numbers of the vertices, in DOLFIN's direction.
  const direction = mesh.dimension === 3 ? 1 : -1;
  const byVertices = (e: number, f: number): number => ends[e][0] - ends[f][0] || ends[e][1] - ends[f][1];
  const longestFirst = (e: number, f: number): number =>
    lengths[f] - lengths[e] || direction * byVertices(e, f);
  const edgesOf = (cell: number): number[] =>
    entities[1].map((_, k) => mesh.cellEntities[1][cell * entities[1].length + k]);

  const isCut = new Uint8Array(ends.length);
  for (const cell of cells) for (const edge of edgesOf(cell)) isCut[edge] = 1;
  const faces = range(mesh.cellCount).flatMap((cell) =>
    (entities[2] ?? []).map((face) =>
      edgesOf(cell)
        .filter((_, k) => entities[1][k].every((vertex) => face.includes(vertex)))
        .sort(longestFirst),
    ),
  );
  cutLongestEdges(faces, isCut);

  const cut = range(ends.length)
    .filter((edge) => isCut[edge])
    .sort(byVertices);
  const middles = new Map(cut.map((edge, k) => [edge, mesh.entityCounts[0] + k]));
  const middleOf = (edge: number): number => middles.get(edge) as number;
  const children: number[] = [];
  const split = (vertices: number[], edges: readonly number[]): void => {
    const edge = edges.find((each) => ends[each].every((end) => vertices.includes(end)));
    if (edge === undefined) children.push(...vertices);
    else
      for (const end of ends[edge])
        split(
          vertices.map((vertex) => (vertex === end ? middleOf(edge) : vertex)),
          edges,
        );
  };
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const vertices = verticesOfCell(mesh, cell);
    const edges = edgesOf(cell)
      .filter((edge) => isCut[edge])
      .sort(longestFirst);
    if (mesh.dimension === 2 && edges.length === 3 && lengths[edges[2]] / lengths[edges[0]] >= WELL_SHAPED) {
      const [[a, b, c], [bc, ac, ab]] = [vertices, edgesOf(cell).map(middleOf)];
      children.push(a, ab, ac, ab, b, bc, ac, bc, c, ab, bc, ac);
    } else split(vertices, edges);
    refuseAbove(CELL_LIMIT, children.length / vertices.length, 'cells or more');
  }
  const coordinates = [...mesh.coordinates, ...cut.flatMap((edge) => midpointOf(mesh, ends[edge]))];
  return createMesh(mesh.domain, Float64Array.from(coordinates), Int32Array.from(children));
}

/** Goes on until each face that has an edge cut has its longest edge cut, which is the first. */
function cutLongestEdges(faces: readonly number[][], isCut: Uint8Array): void {
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const [longest, second, third] of faces) {
      if (isCut[longest] || !(isCut[second] || isCut[third])) continue;
      isCut[longest] = 1;
      hasGrown = true;
    }
  }
}
