import type { Point } from '../../cells/referenceCell';

/** The size of the drawing, in its own units, and the part of that kept clear around the cell. */
export const [WIDTH, HEIGHT] = [240, 190];
const MARGIN = 26;

/** An orthographic view of the cells. */
export interface Camera {
  /** The directions in space that go right and up on the screen. */
  readonly axes: readonly [Point, Point];
  readonly origin: Point;
  /** Where the origin is drawn. */
  readonly offset: readonly [number, number];
  readonly scale: number;
  /** Moved vertices land on multiples of this, so that entries stay simple fractions. */
  readonly step: number;
}

/** The angles from which three dimensions are seen, in radians. */
export interface Orbit {
  readonly azimuth: number;
  readonly elevation: number;
}

export const DEFAULT_ORBIT: Orbit = { azimuth: -0.45, elevation: 0.35 };

export function fitCamera(points: readonly Point[], { azimuth, elevation }: Orbit): Camera {
  const [origin] = points;
  const [sin, cos] = [Math.sin(azimuth), Math.cos(azimuth)];
  const axes: Camera['axes'] =
    origin.length === 3
      ? [
          [-sin, cos, 0],
          [-Math.sin(elevation) * cos, -Math.sin(elevation) * sin, Math.cos(elevation)],
        ]
      : [
          [1, 0],
          [0, 1],
        ];
  const [across, up] = axes.map((axis) => {
    const shadows = points.map((point) => along(axis, point, origin));
    const [least, most] = [Math.min(...shadows), Math.max(...shadows)];
    return { middle: (least + most) / 2, extent: most - least };
  });
  const size = Math.max(across.extent / (WIDTH - 2 * MARGIN), up.extent / (HEIGHT - 2 * MARGIN));
  const scale = size > 0 && Number.isFinite(1 / size) ? 1 / size : HEIGHT - 2 * MARGIN;
  const step = 10 ** Math.round(Math.log10(HEIGHT / scale / 10)) / 2;
  return {
    axes,
    origin,
    offset: [WIDTH / 2 - scale * across.middle, HEIGHT / 2 + scale * up.middle],
    scale,
    step,
  };
}

export function project({ axes, origin, offset, scale }: Camera, point: Point): [number, number] {
  return [
    offset[0] + scale * along(axes[0], point, origin),
    offset[1] - scale * along(axes[1], point, origin),
  ];
}

/** The point moved in the plane of the screen, by so many units right and down. */
export function dragged(camera: Camera, point: Point, right: number, down: number): number[] {
  const { axes, scale } = camera;
  return point.map((x, k) => snapped(camera, x + (right * axes[0][k] - down * axes[1][k]) / scale));
}

export function snapped({ step }: Camera, x: number): number {
  return Number((Math.round(x / step) * step).toPrecision(15));
}

function along(axis: Point, point: Point, origin: Point): number {
  return point.reduce((sum, x, k) => sum + (x - origin[k]) * axis[k], 0);
}
