import { dot } from '../../common/vectors';
import type { PlacedLabel } from './annotations/placeLabels';
import type { PlacedMarker } from './annotations/placeMarkers';
import { disc, overlap } from './annotations/spots';
import type { Hit, Lines, Shape, Surface } from './drawing';
import { distance, type Pixel, project, type Projection } from './projection';
import { difference, moved, pointAt } from './vectors';

/** A drawing as it lies on screen. */
export interface Layout {
  readonly projection: Projection;
  readonly shapes: readonly Shape[];
  readonly markers: readonly PlacedMarker[];
  readonly labels: readonly PlacedLabel[];
}

/** How far the pointer may miss, in pixels. */
const REACH = 6;

/** What lies at a pixel: a marker before a label, before a line, before the nearest surface. */
export function pick({ projection, shapes, markers, labels }: Layout, pixel: Pixel): Hit | undefined {
  const annotations = [
    markers.map(({ marker, spot }) => ({ ...marker, spot })),
    labels.map(({ label, spot }) => ({ ...label, spot })),
  ];
  for (const group of annotations) {
    const [nearest] = group
      .filter(({ id, spot }) => id !== undefined && overlap(spot, disc(pixel, REACH)))
      .sort((a, b) => distance(a.spot, pixel) - distance(b.spot, pixel));
    if (nearest) return { id: nearest.id, position: nearest.position };
  }
  const frontmost = (hits: Hit[]): Hit | undefined =>
    hits.sort((a, b) => dot(difference(b.position, a.position), projection.toward)).at(0);
  return (
    frontmost(
      shapes.flatMap((shape) => (shape.kind === 'lines' ? lineHits(shape, projection, pixel) : [])),
    ) ??
    frontmost(
      shapes.flatMap((shape) => (shape.kind === 'surface' ? surfaceHits(shape, projection, pixel) : [])),
    )
  );
}

function lineHits({ id, positions }: Lines, projection: Projection, pixel: Pixel): Hit[] {
  const hits: Hit[] = [];
  for (let k = 0; id !== undefined && 3 * k < positions.length; k += 2) {
    const [start, end] = [pointAt(positions, k), pointAt(positions, k + 1)];
    const [a, b] = [project(projection, start), project(projection, end)];
    const t = ((pixel.x - a.x) * (b.x - a.x) + (pixel.y - a.y) * (b.y - a.y)) / (distance(a, b) ** 2 || 1);
    const position = moved(start, difference(end, start), Math.min(1, Math.max(0, t)));
    if (distance(project(projection, position), pixel) <= REACH) hits.push({ id, position });
  }
  return hits;
}

/** Runs at every move of the pointer, over meshes of any size, so it allocates only for a hit. */
function surfaceHits(
  { id, positions, indices, paint }: Surface,
  projection: Projection,
  pixel: Pixel,
): Hit[] {
  if (id === undefined && typeof paint === 'string') return [];
  const { origin, scale, right, up } = projection;
  const [pointerX, pointerY] = [(pixel.x - origin.x) / scale.x, (origin.y - pixel.y) / scale.y];
  const along = (axis: readonly number[], k: number): number =>
    axis[0] * positions[3 * k] + axis[1] * positions[3 * k + 1] + axis[2] * positions[3 * k + 2];
  // Twice the signed area, on screen, of the triangle that two vertices make with the pointer.
  const area = (j: number, k: number): number =>
    (along(right, j) - pointerX) * (along(up, k) - pointerY) -
    (along(right, k) - pointerX) * (along(up, j) - pointerY);
  const hits: Hit[] = [];
  for (let corner = 0; corner < (indices?.length ?? positions.length / 3); corner += 3) {
    const a = indices ? indices[corner] : corner;
    const b = indices ? indices[corner + 1] : corner + 1;
    const c = indices ? indices[corner + 2] : corner + 2;
    const oppositeA = area(b, c);
    const oppositeB = area(c, a);
    const oppositeC = area(a, b);
    const total = oppositeA + oppositeB + oppositeC;
    if (total === 0 || oppositeA * total < 0 || oppositeB * total < 0 || oppositeC * total < 0) continue;
    const blend = (of: (vertex: number) => number): number =>
      (oppositeA * of(a) + oppositeB * of(b) + oppositeC * of(c)) / total;
    const position = [0, 1, 2].map((axis) => blend((vertex) => positions[3 * vertex + axis]));
    hits.push({
      id,
      position,
      value: typeof paint === 'string' ? undefined : blend((vertex) => paint[vertex]),
    });
  }
  return hits;
}
