import { type CellName, isSimplex, type Point } from '../../cells/polytope';
import { combination, distance, scaled } from '../../common/vectors';
import { referenceNodes } from '../../elements/coordinateElement';
import { edgeShares, onOwnCells } from './cellMaps';
import type { NodePlacer } from './cellNodes';
import { gridMesh } from './gridMesh';
import { type CellList, geometryOf, type Mesh } from './mesh';

/** The radii of the boundary and of the interface. */
const CIRCLES = [1, 0.5];

/** The unit disc in n rings. If n is even, one of them ends at the radius ½. */
export function discMesh(cell: CellName, n: number): CellList {
  return isSimplex(cell) ? discOfTriangles(n) : discOfQuadrilaterals(n);
}

/** A hexagon of equal triangles, with each ring bent into a circle. */
function discOfTriangles(n: number): CellList {
  // Ring k has 6k points.
  const vertex = (ring: number, step: number): number =>
    ring === 0 ? 0 : 1 + 3 * ring * (ring - 1) + (step % (6 * ring));
  const points = [[0, 0]];
  const cells: number[] = [];
  for (let ring = 1; ring <= n; ring++) {
    for (let step = 0; step < 6 * ring; step++) {
      points.push(polar(ring / n, (Math.PI * step) / (3 * ring)));
      const inner = step - Math.floor(step / ring);
      cells.push(vertex(ring, step), vertex(ring, step + 1), vertex(ring - 1, inner));
      if (step % ring > 0)
        cells.push(vertex(ring, step), vertex(ring - 1, inner), vertex(ring - 1, inner - 1));
    }
  }
  return { points, cells };
}

/** A square of n × n cells, within rings of 4n cells that turn from squares into circles. */
function discOfQuadrilaterals(n: number): CellList {
  const square = gridMesh(
    'quadrilateral',
    [
      [0, 0],
      [1, 1],
    ],
    n,
  );
  const points: Point[] = square.points.map((point) => point.map((x) => (x - 0.5) / 2));
  const cells = [...square.cells];
  // The vertices around the square, anticlockwise from its lower right corner.
  const rim = Array.from({ length: 4 * n }, (_, step) => {
    const k = step % n;
    const [i, j] = [
      [n, k],
      [n - k, n],
      [0, n - k],
      [k, 0],
    ][Math.floor(step / n)];
    return i + j * (n + 1);
  });
  let inner = rim;
  for (let ring = 1; ring <= n; ring++) {
    const share = Math.min(1, (2 * ring) / n);
    const outer = rim.map((vertex, step) => {
      const onCircle = polar(Math.max(0.5, ring / n), (Math.PI / 2) * (step / n - 0.5));
      return points.push(combination([0, 0], [1 - share, share], [points[vertex], onCircle])) - 1;
    });
    for (let step = 0; step < rim.length; step++) {
      const next = (step + 1) % rim.length;
      cells.push(inner[step], outer[step], outer[next], inner[next]);
    }
    inner = outer;
  }
  return { points, cells };
}

export function polar(radius: number, angle: number): number[] {
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

/** Bends the edges along the boundary and the interface onto their circles. All other edges stay straight. */
export function onCircles(mesh: Mesh, degree: number): NodePlacer {
  const straight = onOwnCells(mesh, degree);
  const shares = referenceNodes({ ...mesh.domain, degree }).map((point) => edgeShares(mesh.cell, point));
  return (cell) => {
    const [place, { nodes: vertices }] = [straight(cell), geometryOf(mesh, cell)];
    return (node, point) =>
      combination(
        place(node, point),
        shares[node].map(({ weight }) => weight),
        shares[node].map(({ from, to, t }) => bulge(vertices[from], vertices[to], t)),
      );
  };
}

/** From the point at t on a chord to that on its arc, or nothing if the edge is no chord. */
function bulge(from: Point, to: Point, t: number): Point {
  const zero = scaled(0, from);
  const radius = CIRCLES.find((r) => [from, to].every((end) => Math.abs(Math.hypot(...end) - r) < 1e-12));
  if (!radius) return zero;
  const angle = 2 * Math.asin(distance(from, to) / (2 * radius));
  const weights = [1 - t, t].map((share) => Math.sin(share * angle) / Math.sin(angle) - share);
  return combination(zero, weights, [from, to]);
}
