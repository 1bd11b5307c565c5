/** Meshes plane regions: a constrained Delaunay triangulation of a lattice, refined after Ruppert (1995). */

import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import type { Point } from '../../cells/referenceCell';
import { groupBy } from '../../common/groupBy';
import { range } from '../../common/shape';
import { centroid, difference, distance, dot } from '../../common/vectors';
import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { CELL_LIMIT } from '../limits';
import { createMesh, type Mesh } from '../mesh/mesh';
import { refuseAbove } from './sizes';

export type Polygon = readonly Point[];

/** The number of the region at a point, or nothing outside. */
type RegionAt = (x: Point) => number | undefined;

type Segment = readonly [from: number, to: number];

/** Beside the largest edge allowed: the step of the lattice, and the shortest edge that is still refined. */
const [LATTICE_STEP, SHORTEST] = [0.62, 1e-3];
const [MOST_ROUNDS, SIDE_LIMIT] = [24, 6000];

/** By the parity of the sides that a ray from the point crosses. */
export function holds(polygon: Polygon, [x, y]: Point): boolean {
  let isInside = false;
  for (let k = 0, j = polygon.length - 1; k < polygon.length; j = k++) {
    const [a, b] = [polygon[j], polygon[k]];
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]))
      isInside = !isInside;
  }
  return isInside;
}

/** Triangles with edges of at most about `size`. The regions may change only across sides of the polygons. Each is a group. */
export function triangulate(polygons: readonly Polygon[], regionAt: RegionAt, size: number): Mesh {
  const { points, segments } = borders(polygons, regionAt, size);
  if (segments.length === 0) fail(wrongValue('This shape is empty'));
  addLattice(points, segments, regionAt, LATTICE_STEP * size);
  let cells = cellsOf(points, segments, regionAt);
  for (let round = 0; round < MOST_ROUNDS && refine(points, segments, cells, regionAt, size); round++)
    cells = cellsOf(points, segments, regionAt);
  const mesh = createMesh(
    { cell: 'triangle', geometricDimension: 2 },
    Float64Array.from(points.flat()),
    Int32Array.from(cells.flatMap(({ corners }) => corners)),
  );
  const regions = groupBy(range(cells.length), (cell) => cells[cell].region);
  return {
    ...mesh,
    groups: [...regions].map(([tag, members]) => ({
      name: String(tag),
      kind: 'cell',
      tag,
      members: Int32Array.from(members),
    })),
  };
}

const along = (a: Point, b: Point, t: number): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
const wedge = (u: Point, v: Point): number => u[0] * v[1] - u[1] * v[0];

/** The pieces of the sides that have different regions on their two hands, each at most as long as the lattice's step. */
function borders(
  polygons: readonly Polygon[],
  regionAt: RegionAt,
  size: number,
): { points: Point[]; segments: Segment[] } {
  const sides = polygons.flatMap((polygon) => polygon.map((a, k) => [a, polygon[(k + 1) % polygon.length]]));
  refuseAbove(SIDE_LIMIT, sides.length, 'sides of polygons');
  const tiny = 1e-8 * size;
  const points: Point[] = [];
  const corners: number[] = [];
  const cornerAt = (x: Point): number =>
    corners.find((known) => Math.abs(points[known][0] - x[0]) + Math.abs(points[known][1] - x[1]) < tiny) ??
    corners[corners.push(points.push(x) - 1) - 1];
  const segments: Segment[] = [];
  const seen = new Set<string>();
  for (const [a, b] of sides) {
    const u = difference(b, a);
    const crossings = sides.flatMap(([c, d]) => {
      const [v, w] = [difference(d, c), difference(c, a)];
      const [t, s] = [wedge(w, v) / wedge(u, v), wedge(w, u) / wedge(u, v)];
      return t > 1e-9 && t < 1 - 1e-9 && s > -1e-9 && s < 1 + 1e-9 ? [t] : [];
    });
    const stops = [a, ...crossings.sort((s, t) => s - t).map((t) => along(a, b, t)), b];
    for (let k = 1; k < stops.length; k++) {
      const [p, q, length] = [stops[k - 1], stops[k], distance(stops[k - 1], stops[k])];
      const [x, y] = along(p, q, 0.5);
      const [dx, dy] = [u[1], -u[0]].map((c) => (100 * tiny * c) / Math.hypot(...u));
      if (length < tiny || regionAt([x + dx, y + dy]) === regionAt([x - dx, y - dy])) continue;
      const ends = [cornerAt(p), cornerAt(q)];
      if (seen.has(String(ends.toSorted()))) continue;
      seen.add(String(ends.toSorted()));
      const count = Math.ceil(length / (LATTICE_STEP * size) - 0.4) || 1;
      refuseAbove(CELL_LIMIT / 20, segments.length + count, 'edges on its borders');
      const chain = [
        ends[0],
        ...range(count - 1).map((j) => points.push(along(p, q, (j + 1) / count)) - 1),
        ends[1],
      ];
      for (let j = 0; j < count; j++) segments.push([chain[j], chain[j + 1]]);
    }
  }
  return { points, segments };
}

