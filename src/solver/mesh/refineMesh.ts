import { referenceCell } from '../../cells/referenceCell';
import { EntityTable } from './entityTable';
import { createMesh, facetFinder, type Mesh, type MeshGroup, verticesOfCell, verticesOfFacet } from './mesh';

/**
 * The children of a simplex, by dimension. A pair of digits is the midpoint of two of its vertices. The inner
 * octahedron of a tetrahedron is cut along the diagonal from 02 to 13.
 */
const CHILDREN = [
  '00',
  '00 01, 01 11',
  '00 01 02, 01 11 12, 02 12 22, 01 02 12',
  '00 01 02 03, 01 11 12 13, 02 12 22 23, 03 13 23 33, 01 02 03 13, 01 02 12 13, 02 03 13 23, 02 12 13 23',
].map((children) =>
  children.split(', ').map((child) => child.split(' ').map((pair) => [...pair].map(Number))),
);

/** The mesh with every edge halved. Groups pass to the children. */
export function refineMesh(mesh: Mesh): Mesh {
  const { dimension, cellCount } = mesh;
  const points = new EntityTable(
    2,
    cellCount * (dimension + 1 + referenceCell(mesh.cell).entities[1].length),
  );
  const midpoint = (a: number, b: number): number => points.add([Math.min(a, b), Math.max(a, b)]);
  const childrenOf = (vertices: number[]): number[][] =>
    CHILDREN[vertices.length - 1].map((child) => child.map(([a, b]) => midpoint(vertices[a], vertices[b])));
  const cells: number[] = [];
  for (let cell = 0; cell < cellCount; cell++)
    cells.push(...childrenOf(withShortDiagonal(mesh, cell)).flat());
  const ends = points.vertices();
  const coordinates = new Float64Array(points.count * dimension).map((_, k) => {
    const [point, axis] = [Math.floor(k / dimension), k % dimension];
    return (
      (mesh.coordinates[ends[2 * point] * dimension + axis] +
        mesh.coordinates[ends[2 * point + 1] * dimension + axis]) /
      2
    );
  });
  const refined = createMesh(dimension, coordinates, new Int32Array(cells));
  const findFacet = facetFinder(refined);
  const inherit = (group: MeshGroup): MeshGroup => {
    const members = [...group.members].flatMap((member) =>
      group.kind === 'cell'
        ? CHILDREN[dimension].map((_, k) => member * 2 ** dimension + k)
        : childrenOf(verticesOfFacet(mesh, member)).map((child) => findFacet(child) as number),
    );
    return { ...group, members: new Int32Array(members) };
  };
  return { ...refined, groups: mesh.groups.map(inherit) };
}

/** The vertices of a cell, in an order that cuts a tetrahedron along its shortest diagonal, to keep its shape. */
function withShortDiagonal(mesh: Mesh, cell: number): number[] {
  const vertices = verticesOfCell(mesh, cell);
  if (mesh.dimension < 3) return vertices;
  const [a, b, c, d] = vertices;
  const diagonal = (order: number[]): number =>
    Math.hypot(
      ...[0, 1, 2].map((axis) =>
        order.reduce((sum, v, k) => sum + (-1) ** k * mesh.coordinates[3 * v + axis], 0),
      ),
    );
  return [vertices, [a, c, b, d], [a, b, d, c]].reduce((best, order) =>
    diagonal(order) < diagonal(best) ? order : best,
  );
}
