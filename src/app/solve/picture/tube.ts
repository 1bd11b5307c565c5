import { combination, cross, difference, normalised } from '../../../common/vectors';
import type { Surface } from '../../scene/drawing';

const SIDES = 6;

/** Segments as a thin tube, since only a surface can take a colour for each point. */
export function tubeAlong(
  points: Float32Array,
  segments: Uint32Array,
  scalars: Float32Array,
  radius: number,
): Pick<Surface, 'positions' | 'indices' | 'paint'> {
  const positions = new Float32Array(3 * SIDES * segments.length);
  const paint = new Float32Array(SIDES * segments.length);
  const indices = new Uint32Array(3 * SIDES * segments.length);
  for (let first = 0; first < segments.length; first += 2) {
    const ends = [0, 1].map((end) => [
      ...points.subarray(3 * segments[first + end], 3 * segments[first + end] + 3),
    ]);
    const along = difference(ends[1], ends[0]);
    const isUpright = Math.abs(along[2]) > Math.hypot(along[0], along[1]);
    const across = cross(along, isUpright ? [1, 0, 0] : [0, 0, 1]);
    const axes = [across, cross(along, across)].map(normalised);
    for (let side = 0; side < SIDES; side++) {
      const angle = (2 * Math.PI * side) / SIDES;
      const [here, next] = [side, (side + 1) % SIDES].map((k) => SIDES * first + 2 * k);
      ends.forEach((position, end) => {
        positions.set(
          combination(position, [radius * Math.cos(angle), radius * Math.sin(angle)], axes),
          3 * (here + end),
        );
        paint[here + end] = scalars[segments[first + end]];
      });
      indices.set([here, next, next + 1, here, next + 1, here + 1], 3 * here);
    }
  }
  return { positions, indices, paint };
}
