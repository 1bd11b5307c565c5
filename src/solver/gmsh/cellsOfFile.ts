import { type Domain, isManifold, plainDomain } from '../../cells/domain';
import { CELL_NAMES, type CellName, type Point, referenceCell } from '../../cells/referenceCell';
import * as problems from '../../diagnostics/catalogue/meshFile';
import { problemTooLarge } from '../../diagnostics/catalogue/solver';
import { fail } from '../../diagnostics/diagnostic';
import { nodeCount, referenceNodes } from '../../elements/coordinateElement';
import { type CellGeometry, faultOf } from '../../runtime/cellGeometry';
import { CELL_LIMIT, LOCAL_ENTRY_LIMIT } from '../limits';
import { pointsWithin } from '../mesh/cellMaps';
import { type NodePlacer, withDegree } from '../mesh/cellNodes';
import { EntityTable } from '../mesh/entityTable';
import {
  createMesh,
  entitiesPerCell,
  geometryOf,
  type Mesh,
  numbersWhere,
  sortInRuns,
  verticesOfCell,
} from '../mesh/mesh';
import { type OrientedMesh, orientMesh } from '../mesh/orientMesh';
import { type GmshFile, NO_NODE } from './gmshFile';
import { gmshWeights } from './nodeOrder';

/** A cell lies in the plane if it leaves it by less than this share of its size. */
const TILT = 1e-6;
const NO_VERTEX = -1;

/** The mesh of the elements of the highest dimension, without groups, and how the file's numbers relate to it. */
export interface FileCells extends OrientedMesh {
  /** The elements that are cells, and the cell that each is. */
  readonly elements: Int32Array;
  readonly cells: Int32Array;
  /** Negative for a node that is no corner of a cell. */
  readonly vertexOfNode: Int32Array;
}

/**
 * Cells keep the order of the file, and vertices that of their tags. The mesh is on the wanted domain if that has the
 * file's cell. Otherwise it is straight, with as few coordinates as will do.
 */
export function cellsOfFile(file: GmshFile, wanted?: Domain): FileCells {
  const { cell, elements } = highestElements(file);
  const placeOf = (element: number): string => file.placeOf(file.elements.offsets[element]);
  const domain = wanted?.cell === cell ? wanted : smallestDomain(file, cell, elements);
  const tilted = domain === wanted ? firstTilted(file, elements, domain) : undefined;
  if (tilted !== undefined) fail(problems.meshNotFlat(placeOf(tilted), cell, domain.geometricDimension));

  const width = referenceCell(cell).vertices.length;
  const corners = firstNodesOf(file, elements, width);
  const { vertexOfNode, coordinates } = numberVertices(file, corners, domain.geometricDimension);
  const vertices = corners.map((node) => vertexOfNode[node]);
  const { cells, firsts } = distinctCells(vertices, width);
  if (firsts.length > CELL_LIMIT) fail(problemTooLarge('cells', firsts.length, CELL_LIMIT));
  if (firsts.length * nodeCount(domain) > LOCAL_ENTRY_LIMIT)
    fail(problemTooLarge('nodes in its cells', firsts.length * nodeCount(domain), LOCAL_ENTRY_LIMIT));
  const elementOf = firsts.map((k) => elements[k]);
  const cellVertices = new Int32Array(firsts.length * width).map(
    (_, k) => vertices[firsts[Math.floor(k / width)] * width + (k % width)],
  );

  const straight = createMesh(domain, coordinates, cellVertices);
  const oriented = isManifold(domain) ? orientMesh(straight) : { mesh: straight, isOrientable: true };
  const mesh = withDegree(
    oriented.mesh,
    domain.degree,
    onElements(file, oriented.mesh, domain, elementOf, vertexOfNode),
  );
  elementOf.forEach((element, k) => checkCell(file, element, geometryOf(mesh, k)));
  const overlap = overlappingCell(mesh);
  if (overlap !== undefined) fail(problems.overlappingCell(placeOf(elementOf[overlap])));
  return { ...oriented, mesh, elements, cells, vertexOfNode };
}

/** The first `width` nodes of each of some elements, one element after another. */
export function firstNodesOf(file: GmshFile, elements: ArrayLike<number>, width: number): Int32Array {
  const { nodeTags, starts, offsets } = file.elements;
  const nodes = new Int32Array(elements.length * width);
  for (let k = 0, next = 0; k < elements.length; k++) {
    for (let at = starts[elements[k]], end = at + width; at < end; at++) {
      const node = file.nodes.find(nodeTags[at]);
      if (node === NO_NODE) fail(problems.unknownNode(file.placeOf(offsets[elements[k]]), nodeTags[at]));
      nodes[next++] = node;
    }
  }
  return nodes;
}

function highestElements(file: GmshFile): { cell: CellName; elements: Int32Array } {
  const { types, offsets } = file.elements;
  const dimension = types.reduce((highest, type) => Math.max(highest, type.dimension), 0);
  if (dimension === 0) fail(problems.meshWithoutCells(file.placeOf(Infinity)));
  const elements = numbersWhere(types.length, (element) => types[element].dimension === dimension);
  const first = types[elements[0]].shape;
  const cell = CELL_NAMES.find((name) => name === (first === 'line' ? 'interval' : first));
  if (!cell) fail(problems.notACell(file.placeOf(offsets[elements[0]]), first));
  const odd = elements.find((element) => types[element].shape !== first);
  if (odd !== undefined) fail(problems.mixedCells(file.placeOf(offsets[odd]), types[odd].shape, first));
  return { cell, elements };
}

