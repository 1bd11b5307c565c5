/** The unit circle, sphere and hemisphere. The first cell of each faces outwards, and `orientMesh` turns the rest. */
import { isSimplex } from '../../cells/polytope';
import { type CellName, type Point, referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { normalised, scaled } from '../../common/vectors';
import type { NodePlacer } from './cellNodes';
import { discMesh, onCircles, polar } from './discMesh';
import type { CellList, Mesh } from './mesh';

/** In 6n cells. It runs clockwise, since the normal of a curve points to its left. */
export function circleMesh(n: number): CellList {
  const steps = range(6 * n);
  return {
    points: steps.map((step) => polar(1, (-Math.PI * step) / (3 * n))),
    cells: steps.flatMap((step) => [step, (step + 1) % steps.length]),
  };
}

/** An octahedron or a cube with n cells along each edge, blown up so that those edges are cut into equal arcs. */
export function sphereMesh(cell: CellName, n: number): CellList {
  const corners = isSimplex(cell) ? octahedronCorners(n) : cubeCorners(n);
  const stretch = (i: number): number =>
    isSimplex(cell) ? Math.sin((Math.PI * i) / (2 * n)) : Math.tan((Math.PI * i) / (4 * n));
  const numbers = new Map<string, number>();
  const points: Point[] = [];
  const cells = corners.map((corner) => {
    const vertex = numbers.get(String(corner)) ?? points.push(normalised(corner.map(stretch))) - 1;
    numbers.set(String(corner), vertex);
    return vertex;
  });
  return { points, cells };
}

/** The half with z ≥ 0: the disc, with its radius turned into the angle from the pole. */
export function hemisphereMesh(cell: CellName, n: number): CellList {
  const { points, cells } = discMesh(cell, n);
  const lift = ([x, y]: Point): Point => {
    const [height, radius] = polar(1, (Math.PI / 2) * Math.hypot(x, y));
    return [...polar(radius, Math.atan2(y, x)), height];
  };
  return { points: points.map(lift), cells };
}

/** Bends every edge into an arc of a great circle, and moves the nodes inside a cell onto the sphere. */
export function onSphere(mesh: Mesh, degree: number): NodePlacer {
  const bent = onCircles(mesh, degree);
  return (cell) => {
    const place = bent(cell);
    return (node, point) => normalised(place(node, point));
  };
}

/** The corners of triangle after triangle, as whole points with |i| + |j| + |k| = n. */
function octahedronCorners(n: number): Point[] {
  const face: Point[] = [];
  for (let i = 0; i < n; i++) {
    for (let j = 0; i + j < n; j++) {
      const k = n - 1 - i - j;
      face.push([i + 1, j, k], [i, j + 1, k], [i, j, k + 1]);
      if (k > 0) face.push([i, j + 1, k], [i + 1, j, k], [i + 1, j + 1, k - 1]);
    }
  }
  return range(8).flatMap((octant) =>
    face.map((corner) => corner.map((i, axis) => ((octant >> axis) & 1 ? -i : i))),
  );
}

/** The corners of square after square, as whole points on the cube [−n, n]³. */
function cubeCorners(n: number): Point[] {
  const face = range(n * n).flatMap((square) =>
    referenceCell('quadrilateral').vertices.map(([s, t]) => [
      2 * ((square % n) + s) - n,
      2 * (Math.floor(square / n) + t) - n,
      n,
    ]),
  );
  return range(6).flatMap((side) =>
    face.map((corner) =>
      scaled(
        side < 3 ? 1 : -1,
        range(3).map((axis) => corner[(axis + side) % 3]),
      ),
    ),
  );
}
