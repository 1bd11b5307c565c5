import { isSimplex } from '../../cells/polytope';
import type { Point, ReferenceCell } from '../../cells/referenceCell';
import type { Plot } from '../../elements/describe/plot';
import type { Samples } from '../../elements/describe/samples';
import { body, outline, viewOf } from '../cells/figure';
import { ticks } from '../scene/colourMap';
import { type Arrows, type Colour, type Drawing, pack, type Shape, type Surface } from '../scene/drawing';
import { moved, scaled } from '../scene/vectors';

/** The height of the largest value of a surface, beside a cell of size 1. */
const RELIEF = 0.55;

/** Arrows and crosses grow with the distance between them, up to this. */
const WIDEST_SPACING = 0.22;

type Cells = readonly ReferenceCell[];

/** A function on one cell or two: a curve, a surface, slices, arrows or crosses. A post marks the place of its dof. */
export function plotDrawing(cells: Cells, plot: Plot, dofLocation?: Point): Drawing {
  const [cell] = cells;
  if (plot.kind === 'vector') return field(cells, plot);
  if (plot.kind === 'matrix') return crosses(cell, plot);
  if (cell.dimension === 1) return curve(cells, plot.samples);
  if (cell.dimension === 3) return slices(cell, plot.samples);
  return plot.kind === 'facet' ? fence(cell, plot.samples) : surface(cells, plot.samples, dofLocation);
}

function curve(cells: Cells, { points, values, segments }: Samples): Drawing {
  const graph = points.map(([x], k) => [x, values[k]]);
  const [low, high] = values.some((value) => Math.abs(value) > 1e-9)
    ? [Math.min(0, ...values), Math.max(0, ...values)]
    : [-1, 1];
  const right = Math.max(...cells.flatMap(({ vertices }) => vertices.flat()));
  const levels = ticks(low, high, 5);
  const grid = levels.flatMap(({ value }) => [
    [0, value],
    [right, value],
  ]);
  // A function on one end of the interval is a post there.
  const line = segments.length > 0 ? segments.map((k) => graph[k]) : [points[0], graph[0]];
  const area = wallBetween(segments, graph, points);
  return {
    view: 'graph',
    frame: [
      [-0.1 * right, low],
      [right, high],
    ],
    shapes: [
      // Unseen, it lets the pointer read the value.
      {
        kind: 'surface',
        positions: pack(area),
        paint: Float32Array.from(wallBetween(segments, values, values)),
        opacity: 0,
      },
      { kind: 'surface', positions: pack(area), paint: '--accent', opacity: 0.1 },
      { kind: 'lines', positions: pack(grid), paint: '--border', width: 1 },
      ...cells.map(outline),
      { kind: 'lines', positions: pack(line), paint: '--accent', width: 2.5 },
    ],
    labels: levels.map(({ value, text }) => ({
      text,
      position: [-0.12 * right, value],
      colour: '--text-muted',
    })),
  };
}

/** The corners of the triangles between two curves that have the same segments. */
export function wallBetween<T>(segments: readonly number[], top: ArrayLike<T>, bottom: ArrayLike<T>): T[] {
  return segments.flatMap((a, k) => {
    const b = segments[k + 1];
    return k % 2 ? [] : [top[a], top[b], bottom[a], top[b], bottom[b], bottom[a]];
  });
}

/** The points of the graph over a flat cell, on which a value of the given size has the full height. */
export function raised({ points, values }: Samples, size: number): Point[] {
  return points.map(([x, y], k) => [x, y, (RELIEF * values[k]) / size]);
}

// With no triangles of their own to hide behind, lines are dashed where a surface hides them.
const dashedBehind = new Float32Array();

const OVER_A_FLAT_CELL = { view: 'space', angles: { azimuth: 24, elevation: 36 } } as const;

function surface(cells: Cells, samples: Samples, dofLocation?: Point): Drawing {
  const size = largest(samples.values);
  const graph = raised(samples, size);
  const corners = cells.flatMap(({ vertices }) => vertices);
  // Posts stand under the corners and under the dof, and show how high the surface is there.
  const tops = [...corners, ...(dofLocation ? [dofLocation] : [])].map(([x, y]) => {
    const distances = graph.map((point) => Math.hypot(point[0] - x, point[1] - y));
    return graph[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))];
  });
  const posts = pack(tops.flatMap((top) => [top.slice(0, 2), top]));
  return {
    ...OVER_A_FLAT_CELL,
    frame: [...corners, ...tops, ...graph.filter((_, k) => graph.length < 500 || k % 11 === 0)],
    shapes: [
      coloured({ ...samples, points: graph }),
      ...cells.map((cell) => ({ ...outline(cell), dashedBehind })),
      { kind: 'lines', positions: posts, paint: '--text-muted', width: 1.2, dashedBehind },
      rim(graph, samples.triangles),
    ],
    scale: { map: 'diverging', min: -size, max: size },
  };
}

