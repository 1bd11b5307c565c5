/**
 * Where the nodes of Gmsh's elements are. The corners come first, in the order of our reference cells. Then come the
 * nodes inside each edge, inside each face, and inside the cell. Those inside a face or cell are ordered as a smaller
 * element of the same shape.
 */
import { plainDomain } from '../../cells/domain';
import { entityShape, isSimplex } from '../../cells/polytope';
import { type CellName, type Point, referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { combination, difference, scaled } from '../../common/vectors';
import { referenceNodes } from '../../elements/coordinateElement';
import { edgeShares, nodeWeights } from '../mesh/cellMaps';
import type { ElementType } from './elementTypes';

/** The corners of Gmsh's edges and then of its faces, in the order and the direction in which it runs through them. */
const ENTITIES: Record<CellName, string> = {
  interval: '',
  triangle: '01 12 20',
  quadrilateral: '01 12 23 30',
  tetrahedron: '01 12 20 30 32 31 021 013 032 312',
  hexahedron: '01 03 04 12 15 23 26 37 45 47 56 67 0321 0154 0473 1265 2376 4567',
};

/** The nodes of a complete element, as reference points times the order. An incomplete one has only the first. */
export function gmshLattice(cell: CellName, order: number): Point[] {
  const { vertices } = referenceCell(cell);
  if (order <= 0) return order === 0 ? [vertices[0]] : [];
  const corners = vertices.map((vertex) => scaled(order, vertex));
  const onBoundary = (ENTITIES[cell].match(/\d+/g) ?? []).flatMap((digits) => {
    const [first, ...others] = [...digits].map(Number);
    const ends = others.length === 1 ? others : [others[0], others[others.length - 1]];
    const axes = ends.map((end) => difference(vertices[end], vertices[first]));
    const inside = insideOf(entityShape(cell, axes.length) as CellName, order);
    return inside.map((steps) => combination(corners[first], steps, axes));
  });
  return [...corners, ...onBoundary, ...insideOf(cell, order)];
}

function insideOf(cell: CellName, order: number): Point[] {
  if (cell === 'interval') return range(order - 1).map((k) => [k + 1]);
  const lost = isSimplex(cell) ? referenceCell(cell).vertices.length : 2;
  return gmshLattice(cell, order - lost).map((steps) => steps.map((step) => step + 1));
}

/** The weights of an element's nodes in its map, by reference point and then node. */
export function gmshWeights(
  { shape, order, nodeCount, isComplete }: ElementType,
  points: readonly Point[],
): number[][] {
  const cell = shape === 'line' ? 'interval' : (shape as CellName);
  const lattice = gmshLattice(cell, order).slice(0, nodeCount).map(String);
  const nodeAt = (point: Point): number => lattice.indexOf(String(point.map((x) => Math.round(order * x))));
  const nodesOf = (name: CellName): Point[] => referenceNodes({ ...plainDomain(name), degree: order });
  const weights = points.map(() => new Array<number>(nodeCount).fill(0));
  if (isComplete) {
    const nodes = nodesOf(cell).map(nodeAt);
    nodeWeights(cell, order, points).forEach((row, p) =>
      row.forEach((weight, k) => (weights[p][nodes[k]] = weight)),
    );
    return weights;
  }
  // An incomplete element is its straight cell, moved by the bulges of its edges.
  const { vertices } = referenceCell(cell);
  nodeWeights(cell, 1, points).forEach((straight, p) => {
    straight.forEach((weight, vertex) => (weights[p][vertex] = weight));
    for (const { from, to, t, weight } of edgeShares(cell, points[p])) {
      const [alongEdge] = nodeWeights('interval', order, [[t]]);
      nodesOf('interval').forEach((s, k) => {
        const node = nodeAt(combination(vertices[from], s, [difference(vertices[to], vertices[from])]));
        weights[p][node] += weight * alongEdge[k];
      });
      weights[p][from] -= weight * (1 - t);
      weights[p][to] -= weight * t;
    }
  });
  return weights;
}
