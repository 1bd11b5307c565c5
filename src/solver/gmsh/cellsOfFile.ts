import type { Point } from '../../cells/referenceCell';
import * as problems from '../../diagnostics/catalogue/meshFile';
import { problemTooLarge } from '../../diagnostics/catalogue/solver';
import { fail } from '../../diagnostics/diagnostic';
import { plainDomain } from '../../cells/domain';
import { SIMPLEX_NAMES } from '../../cells/polytope';
import { faultOf, meshSize } from '../../runtime/cellGeometry';
import { CELL_LIMIT } from '../limits';
import { EntityTable } from '../mesh/entityTable';
import { createMesh, type Mesh, numbersWhere, sortInRuns } from '../mesh/mesh';
import { type GmshFile, NO_NODE } from './gmshFile';

/** A cell lies in the plane if it leaves it by less than this share of its size. */
const TILT = 1e-6;
const NO_VERTEX = -1;

/** The mesh of the elements of the highest dimension, and how the file's numbers relate to it. */
export interface FileCells {
  /** It has no groups yet. */
  readonly mesh: Mesh;
  /** The elements that are cells, and the cell that each is. */
  readonly elements: Int32Array;
  readonly cells: Int32Array;
  /** Negative for a node that is no corner of a cell. */
  readonly vertexOfNode: Int32Array;
}

/** Cells keep the order of the file, and vertices that of their tags. Only corners are used. */
export function cellsOfFile(file: GmshFile): FileCells {
  const { types, offsets } = file.elements;
  const dimension = types.reduce((highest, type) => Math.max(highest, type.dimension), 0);
  if (dimension === 0) fail(problems.meshWithoutCells(file.placeOf(Infinity)));
  const elements = numbersWhere(types.length, (element) => types[element].dimension === dimension);
  const width = dimension + 1;
  for (const element of elements) {
    const { cornerCount, shape } = types[element];
    if (cornerCount !== width) fail(problems.notASimplex(file.placeOf(offsets[element]), shape));
  }

  const corners = cornersOf(file, elements, width);
  const { vertexOfNode, coordinates } = numberVertices(file, corners, dimension);
  const vertices = sortInRuns(
    corners.map((node) => vertexOfNode[node]),
    width,
  );
  // Version 2 repeats an element for each group that it is in.
  const table = new EntityTable(width, elements.length);
  const cells = elements.map((_, k) => table.add(vertices, k * width));
  if (table.count > CELL_LIMIT) fail(problemTooLarge('cells', table.count, CELL_LIMIT));
  elements.forEach((element, k) => checkCell(file, element, corners.subarray(k * width, (k + 1) * width)));

  const mesh = createMesh(dimension, coordinates, table.vertices());
  const overlap = overlappingCell(mesh);
  if (overlap !== undefined)
    fail(problems.overlappingCell(file.placeOf(offsets[elements[cells.indexOf(overlap)]])));
  return { mesh, elements, cells, vertexOfNode };
}

/** The first `width` nodes of each of some elements, one element after another. */
export function cornersOf(file: GmshFile, elements: ArrayLike<number>, width: number): Int32Array {
  const { nodeTags, starts, offsets } = file.elements;
  const corners = new Int32Array(elements.length * width);
  for (let k = 0, next = 0; k < elements.length; k++) {
    for (let at = starts[elements[k]], end = at + width; at < end; at++) {
      const node = file.nodes.find(nodeTags[at]);
      if (node === NO_NODE) fail(problems.unknownNode(file.placeOf(offsets[elements[k]]), nodeTags[at]));
      corners[next++] = node;
    }
  }
  return corners;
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

function checkCell(file: GmshFile, element: number, corners: Int32Array): void {
  const { coordinates } = file.nodes;
  const dimension = corners.length - 1;
  const points: Point[] = [];
  let tilt = 0;
  for (const node of corners) {
    const point = [];
    for (let axis = 0; axis < dimension; axis++) point.push(coordinates[3 * node + axis]);
    points.push(point);
    for (let axis = dimension; axis < 3; axis++)
      tilt = Math.max(tilt, Math.abs(coordinates[3 * node + axis] - coordinates[3 * corners[0] + axis]));
  }
  const cell = { domain: plainDomain(SIMPLEX_NAMES[dimension - 1]), nodes: points };
  const offset = file.elements.offsets[element];
  if (tilt > 0 && tilt > TILT * meshSize(cell)) fail(problems.meshNotFlat(file.placeOf(offset), dimension));
  if (faultOf(cell)) fail(problems.flatCell(file.placeOf(offset)));
}

/** The first cell that is the third on one of its facets. */
function overlappingCell({ cellEntities, entityCounts, dimension }: Mesh): number | undefined {
  const uses = new Uint8Array(entityCounts[dimension - 1]);
  const place = cellEntities[dimension - 1].findIndex((facet) => ++uses[facet] > 2);
  return place < 0 ? undefined : Math.floor(place / (dimension + 1));
}