/** The graph of a function on one edge. */
function fence(cell: ReferenceCell, samples: Samples): Drawing {
  const { points, values, segments } = samples;
  const size = largest(values);
  const graph = raised(samples, size);
  const paint = Float32Array.from(wallBetween(segments, values, values));
  return {
    ...OVER_A_FLAT_CELL,
    frame: [...cell.vertices, ...graph],
    shapes: [
      { kind: 'surface', positions: pack(wallBetween(segments, graph, points)), paint, unshaded: true },
      { ...outline(cell), dashedBehind },
      { kind: 'lines', positions: pack(segments.map((k) => graph[k])), paint: '--text-muted', width: 1.6 },
    ],
    scale: { map: 'diverging', min: -size, max: size },
  };
}

function slices(cell: ReferenceCell, samples: Samples): Drawing {
  const size = largest(samples.values);
  return {
    ...viewOf(cell),
    angles: isSimplex(cell.name) ? { azimuth: 112, elevation: 26 } : { azimuth: 19, elevation: 22 },
    shapes: [{ ...coloured(samples), unshaded: true }, rim(samples.points, samples.triangles), outline(cell)],
    scale: { map: 'diverging', min: -size, max: size },
  };
}

/** A stroke along each eigenvector, as long as its eigenvalue is large: red if that is positive, and blue if negative. */
function crosses(cell: ReferenceCell, { points, axes, spacing }: Extract<Plot, { kind: 'matrix' }>): Drawing {
  const size = largest(axes.flat().map(({ value }) => value));
  const strokes = (sign: number, paint: Colour): Shape => {
    const ends = points.flatMap((point, p) =>
      axes[p]
        .filter(({ value }) => sign * value > 0.02 * size)
        .flatMap(({ value, vector }) =>
          [-1, 1].map((end) =>
            moved(point, vector, (0.58 * end * Math.min(spacing, WIDEST_SPACING) * value) / size),
          ),
        ),
    );
    return { kind: 'lines', positions: pack(ends), paint, width: 2.4 };
  };
  return { ...viewOf(cell), shapes: [...body(cell), strokes(1, '--error'), strokes(-1, '--accent')] };
}

/** Arrows, which on flat cells lie over the colour of their length. */
function field(cells: Cells, { arrows, samples, axis }: Extract<Plot, { kind: 'vector' }>): Drawing {
  const vectorsOf = ({ points, values }: Samples): Point[] =>
    points.map((point, p) =>
      point.map((_, c) => (axis === undefined ? values[p * point.length + c] : c === axis ? values[p] : 0)),
    );
  const lengths = vectorsOf(samples ?? arrows).map((vector) => Math.hypot(...vector));
  const size = largest(lengths);
  const spacing = Math.min(arrows.spacing, WIDEST_SPACING);
  const vectors = vectorsOf(arrows).map((vector) => scaled(vector, (1.3 * spacing) / size));
  const lift = samples ? [0, 0, 0.02] : [];
  const shape: Arrows = {
    kind: 'arrows',
    origins: pack(arrows.points.map((point, p) => moved(moved(point, lift), vectors[p], -0.5))),
    vectors: pack(vectors),
    paint: samples ? '--text' : '--accent',
    headLength: 0.34 * spacing,
  };
  const view = { ...viewOf(cells[0]), frame: cells.flatMap(({ vertices }) => vertices) };
  if (!samples) return { ...view, shapes: [...cells.flatMap(body), shape] };
  return {
    ...view,
    shapes: [{ ...coloured({ ...samples, values: lengths }), contours: false }, ...cells.map(outline), shape],
    scale: { map: 'magnitude', min: 0, max: size, title: 'length' },
  };
}

export function coloured({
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
export function largest(values: Iterable<number>): number {
  const size = [...values].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return size > 1e-9 ? size : 1;
}
