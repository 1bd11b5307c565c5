import { isSimplex } from '../../cells/polytope';
import { type CellName, type Point, referenceCell } from '../../cells/referenceCell';
import { centroid, distance, dot } from '../../common/vectors';
import { referenceNodes } from '../../elements/coordinateElement';
import { onOwnCells, pointsWithin, positionsAt } from './cellMaps';
import { type NodePlacer, withDegree } from './cellNodes';
import {
  createMesh,
  entitiesPerCell,
  type Mesh,
  type MeshGroup,
  nodesOfCell,
  pointOf,
  verticesOfCell,
} from './mesh';
import { facetsAt } from './referenceFacets';

/**
 * The children of a simplex, by dimension less one. A pair of digits is the midpoint of two of its vertices. Those of
 * an interval or triangle face as it does. The inner octahedron of a tetrahedron is cut along the diagonal from 02 to 13.
 */
const CHILDREN = [
  '00 01, 01 11',
  '00 01 02, 01 11 12, 02 12 22, 01 12 02',
  '00 01 02 03, 01 11 12 13, 02 12 22 23, 03 13 23 33, 01 02 03 13, 01 02 12 13, 02 03 13 23, 02 12 13 23',
].map((children) =>
  children.split(', ').map((child) => child.split(' ').map((pair) => [...pair].map(Number))),
);

/** The orders of a tetrahedron's vertices that make each of its three diagonals the one to cut along. */
const TETRAHEDRON_ORDERS = [
  [0, 1, 2, 3],
  [0, 2, 1, 3],
  [0, 1, 3, 2],
];

/** The mesh with every edge halved. Children fill their parent exactly, even a curved one, and inherit its groups. */
export function refineMesh(mesh: Mesh): Mesh {
  // The vertices of the children are the nodes of quadratic cells.
  const quadratic = withDegree(mesh, 2, onOwnCells(mesh, 2));
  const points = referenceNodes(quadratic.domain);
  const patterns = childPatterns(mesh.cell, points);
  const cells: number[] = [];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const nodes = nodesOfCell(quadratic, cell);
    const pattern = patterns[patterns.length > 1 ? shortestDiagonal(mesh, cell) : 0];
    for (const node of pattern) cells.push(nodes[node]);
  }
  const straight = createMesh(mesh.domain, quadratic.coordinates, new Int32Array(cells));
  const cornersOf = (child: number): Point[] => {
    const nodes = nodesOfCell(quadratic, child >> mesh.dimension);
    return verticesOfCell(straight, child).map((vertex) => points[nodes.indexOf(vertex)]);
  };
  const refined = withDegree(straight, mesh.domain.degree, inParents(mesh, cornersOf));
  const inherit = (group: MeshGroup): MeshGroup => ({
    ...group,
    members: Int32Array.from(
      [...group.members].flatMap((member) =>
        group.kind === 'cell' ? childrenOf(mesh, member) : childrenOfFacet(mesh, refined, member, cornersOf),
      ),
    ),
  });
  return { ...refined, groups: mesh.groups.map(inherit) };
}

/** For each way to cut a cell, the vertices of child after child, as positions among `points`. */
function childPatterns(cell: CellName, points: readonly Point[]): number[][] {
  const { vertices, dimension } = referenceCell(cell);
  const all = [...vertices.keys()];
  // Each child of a box is the box, shrunk towards one of its vertices.
  const pairs = isSimplex(cell) ? CHILDREN[dimension - 1].flat() : all.flatMap((a) => all.map((b) => [a, b]));
  return (cell === 'tetrahedron' ? TETRAHEDRON_ORDERS : [all]).map((order) =>
    pairs.map((pair) => {
      const midpoint = centroid(pair.map((vertex) => vertices[order[vertex]]));
      return points.findIndex((point) => distance(point, midpoint) < 1e-9);
    }),
  );
}

/** Cutting a tetrahedron along its shortest diagonal keeps its shape. */
function shortestDiagonal(mesh: Mesh, cell: number): number {
  const vertices = verticesOfCell(mesh, cell).map((vertex) => pointOf(mesh, vertex));
  const lengths = TETRAHEDRON_ORDERS.map((order) =>
    Math.hypot(
      ...[0, 1, 2].map((axis) =>
        dot(
          [1, -1, 1, -1],
          order.map((k) => vertices[k][axis]),
        ),
      ),
    ),
  );
  return lengths.indexOf(Math.min(...lengths));
}

/** Places the nodes of a child by the map of its parent, given its vertices in the parent's reference coordinates. */
function inParents(mesh: Mesh, cornersOf: (child: number) => Point[]): NodePlacer {
  const nodes = referenceNodes(mesh.domain);
  const known = new Map<string, (cell: number) => Point[]>();
  return (child) => {
    const corners = cornersOf(child);
    const positionsOn =
      known.get(String(corners)) ?? positionsAt(mesh, pointsWithin(mesh.cell, corners, nodes));
    known.set(String(corners), positionsOn);
    const positions = positionsOn(child >> mesh.dimension);
    return (node) => positions[node];
  };
}

function childrenOf({ dimension }: Mesh, cell: number): number[] {
  return Array.from({ length: 2 ** dimension }, (_, k) => cell * 2 ** dimension + k);
}

function childrenOfFacet(
  mesh: Mesh,
  refined: Mesh,
  facet: number,
  cornersOf: (child: number) => Point[],
): number[] {
  const { facets } = referenceCell(mesh.cell);
  const bit = 1 << mesh.localFacets[2 * facet];
  const facetCount = entitiesPerCell(mesh, mesh.dimension - 1);
  return childrenOf(mesh, mesh.facetCells[2 * facet]).flatMap((child) => {
    const isOnFacet = cornersOf(child).map((corner) => facetsAt(mesh.cell, corner) & bit);
    const local = facets.findIndex((vertices) => vertices.every((vertex) => isOnFacet[vertex]));
    return local < 0 ? [] : [refined.cellEntities[mesh.dimension - 1][child * facetCount + local]];
  });
}
