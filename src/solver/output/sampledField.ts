/**
 * A field as segments on a curve, and triangles otherwise. No point is shared between cells, so jumps show, and a cell
 * is cut finely enough for its degree and its curves.
 */
export interface SampledField {
  /** That of the cells, and that of the space which they lie in. */
  readonly dimension: number;
  readonly geometricDimension: number;
  readonly componentCount: number;
  /** Set if the value is a matrix or a higher tensor. */
  readonly tensorShape?: readonly number[];
  /** Three coordinates for each point. */
  readonly positions: Float32Array;
  /** By point, then component. */
  readonly values: Float32Array;
  /** The points of each segment or triangle. */
  readonly pieces: Uint32Array;
  /** Pairs of points along the edges of the cells; in 1D, their ends. */
  readonly edges: Uint32Array;
  /** Pairs of positions that outline the domain. */
  readonly creases: Float32Array;
}
