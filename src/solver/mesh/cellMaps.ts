/** The maps from the reference cell to the cells of a mesh, made ready at some points. */
import { isAffine, plainDomain } from '../../cells/domain';
import { isSimplex } from '../../cells/polytope';
import type { QuadratureRule } from '../../cells/quadratureRule';
import { type CellName, type Point, referenceCell } from '../../cells/referenceCell';
import { combination, scaled } from '../../common/vectors';
import { coordinateElement, referenceNodes } from '../../elements/coordinateElement';
import { mapAt } from '../../runtime/cellGeometry';
import type { NodePlacer } from './cellNodes';
import { geometryOf, type Mesh } from './mesh';

/** How an edge from vertex `from` to vertex `to` moves a point: by `weight` times its own bulge at the parameter `t`. */
export interface EdgeShare {
  readonly edge: number;
  readonly from: number;
  readonly to: number;
  readonly t: number;
  readonly weight: number;
}

/** The values of the Lagrange basis of a degree, by point and then node. */
export function nodeWeights(cell: CellName, degree: number, points: readonly Point[]): Float64Array[] {
  const element = coordinateElement({ ...plainDomain(cell), degree });
  const table = element.tabulate(scaled(0, points[0]), points);
  return points.map((_, p) => table.subarray(p * element.dimension, (p + 1) * element.dimension));
}

/** The images of reference points in a straight cell that has these vertices. */
export function pointsWithin(cell: CellName, vertices: readonly Point[], points: readonly Point[]): Point[] {
  const origin = scaled(0, vertices[0]);
  return nodeWeights(cell, 1, points).map((weights) => combination(origin, [...weights], vertices));
}

/** Gives the images of some reference points on a cell. */
export function positionsAt(mesh: Mesh, points: readonly Point[]): (cell: number) => Point[] {
  const maps = points.map((point) => mapAt(mesh.domain, point));
  return (cell) => {
    const geometry = geometryOf(mesh, cell);
    return maps.map((map) => map.position(geometry));
  };
}

/** Places the nodes of a degree where the cells already are, so that none changes its shape. */
export function onOwnCells(mesh: Mesh, degree: number): NodePlacer {
  const positionsOn = positionsAt(mesh, referenceNodes({ ...mesh.domain, degree }));
  return (cell) => {
    const positions = positionsOn(cell);
    return (node) => positions[node];
  };
}

/** Gives the weights with which a rule integrates over a cell. */
export function weightsOnCells(mesh: Mesh, { points, weights }: QuadratureRule): (cell: number) => number[] {
  const maps = (isAffine(mesh.domain) ? points.slice(0, 1) : points).map((point) =>
    mapAt(mesh.domain, point),
  );
  return (cell) => {
    const geometry = geometryOf(mesh, cell);
    const scales = maps.map((map) => map.volumeScale(geometry));
    return points.map((_, p) => weights[p] * scales[p % scales.length]);
  };
}

/**
 * Carries the bulges of the edges of a cell to a point inside it. On a box this is Gordon and Hall's blending, and on a
 * simplex a bulge t(1 − t) q(t) becomes λₐ λᵦ q. Both keep the kth derivatives of the map at O(hᵏ) along the axes, which
 * is what optimal rates need.
 */
export function edgeShares(cell: CellName, point: Point): EdgeShare[] {
  const [weights] = nodeWeights(cell, 1, [point]);
  return referenceCell(cell).entities[1].flatMap(([from, to], edge) => {
    const [a, b] = [weights[from], weights[to]];
    if (a * b < 1e-14) return [];
    const t = isSimplex(cell) ? (1 + b - a) / 2 : b / (a + b);
    return [{ edge, from, to, t, weight: isSimplex(cell) ? (a * b) / (t * (1 - t)) : a + b }];
  });
}
