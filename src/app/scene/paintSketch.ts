/** Paints a drawing without WebGL, from back to front. That suits small, still pictures, of which a page may hold many. */
import type { Point } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import {
  centroid,
  cross,
  difference,
  distance as lengthBetween,
  dot,
  normalised,
} from '../../common/vectors';
import { annotate } from './annotations/annotate';
import { colourStops, rangeOf } from './colourMap';
import type { Arrows, Drawing, Lines, Surface } from './drawing';
import type { Look } from './look';
import { distance, fitProjection, HOME, project, type Projection, type Rectangle } from './projection';
import { moved, pointAt } from './vectors';

/** A triangle, a piece of a line or an arrow. */
interface Stroke {
  /** Larger is nearer to the viewer. */
  readonly depth: number;
  paint(): void;
}

/** Lines are cut into pieces of about this length, so that a surface can hide a part of one. */
const PIECE = 0.1;

/** Lines come so far forward, to be seen whole where they lie on a surface. */
const LIFT = 0.06;

/** Lines and markers are drawn at this share of their size in a viewport. */
const REDUCTION = 0.65;

const MARGIN_REM = 0.6;

export function paintSketch(
  context: CanvasRenderingContext2D,
  drawing: Drawing,
  look: Look,
  area: Rectangle,
): void {
  const margin = MARGIN_REM * look.rem;
  const room = { x: margin, y: margin, width: area.width - 2 * margin, height: area.height - 2 * margin };
  const projection = fitProjection(drawing, HOME, room);
  const painter = new Painter(context, drawing, look, projection);
  const strokes = drawing.shapes.flatMap((shape) => {
    if (shape.kind === 'surface') return painter.surface(shape);
    return shape.kind === 'lines' ? painter.lines(shape) : painter.arrows(shape);
  });
  Object.assign(context, { lineCap: 'round', lineJoin: 'round' });
  for (const stroke of strokes.sort((a, b) => a.depth - b.depth)) stroke.paint();
  annotate(context, { ...drawing, labels: [] }, projection, area, { ...look, rem: REDUCTION * look.rem });
}

class Painter {
  private readonly stops: number[][];

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly drawing: Drawing,
    private readonly look: Look,
    private readonly projection: Projection,
  ) {
    this.stops = colourStops(drawing.scale?.map ?? 'diverging', look.theme).map((stop) =>
      [0, 2, 4].map((at) => parseInt(stop.slice(at, at + 2), 16)),
    );
  }

  surface({ positions, indices, paint, opacity = 1, unshaded }: Surface): Stroke[] {
    const { context, look, projection } = this;
    if (opacity === 0) return [];
    const triangles = range((indices?.length ?? positions.length / 3) / 3).map((k) =>
      [3 * k, 3 * k + 1, 3 * k + 2].map((corner) => (indices ? indices[corner] : corner)),
    );
    const cornersOf = (triangle: number[]): Point[] => triangle.map((vertex) => pointAt(positions, vertex));
    if (typeof paint === 'string') {
      // One path, so that no seams show in the tint.
      const tint = (): void => {
        const path = new Path2D();
        for (const triangle of triangles) path.addPath(this.pathThrough(this.clockwise(cornersOf(triangle))));
        Object.assign(context, { fillStyle: look.colour(paint), globalAlpha: opacity });
        context.fill(path);
        context.globalAlpha = 1;
      };
      return [{ depth: -Number.MAX_VALUE, paint: tint }];
    }
    return triangles.map((triangle) => {
      const corners = cornersOf(triangle);
      const facing = Math.abs(dot(normalised(normalOf(corners)), projection.toward)) || 0;
      const value = triangle.reduce((sum, vertex) => sum + paint[vertex] / 3, 0);
      const colour = this.colourAt(value, unshaded ? 1 : 0.8 + 0.2 * facing);
      return {
        depth: dot(centroid(corners), projection.toward),
        // The outline closes the seams between triangles.
        paint: () => context.fill(this.strokeThrough([...corners, corners[0]], colour, 0.7)),
      };
    });
  }

  lines({ positions, paint, width = 1 }: Lines): Stroke[] {
    return range(positions.length / 6).flatMap((k) => {
      const [from, to] = [pointAt(positions, 2 * k), pointAt(positions, 2 * k + 1)];
      const pieces = this.drawing.view === 'space' ? Math.ceil(lengthBetween(from, to) / PIECE) : 1;
      return range(pieces).map((piece) => {
        const ends = [piece, piece + 1].map((end) => moved(from, difference(to, from), end / pieces));
        return {
          depth: dot(centroid(ends), this.projection.toward) + LIFT,
          paint: () => void this.strokeThrough(ends, this.look.colour(paint), REDUCTION * width),
        };
      });
    });
  }

  arrows({ origins, vectors, paint, headLength = Infinity }: Arrows): Stroke[] {
    const { context, projection } = this;
    return range(origins.length / 3).map((k) => {
      const ends = [pointAt(origins, k), moved(pointAt(origins, k), pointAt(vectors, k))];
      const [tail, tip] = ends.map((end) => project(projection, end));
      const length = distance(tail, tip);
      const head = Math.min(1.2 * headLength * projection.scale.x, 0.5 * length) / length;
      const [x, y] = [head * (tail.x - tip.x), head * (tail.y - tip.y)];
      return {
        depth: dot(centroid(ends), projection.toward) + 2 * LIFT,
        paint: () => {
          if (length < 1) return;
          this.strokeThrough(
            ends,
            typeof paint === 'string' ? this.look.colour(paint) : this.colourAt(paint[k]),
            1,
          );
          context.beginPath();
          context.moveTo(tip.x, tip.y);
          for (const side of [-0.45, 0.45]) context.lineTo(tip.x + x - side * y, tip.y + y + side * x);
          context.fill();
        },
      };
    });
  }

  /** Leaves the colour set, for a fill. */
  private strokeThrough(points: readonly Point[], colour: string, lineWidth: number): Path2D {
    const path = this.pathThrough(points);
    Object.assign(this.context, { strokeStyle: colour, fillStyle: colour, lineWidth });
    this.context.stroke(path);
    return path;
  }

  private pathThrough(points: readonly Point[]): Path2D {
    const path = new Path2D();
    for (const { x, y } of points.map((point) => project(this.projection, point))) path.lineTo(x, y);
    return path;
  }

  /** Triangles of one path that overlap must all turn the same way, or they would cancel. */
  private clockwise(corners: readonly Point[]): readonly Point[] {
    return dot(normalOf(corners), this.projection.toward) < 0 ? corners : corners.toReversed();
  }

  private colourAt(value: number, light = 1): string {
    const { stops, drawing } = this;
    const [min, max] = drawing.scale ? rangeOf(drawing.scale) : [0, 1];
    const place = (stops.length - 1) * Math.min(1, Math.max(0, (value - min) / (max - min)));
    const below = Math.min(stops.length - 2, Math.floor(place));
    const blend = moved(stops[below], difference(stops[below + 1], stops[below]), place - below);
    return `rgb(${blend.map((channel) => Math.round(light * channel))})`;
  }
}

function normalOf([a, b, c]: readonly Point[]): Point {
  return cross(difference(b, a), difference(c, a));
}
