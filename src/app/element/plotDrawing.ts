import type { Point, ReferenceCell } from '../../cells/referenceCell';
import type { Plot } from '../../elements/describe/exploration';
import type { Samples } from '../../elements/describe/samples';
import { body, outline, viewOf } from '../cells/figure';
import { ticks } from '../scene/colourMap';
import { type Arrows, type Drawing, pack, type Shape, type Surface } from '../scene/drawing';
import { moved, scaled } from '../scene/vectors';

/** The height of the largest value of a surface, beside a cell of size 1. */
const RELIEF = 0.55;

/** A basis function on its cell: a curve, a surface, slices or arrows. */
export function plotDrawing(cell: ReferenceCell, plot: Plot, dofLocation: Point): Drawing {
  if (plot.kind === 'vector') return field(cell, plot);
  return [curve, surface, slices][cell.dimension - 1](cell, plot.samples, dofLocation);
}

function curve(cell: ReferenceCell, { points, values }: Samples): Drawing {
  const graph = points.map(([x], k) => [x, values[k]]);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const levels = ticks(low, high, 5);
  const grid = levels.flatMap(({ value }) => [
    [0, value],
    [1, value],
  ]);
  const steps = graph.slice(1).map((point, k) => [graph[k], point]);
  const area = steps.flatMap(([a, b]) => [a, b, [a[0]], b, [b[0]], [a[0]]]);
  const shades = Float32Array.from(steps.flatMap(([a, b]) => [a[1], b[1], a[1], b[1], b[1], a[1]]));
  return {
    view: 'graph',
    frame: [
      [-0.1, low],
      [1, high],
    ],
    shapes: [
      // Unseen, it lets the pointer read the value.
      { kind: 'surface', positions: pack(area), paint: shades, opacity: 0 },
      { kind: 'surface', positions: pack(area), paint: '--accent', opacity: 0.1 },
      { kind: 'lines', positions: pack(grid), paint: '--border', width: 1 },
      outline(cell),
      { kind: 'lines', positions: pack(steps.flat()), paint: '--accent', width: 2.5 },
    ],
    labels: levels.map(({ value, text }) => ({ text, position: [-0.12, value], colour: '--text-muted' })),
  };
}

function surface(cell: ReferenceCell, samples: Samples, dofLocation: Point): Drawing {
  const size = largest(samples.values);
  const raised = samples.points.map(([x, y], k) => [x, y, (RELIEF * samples.values[k]) / size]);
  // Posts stand under the corners and under the dof, and show how high the surface is there.
  const tops = [...cell.vertices, dofLocation].map(([x, y]) => {
    const distances = raised.map((point) => Math.hypot(point[0] - x, point[1] - y));
    return raised[distances.indexOf(Math.min(...distances))];
  });
  const posts = pack(tops.flatMap((top) => [top.slice(0, 2), top]));
  // With no triangles of their own to hide behind, lines are dashed where the surface hides them.
  const dashedBehind = new Float32Array();
  return {
    view: 'space',
    angles: { azimuth: 24, elevation: 36 },
    frame: [...cell.vertices, ...tops, ...raised.filter((_, k) => k % 11 === 0)],
    shapes: [
      coloured({ ...samples, points: raised }),
      { ...outline(cell), dashedBehind },
      { kind: 'lines', positions: posts, paint: '--text-muted', width: 1.2, dashedBehind },
      rim(raised, samples.triangles),
    ],
    scale: { map: 'diverging', min: -size, max: size },
  };
}

function slices(cell: ReferenceCell, samples: Samples): Drawing {
  const size = largest(samples.values);
  return {
    ...viewOf(cell),
    angles: { azimuth: 112, elevation: 26 },
    shapes: [{ ...coloured(samples), unshaded: true }, rim(samples.points, samples.triangles), outline(cell)],
    scale: { map: 'diverging', min: -size, max: size },
  };
}

/** Arrows, which on a triangle lie over the colour of their length. */
function field(cell: ReferenceCell, { arrows, samples, axis }: Extract<Plot, { kind: 'vector' }>): Drawing {
  const vectorsOf = ({ points, values }: Samples): Point[] =>
    points.map((point, p) =>
      point.map((_, c) => (axis === undefined ? values[p * point.length + c] : c === axis ? values[p] : 0)),
    );
  const lengths = vectorsOf(samples ?? arrows).map((vector) => Math.hypot(...vector));
  const size = largest(lengths);
  const vectors = vectorsOf(arrows).map((vector) => scaled(vector, (1.3 * arrows.spacing) / size));
  const lift = samples ? [0, 0, 0.02] : [];
  const shape: Arrows = {
    kind: 'arrows',
    origins: pack(arrows.points.map((point, p) => moved(moved(point, lift), vectors[p], -0.5))),
    vectors: pack(vectors),
    paint: samples ? '--text' : '--accent',
    headLength: 0.34 * arrows.spacing,
  };
  if (!samples) return { ...viewOf(cell), shapes: [...body(cell), shape] };
  return {
    ...viewOf(cell),
    shapes: [{ ...coloured({ ...samples, values: lengths }), contours: false }, outline(cell), shape],
    scale: { map: 'magnitude', min: 0, max: size, title: 'length' },
  };
}

function coloured({
  points,
  triangles,
  values,
}: Omit<Samples, 'values'> & { values: ArrayLike<number> }): Surface {
  const [positions, indices] = [pack(points), Uint32Array.from(triangles)];
  return { kind: 'surface', positions, indices, paint: Float32Array.from(values), contours: true };
}

/** The border of a surface: the edges that belong to one triangle only. */
function rim(points: readonly Point[], triangles: readonly number[]): Shape {
  const edges = new Map<number, Point[]>();
  triangles.forEach((a, corner) => {
    const b = triangles[corner % 3 === 2 ? corner - 2 : corner + 1];
    const key = Math.min(a, b) * points.length + Math.max(a, b);
    if (!edges.delete(key)) edges.set(key, [points[a], points[b]]);
  });
  return { kind: 'lines', positions: pack([...edges.values()].flat()), paint: '--text-muted', width: 1 };
}

/** The largest size among some values, or 1 if they all vanish, as they may on a slice. */
function largest(values: Iterable<number>): number {
  const size = [...values].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return size > 1e-9 ? size : 1;
}
