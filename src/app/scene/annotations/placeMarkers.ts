import type { Marker } from '../drawing';
import { distance, type Pixel, project, type Projection, type Rectangle } from '../projection';
import { dot } from '../../../common/vectors';
import { contains, disc, freeSpot, type Spot } from './spots';

export interface PlacedMarker {
  readonly marker: Marker;
  /** Where its point is. */
  readonly anchor: Pixel;
  readonly spot: Spot;
  /** A disc with its text, and not a dot. */
  readonly numbered: boolean;
  /** Of the circle round its point, if it stands on one. */
  readonly circleRadius?: number;
}

/** Between discs, in pixels. */
const GAP = 1.5;

/** The share of the picture that discs may cover before they turn into dots. */
const MOST_COVERED = 0.2;

/** Crowded discs shrink as if a rem were down to so many pixels, whatever the size of the page's type. */
const SMALLEST_REM = 11.2;

/** The radius, in rem, of a disc that holds some text. */
export function discRadius(textLength: number): number {
  return Math.max(0.76, 0.42 + 0.17 * textLength);
}

/** Places the markers that are in view, from back to front. No two discs overlap. */
export function placeMarkers(
  markers: readonly Marker[],
  projection: Projection,
  area: Rectangle,
  rem: number,
): PlacedMarker[] {
  const inView = markers.filter(({ position }) => contains(area, project(projection, position)));
  const anchors = inView.map(({ position }) => project(projection, position));
  const diameter = 2 * projection.radius * projection.scale.x;
  // The radius at which the markers would cover all that they may.
  const roomy =
    Math.sqrt((MOST_COVERED * Math.min(area.width * area.height, diameter ** 2)) / inView.length) / 2;
  const size = discRadius(inView.reduce((most, { text = '' }) => Math.max(most, text.length), 0));
  const least = size * Math.min(rem, SMALLEST_REM);
  const numbered = roomy >= least && inView.some(({ text }) => text !== undefined);
  const radius = numbered ? clamp(0.72 * roomy, least, size * rem) : clamp(0.45 * roomy, 1.5, 0.36 * rem);
  const wishes = fanOut(inView, anchors, radius + (numbered ? 2.5 : 0.4), numbered);
  const spots = numbered ? separate(relax(wishes, 2 * radius + GAP), radius, area) : [];
  return inView
    .map((marker, k) => ({
      marker,
      anchor: anchors[k],
      spot: spots[k] ?? disc(wishes[k], Math.min(radius, 0.36 * rem)),
      numbered: spots[k] !== undefined,
      circleRadius: marker.circle && distance(anchors[k], wishes[k]),
    }))
    .sort((a, b) => dot(a.marker.position, projection.toward) - dot(b.marker.position, projection.toward));
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** Markers at one point stand in a ring around it, clockwise from the top left, and those on circles further out. */
function fanOut(
  markers: readonly Marker[],
  anchors: readonly Pixel[],
  radius: number,
  numbered: boolean,
): Pixel[] {
  const keys = markers.map(({ position }) => position.map((x) => Math.round(1e6 * x)).join());
  const counts = new Map<string, number>();
  const places = markers.map(({ circle = 0 }, k) => {
    const place = counts.get(`${keys[k]} ${circle}`) ?? 0;
    counts.set(`${keys[k]} ${circle}`, place + 1);
    return place;
  });
  const countOn = (key: string, circle: number): number => counts.get(`${key} ${circle}`) ?? 0;
  const ringOf = (key: string, circle: number): number => {
    const count = countOn(key, circle);
    const needed = count < 2 || (circle > 0 && !numbered) ? 0 : radius / Math.sin(Math.PI / count);
    if (circle === 0) return needed;
    const step = circle === 1 ? 2 : numbered ? 1.6 : 0.9;
    return Math.max(needed, ringOf(key, circle - 1) + step * radius);
  };
  return anchors.map(({ x, y }, k) => {
    const { circle = 0 } = markers[k];
    const [count, ring] = [countOn(keys[k], circle), ringOf(keys[k], circle)];
    const angle = (2 * Math.PI * places[k]) / count + (count === 2 ? 0 : Math.PI / 2 - Math.PI / count);
    return { x: x - ring * Math.cos(angle), y: y - ring * Math.sin(angle) };
  });
}

/** Lets neighbours push each other apart, which moves each little, and smoothly as the view turns. */
function relax(wishes: readonly Pixel[], spacing: number): Pixel[] {
  const centres = wishes.map(({ x, y }) => ({ x, y }));
  for (let round = 0, crowded = true; round < 40 && crowded; round++) {
    crowded = false;
    centres.forEach((a, k) => {
      for (let other = 0; other < k; other++) {
        const b = centres[other];
        const squared = (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
        if (squared >= (spacing - 0.1) ** 2) continue;
        // Discs in a level row step up and down, or the row would only grow longer.
        const [x, y] = [a.x - b.x, Math.abs(a.y - b.y) < 1 ? (k % 2 ? 4 : -4) : a.y - b.y];
        const push = (spacing - Math.sqrt(squared)) / Math.hypot(x, y) / 2;
        [a.x, a.y, b.x, b.y] = [a.x + push * x, a.y + push * y, b.x - push * x, b.y - push * y];
        crowded = true;
      }
    });
  }
  return centres;
}

/** Moves whatever still overlaps, or lies over the edge, to the nearest free place. */
function separate(centres: readonly Pixel[], radius: number, area: Rectangle): (Spot | undefined)[] {
  const taken: Spot[] = [];
  return centres.map((centre) => {
    const spot = freeSpot(disc(centre, radius), { x: 0, y: -1 }, taken, area);
    if (spot) taken.push(spot);
    return spot;
  });
}
