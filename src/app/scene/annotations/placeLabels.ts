import type { Label, Shape } from '../drawing';
import { distance, type Pixel, project, type Projection, type Rectangle } from '../projection';
import { moved, pointAt } from '../vectors';
import { contains, disc, freeSpot, type Spot } from './spots';

export interface PlacedLabel {
  readonly label: Label;
  /** Where its point is. */
  readonly anchor: Pixel;
  readonly spot: Spot;
}

/** Between a label and its point, in pixels. */
const CLEARANCE = 6;

/** More arrows than this are a field, which labels may lie on. */
const MOST_ARROWS_AVOIDED = 40;

/** Places the labels that are in view, each clear of what is taken and of the labels before it. */
export function placeLabels(
  labels: readonly Label[],
  sizeOf: (label: Label) => { width: number; height: number },
  taken: readonly Spot[],
  projection: Projection,
  area: Rectangle,
): PlacedLabel[] {
  const obstacles = [...taken];
  return labels.flatMap((label) => {
    const anchor = project(projection, label.position);
    if (!contains(area, anchor)) return [];
    const { width, height } = sizeOf(label);
    const heading = headingOf(label, anchor, projection);
    const offset = label.awayFrom ? CLEARANCE + Math.hypot(heading.x * width, heading.y * height) / 2 : 0;
    const wish = {
      x: anchor.x + offset * heading.x,
      y: anchor.y + offset * heading.y,
      halfWidth: width / 2 + 1,
      halfHeight: height / 2 + 1,
    };
    const spot = freeSpot(wish, heading, obstacles, area);
    if (!spot) return [];
    obstacles.push(spot);
    return [{ label, anchor, spot }];
  });
}

/** Discs along the arrows of a drawing, for labels to keep clear of. */
export function arrowSpots(shapes: readonly Shape[], projection: Projection): Spot[] {
  return shapes.flatMap((shape) => {
    if (shape.kind !== 'arrows' || shape.origins.length > 3 * MOST_ARROWS_AVOIDED) return [];
    return Array.from({ length: shape.origins.length / 3 }, (_, k) =>
      [0.3, 0.5, 0.7, 0.9].map((t) =>
        disc(project(projection, moved(pointAt(shape.origins, k), pointAt(shape.vectors, k), t)), 5),
      ),
    ).flat();
  });
}

/** The direction on screen in which a label steps away from its point. */
function headingOf({ position, awayFrom, along }: Label, anchor: Pixel, projection: Projection): Pixel {
  const away = awayFrom && direction(project(projection, awayFrom), anchor);
  const line = along && direction(anchor, project(projection, moved(position, along)));
  if (!line) return away ?? { x: 0, y: 1 };
  const side = away && line.x * away.y < line.y * away.x ? -1 : 1;
  return { x: -side * line.y, y: side * line.x };
}

function direction(from: Pixel, to: Pixel): Pixel | undefined {
  const length = distance(from, to);
  return length < 1e-3 ? undefined : { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}
