import { largestMagnitude } from '../../common/numbers';
import { norm } from '../sparse/vector';
import type { DofRange } from './units';

/**
 * Measures corrections without units: each field against its own size. Whatever is within the rounding of a
 * field counts as zero, so a field that vanishes, such as the velocity of a fluid at rest, holds nothing up.
 */
export class Yardstick {
  private readonly floors: readonly number[];

  /** `rounding` is a correction of the size that rounding alone would cause. */
  constructor(
    private readonly ranges: readonly DofRange[],
    rounding: Float64Array,
  ) {
    this.floors = ranges.map((range) => largestMagnitude(rounding.subarray(...range)));
  }

  /** For each field, the largest modulus in any of the vectors; 0 if that is only rounding. */
  sizes(...vectors: readonly Float64Array[]): number[] {
    return this.ranges.map((range, k) => {
      const size = Math.max(...vectors.map((vector) => largestMagnitude(vector.subarray(...range))));
      return size > this.floors[k] ? size : 0;
    });
  }

  /** The largest share, of any field, that a correction changes. It is at most 1. */
  share(correction: Float64Array, iterate: Float64Array): number {
    const sizes = this.sizes(iterate, correction);
    return Math.max(...this.sizes(correction).map((size, k) => size && size / sizes[k]));
  }

  /** The same with rounding counted in, to be shown. Only fields that vanish are left out. */
  shareWithRounding(correction: Float64Array, iterate: Float64Array): number {
    const changes = this.ranges.map((range) => largestMagnitude(correction.subarray(...range)));
    return Math.max(...this.sizes(iterate, correction).map((size, k) => size && changes[k] / size));
  }

  /** The root mean square of a correction, in which each field is divided by its size, or left out if that is 0. */
  length(correction: Float64Array, sizes: readonly number[]): number {
    return Math.hypot(
      ...this.ranges.map(([start, end], k) =>
        sizes[k] ? norm(correction.subarray(start, end)) / sizes[k] / Math.sqrt(end - start) : 0,
      ),
    );
  }
}
