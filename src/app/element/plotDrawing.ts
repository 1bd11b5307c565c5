import type { Point, ReferenceCell } from '../../cells/referenceCell';
import type { Plot } from '../../elements/describe/exploration';
import type { Samples } from '../../elements/describe/samples';
import { body, outline, viewOf } from '../cells/figure';
import { ticks } from '../scene/colourMap';
import { boxAround, type Drawing, pack, type Shape, type Surface } from '../scene/drawing';
import { moved, scaled } from '../scene/vectors';

/** The height of the largest value of a surface, beside a cell of size 1. */
const RELIEF = 0.55;

/** A basis function on its cell: a curve, a surface, slices or arrows. */
export function plotDrawing(cell: ReferenceCell, plot: Plot): Drawing {
  if (plot.kind === 'vector') return field(cell, plot);
  return [curve, surface, slices][cell.dimension - 1](cell, plot.samples);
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

function surface(cell: ReferenceCell, samples: Samples): Drawing {
  const size = largest(samples.values);
  const raised = samples.points.map(([x, y], k) => [x, y, (RELIEF * samples.values[k]) / size]);
  const corners = raised.filter(([x, y]) =>
    cell.vertices.some((vertex) => vertex[0] === x && vertex[1] === y),
  );
  const posts = corners.flatMap(([x, y, z]) => [
    [x, y],
    [x, y, z],
  ]);
  const heights = boxAround(pack(raised)).map(([, , z]) => z);
  const extremes = raised.filter(([, , z]) => heights.includes(Math.fround(z))).slice(0, 200);
  return {
    view: 'space',
    angles: { azimuth: 24, elevation: 36 },
    frame: [...cell.vertices, ...corners, ...extremes],
    shapes: [
      coloured({ ...samples, points: raised }),
      { ...outline(cell), dashedBehind: new Float32Array() },
      { kind: 'lines', positions: pack(posts), paint: '--border-strong', width: 1 },
      rim(raised, samples.triangles),
    ],
    scale: { map: 'diverging', min: -size, max: size },
  };
}

function slices(cell: ReferenceCell, samples: Samples): Drawing {
  const size = largest(samples.values);
  return {
    ...viewOf(cell),
    shapes: [coloured(samples), rim(samples.points, samples.triangles), outline(cell)],
    scale: { map: 'diverging', min: -size, max: size },
  };
}

/** Arrows, over the colour of their length on a triangle and in that colour in a tetrahedron. */
function field(cell: ReferenceCell, { arrows, samples, axis }: Extract<Plot, { kind: 'vector' }>): Drawing {
  const vectorsOf = ({ points, values }: Samples): Point[] =>
    points.map((point, p) =>
      point.map((_, c) => (axis === undefined ? values[p * point.length + c] : c === axis ? values[p] : 0)),
    );
  const lengthsOf = (each: Samples): Float32Array =>
    Float32Array.from(vectorsOf(each), (v) => Math.hypot(...v));
  const size = largest(lengthsOf(samples ?? arrows));
  const vectors = vectorsOf(arrows).map((vector) => scaled(vector, (1.25 * arrows.spacing) / size));
  const origins = arrows.points.map((point, p) => moved(point, vectors[p], -0.5));
  const paint = samples ? '--text' : lengthsOf(arrows);
  const ground = samples
    ? [{ ...coloured({ ...samples, values: lengthsOf(samples) }), contours: false }, outline(cell)]
    : body(cell);
  // On a triangle the arrows lie just above the colour.
  const lift = samples ? [0, 0, 0.02] : [];
  return {
    ...viewOf(cell),
    shapes: [
      ...ground,
      {
        kind: 'arrows',
        origins: pack(origins.map((origin) => moved(origin, lift))),
        vectors: pack(vectors),
        paint,
      },
    ],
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
