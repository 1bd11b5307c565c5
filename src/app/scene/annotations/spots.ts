import type { Pixel, Rectangle } from '../projection';

/** The room that something takes on screen, about its centre. */
export interface Spot extends Pixel {
  readonly halfWidth: number;
  readonly halfHeight: number;
  /** A disc, whose radius is its half width. */
  readonly round?: boolean;
}

export function disc({ x, y }: Pixel, radius: number): Spot {
  return { x, y, halfWidth: radius, halfHeight: radius, round: true };
}

export function overlap(a: Spot, b: Spot): boolean {
  const gapX = Math.abs(a.x - b.x) - a.halfWidth - b.halfWidth;
  const gapY = Math.abs(a.y - b.y) - a.halfHeight - b.halfHeight;
  if (gapX >= 0 || gapY >= 0) return false;
  // The boxes meet, but their rounded corners may not.
  const radius = (a.round ? a.halfWidth : 0) + (b.round ? b.halfWidth : 0);
  return radius === 0 || Math.hypot(Math.max(0, gapX + radius), Math.max(0, gapY + radius)) < radius;
}

export function contains(area: Rectangle, { x, y }: Pixel, halfWidth = 0, halfHeight = 0): boolean {
  return (
    Math.abs(x - area.x - area.width / 2) <= area.width / 2 - halfWidth &&
    Math.abs(y - area.y - area.height / 2) <= area.height / 2 - halfHeight
  );
}

/** Places to try, in pixels along and across a heading. Going against the heading counts as farther. */
const DETOURS = Array.from({ length: 40 }, (_, ring) =>
  Array.from({ length: ring === 0 ? 1 : 16 }, (_step, step) => {
    const angle = (step * Math.PI) / 8;
    const [along, across] = [3 * ring * Math.cos(angle), 3 * ring * Math.sin(angle)];
    return { along, across, cost: 3 * ring - 0.55 * along };
  }),
)
  .flat()
  .sort((a, b) => a.cost - b.cost);

/** The nearest place to a wish that is in the area and clear of all that is taken, if there is one near. */
export function freeSpot(
  wish: Spot,
  heading: Pixel,
  taken: readonly Spot[],
  area: Rectangle,
): Spot | undefined {
  for (const { along, across } of DETOURS) {
    const x = wish.x + along * heading.x - across * heading.y;
    const y = wish.y + along * heading.y + across * heading.x;
    const spot = { ...wish, x, y };
    if (contains(area, spot, spot.halfWidth, spot.halfHeight) && !taken.some((other) => overlap(spot, other)))
      return spot;
  }
  return undefined;
}
