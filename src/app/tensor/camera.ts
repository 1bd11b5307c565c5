/** The view of the cells: the projection of every other picture, fitted to a small drawing whose points can be moved. */
import { type Domain, isManifold } from '../../cells/domain';
import type { Point } from '../../cells/referenceCell';
import { distance } from '../../common/vectors';
import { fitProjection, type Pose, project, type Projection } from '../scene/projection';

/** The size of the drawing, in its own units, and the part of that kept clear around the cell. */
export const [WIDTH, HEIGHT] = [240, 190];
const MARGIN = 26;
const ROOM = { x: MARGIN, y: MARGIN, width: WIDTH - 2 * MARGIN, height: HEIGHT - 2 * MARGIN };

export function fitCamera(domain: Domain, points: readonly Point[], pose: Pose): Projection {
  const angles = {
    azimuth: domain.cell === 'tetrahedron' ? 64 : 24,
    elevation: isManifold(domain) ? 35 : 20,
  };
  const [first] = points;
  const isOnePoint = points.every((point) => distance(point, first) === 0);
  const frame = isOnePoint ? [-0.5, 0.5].map((offset) => first.map((x) => x + offset)) : points;
  return fitProjection(
    { view: domain.geometricDimension === 3 ? 'space' : 'flat', angles, frame },
    pose,
    ROOM,
  );
}

/** SVG's path through some points. */
export function pathThrough(camera: Projection, points: readonly Point[]): string {
  return `M${points
    .map((point) => project(camera, point))
    .map(({ x, y }) => `${x.toFixed(2)},${y.toFixed(2)}`)
    .join(' ')}`;
}

/** The point moved in the plane of the screen, by so many units right and down. */
export function dragged(camera: Projection, point: Point, right: number, down: number): number[] {
  return point.map((x, k) =>
    snapped(camera, x + (right * camera.right[k] - down * camera.up[k]) / camera.scale.x),
  );
}

/** The point moved by one step, forwards or backwards along an axis. */
export function nudged(camera: Projection, point: Point, axis: number, direction: number): Point {
  return point.with(axis, snapped(camera, point[axis] + direction * stepOf(camera)));
}

/** Moved points land on multiples of this, so that entries stay simple fractions. */
function stepOf({ scale }: Projection): number {
  return 10 ** Math.round(Math.log10(HEIGHT / scale.x / 10)) / 2;
}

function snapped(camera: Projection, x: number): number {
  const step = stepOf(camera);
  return Number((Math.round(x / step) * step).toPrecision(15));
}