/** The corners of equilateral triangles, as far as they are inside and keep clear of the borders. */
function addLattice(points: Point[], segments: readonly Segment[], regionAt: RegionAt, step: number): void {
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    [Math.min, Math.max].map((pick) => points.map((x) => x[axis]).reduce((a, b) => pick(a, b))),
  );
  const rise = (step * Math.sqrt(3)) / 2;
  refuseAbove(CELL_LIMIT, Math.round((2 * (right - left) * (top - bottom)) / (step * rise)), 'cells');
  const marks = [...points, ...segments.map(([a, b]) => along(points[a], points[b], 0.5))];
  for (let row = 1; bottom + row * rise < top; row++) {
    const y = bottom + row * rise;
    const near = marks.filter((mark) => Math.abs(mark[1] - y) < step);
    for (let x = left + ((row % 2) * step) / 2; x < right; x += step)
      if (
        near.every((mark) => Math.hypot(mark[0] - x, mark[1] - y) > 0.65 * step) &&
        regionAt([x, y]) !== undefined
      )
        points.push([x, y]);
  }
}

interface Cell {
  readonly corners: number[];
  readonly region: number;
}

function cellsOf(points: readonly Point[], segments: readonly Segment[], regionAt: RegionAt): Cell[] {
  const delaunay = new Delaunator(Float64Array.from(points.flat()));
  new Constrainautor(
    delaunay,
    segments.map(([a, b]): [number, number] => [a, b]),
  );
  return range(delaunay.triangles.length / 3).flatMap((k) => {
    const corners = [...delaunay.triangles.subarray(3 * k, 3 * k + 3)];
    const [a, b, c] = corners.map((corner) => points[corner]);
    const [u, v] = [difference(b, a), difference(c, a)];
    // Rounding bends a straight border a little, which leaves slivers outside it.
    const region =
      Math.abs(wedge(u, v)) > 1e-9 * (dot(u, u) + dot(v, v)) ? regionAt(centroid([a, b, c])) : undefined;
    return region === undefined ? [] : [{ corners, region }];
  });
}

/** Adds the circumcentres of large or thin triangles, or halves the segments that those would crowd. Says if it did. */
function refine(
  points: Point[],
  segments: Segment[],
  cells: readonly Cell[],
  regionAt: RegionAt,
  size: number,
): boolean {
  const added: Point[] = [];
  const crowded = new Set<number>();
  for (const { corners } of cells) {
    const [a, b, c] = corners.map((corner) => points[corner]);
    const [u, v] = [difference(b, a), difference(c, a)];
    const [uu, vv, twice] = [dot(u, u), dot(v, v), 2 * wedge(u, v)];
    const centre = [a[0] + (uu * v[1] - vv * u[1]) / twice, a[1] + (vv * u[0] - uu * v[0]) / twice];
    const [radius, lengths] = [distance(centre, a), [Math.sqrt(uu), Math.sqrt(vv), distance(b, c)]];
    const isThin = radius > Math.SQRT2 * Math.min(...lengths) && Math.min(...lengths) > SHORTEST * size;
    if (!isThin && Math.max(...lengths) <= size) continue;
    const near = segments.findIndex(
      ([p, q]) => dot(difference(points[p], centre), difference(points[q], centre)) < 0,
    );
    const own = segments.findIndex(
      (ends) =>
        ends.every((end) => corners.includes(end)) &&
        distance(points[ends[0]], points[ends[1]]) >= Math.max(...lengths),
    );
    if (near >= 0) crowded.add(near);
    else if (regionAt(centre) === undefined) crowded.add(own);
    else if (added.every((other) => distance(other, centre) > radius)) added.push(centre);
  }
  crowded.delete(-1);
  for (const k of crowded) {
    const [p, q] = segments[k];
    const middle = points.push(along(points[p], points[q], 0.5)) - 1;
    segments[k] = [p, middle];
    segments.push([middle, q]);
  }
  for (const point of added) points.push(point);
  return added.length + crowded.size > 0;
}
