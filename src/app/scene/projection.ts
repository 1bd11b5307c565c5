import type { Point } from '../../cells/referenceCell';
import { dot } from '../../common/vectors';
import type { Drawing } from './drawing';
import { centroid, difference } from './vectors';

/** In CSS pixels from the top left corner of a viewport. */
export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export interface Rectangle extends Pixel {
  readonly width: number;
  readonly height: number;
}

/** What the user has done to the view. The angles are in degrees, from where the drawing starts. */
export interface Pose {
  readonly turn: number;
  readonly tilt: number;
  readonly zoom: number;
  readonly pan: Pixel;
}

export const HOME: Pose = { turn: 0, tilt: 0, zoom: 1, pan: { x: 0, y: 0 } };

type Framing = Pick<Drawing, 'view' | 'angles' | 'frame'>;

/** The directions, in space, of the screen's axes. */
interface Axes {
  readonly right: Point;
  readonly up: Point;
  readonly toward: Point;
}

/** A parallel projection, as in a textbook's figures. */
export interface Projection extends Axes {
  /** Where the origin of space appears. */
  readonly origin: Pixel;
  /** Pixels for a unit of length. */
  readonly scale: Pixel;
  /** A ball that holds the frame. */
  readonly centre: Point;
  readonly radius: number;
}

export function startingAngles({ view, angles }: Framing): { azimuth: number; elevation: number } {
  if (view !== 'space') return { azimuth: 0, elevation: 90 };
  return angles ?? { azimuth: 28, elevation: 26 };
}

/** Fits the frame into the room. Turning may shrink the picture to keep it there, but never enlarges it. */
export function fitProjection(framing: Framing, pose: Pose, room: Rectangle): Projection {
  const { azimuth, elevation } = startingAngles(framing);
  const axes = axesFrom(azimuth + pose.turn, elevation + pose.tilt);
  const now = fit(framing.frame, axes, room);
  const home = fit(framing.frame, axesFrom(azimuth, elevation), room);
  const least = Math.min(now.scale.x, now.scale.y, home.scale.x, home.scale.y);
  const fitted = framing.view === 'graph' ? now.scale : { x: least, y: least };
  const zoomed = (scale: number): number => pose.zoom * (Number.isFinite(scale) ? scale : 1);
  const scale = { x: zoomed(fitted.x), y: zoomed(fitted.y) };
  const origin = {
    x: room.x + room.width / 2 + pose.pan.x - scale.x * now.middle.x,
    y: room.y + room.height / 2 + pose.pan.y + scale.y * now.middle.y,
  };
  const centre = centroid(framing.frame);
  const radius = framing.frame.reduce((r, point) => Math.max(r, Math.hypot(...difference(point, centre))), 0);
  return { ...axes, origin, scale, centre, radius: radius || 1 };
}

export function project({ origin, scale, right, up }: Projection, point: Point): Pixel {
  return { x: origin.x + scale.x * dot(point, right), y: origin.y - scale.y * dot(point, up) };
}

export function distance(a: Pixel, b: Pixel): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The axes for a viewer who has walked round the z-axis from −y, and then risen above the xy-plane. */
function axesFrom(azimuth: number, elevation: number): Axes {
  const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  return {
    right: [Math.cos(a), Math.sin(a), 0],
    up: [-Math.sin(a) * Math.sin(e), Math.cos(a) * Math.sin(e), Math.cos(e)],
    toward: [Math.sin(a) * Math.cos(e), -Math.cos(a) * Math.cos(e), Math.sin(e)],
  };
}

function fit(frame: readonly Point[], { right, up }: Axes, room: Rectangle): { middle: Pixel; scale: Pixel } {
  const [across, along] = [right, up].map((axis) => {
    const lengths = frame.map((point) => dot(point, axis));
    const low = lengths.reduce((a, b) => Math.min(a, b), Infinity);
    const high = lengths.reduce((a, b) => Math.max(a, b), -Infinity);
    return { middle: (low + high) / 2, extent: high - low };
  });
  return {
    middle: { x: across.middle, y: along.middle },
    scale: { x: room.width / across.extent, y: room.height / along.extent },
  };
}