function smallestDomain(file: GmshFile, cell: CellName, elements: Int32Array): Domain {
  let domain = plainDomain(cell);
  while (firstTilted(file, elements, domain) !== undefined)
    domain = { ...domain, geometricDimension: domain.geometricDimension + 1 };
  return domain;
}

/** The first element that extends along an axis which the domain does not have. */
function firstTilted(
  file: GmshFile,
  elements: Int32Array,
  { geometricDimension, degree }: Domain,
): number | undefined {
  const { coordinates } = file.nodes;
  const isTilted = (element: number): boolean => {
    const type = file.elements.types[element];
    const nodes = firstNodesOf(file, [element], degree > 1 ? type.nodeCount : type.cornerCount);
    let [size, tilt] = [0, 0];
    for (const node of nodes) {
      for (let axis = 0; axis < 3; axis++) {
        const extent = Math.abs(coordinates[3 * node + axis] - coordinates[3 * nodes[0] + axis]);
        if (axis < geometricDimension) size = Math.max(size, extent);
        else tilt = Math.max(tilt, extent);
      }
    }
    return tilt > TILT * size;
  };
  const isLevel = coordinates.every((x, k) => k % 3 < geometricDimension || x === coordinates[k % 3]);
  return isLevel ? undefined : elements.find(isTilted);
}

/** Version 2 repeats an element for each group that it is in. This gives the cell of each, and the first of each cell. */
function distinctCells(vertices: Int32Array, width: number): { cells: Int32Array; firsts: Int32Array } {
  const sorted = sortInRuns(vertices.slice(), width);
  const table = new EntityTable(width, vertices.length / width);
  const cells = new Int32Array(vertices.length / width).map((_, k) => table.add(sorted, k * width));
  const firsts = new Int32Array(table.count);
  for (let k = cells.length - 1; k >= 0; k--) firsts[cells[k]] = k;
  return { cells, firsts };
}

function numberVertices(
  { nodes }: GmshFile,
  corners: Int32Array,
  dimension: number,
): { vertexOfNode: Int32Array; coordinates: Float64Array } {
  const isCorner = new Uint8Array(nodes.tags.length);
  for (let k = 0; k < corners.length; k++) isCorner[corners[k]] = 1;
  const tags = nodes.tags.filter((_, node) => isCorner[node]).sort();
  const vertexOfNode = new Int32Array(nodes.tags.length).fill(NO_VERTEX);
  const coordinates = new Float64Array(tags.length * dimension);
  tags.forEach((tag, vertex) => {
    const node = nodes.find(tag);
    vertexOfNode[node] = vertex;
    for (let axis = 0; axis < dimension; axis++)
      coordinates[vertex * dimension + axis] = nodes.coordinates[3 * node + axis];
  });
  return { vertexOfNode, coordinates };
}

/** Places nodes by the map of each cell's element, of whatever order. The cell may list the corners in another order. */
function onElements(
  file: GmshFile,
  mesh: Mesh,
  domain: Domain,
  elementOf: Int32Array,
  vertexOfNode: Int32Array,
): NodePlacer {
  const { coordinates } = file.nodes;
  const { vertices } = referenceCell(mesh.cell);
  const known = new Map<string, number[][]>();
  return (cell) => {
    const type = file.elements.types[elementOf[cell]];
    const nodes = firstNodesOf(file, [elementOf[cell]], type.nodeCount);
    const order = verticesOfCell(mesh, cell).map((vertex) =>
      nodes.findIndex((node) => vertexOfNode[node] === vertex),
    );
    const key = `${type.order} ${type.nodeCount} ${order}`;
    const weights =
      known.get(key) ??
      gmshWeights(
        type,
        pointsWithin(
          mesh.cell,
          order.map((corner) => vertices[corner]),
          referenceNodes(domain),
        ),
      );
    known.set(key, weights);
    return (local): Point =>
      Array.from({ length: domain.geometricDimension }, (_, axis) => {
        const origin = coordinates[3 * nodes[0] + axis];
        return (
          nodes.reduce(
            (sum, node, k) => sum + weights[local][k] * (coordinates[3 * node + axis] - origin),
            0,
          ) + origin
        );
      });
  };
}

function checkCell(file: GmshFile, element: number, cell: CellGeometry): void {
  const fault = faultOf(cell);
  if (!fault) return;
  const { types, offsets, nodeTags, starts } = file.elements;
  const place = file.placeOf(offsets[element]);
  const corners = [...nodeTags.subarray(starts[element], starts[element] + types[element].cornerCount)];
  fail(
    fault === 'flat'
      ? problems.flatCell(place)
      : problems.foldedCell(place, types[element].shape, corners, cell.domain.degree > 1),
  );
}

/** The first cell that is the third on one of its facets. */
function overlappingCell(mesh: Mesh): number | undefined {
  const { cellEntities, entityCounts, dimension } = mesh;
  const uses = new Uint8Array(entityCounts[dimension - 1]);
  const place = cellEntities[dimension - 1].findIndex((facet) => ++uses[facet] > 2);
  return place < 0 ? undefined : Math.floor(place / entitiesPerCell(mesh, dimension - 1));
}
