import type { Point } from '../../cells/referenceCell';

/** A colour of the theme, by its name in ui/tokens.css. */
export type Colour = `--${string}`;

/** The colour that the whole page gives to entities of a dimension. */
export function dimensionColour(dimension: number): Colour {
  return `--dimension-${dimension}`;
}

/**
 * All that a viewport shows, as plain data. A point may have fewer than three coordinates;
 * a typed array always has three for each. A shape is sent to the GPU again only when it is a new object.
 */
export interface Drawing {
  /**
   * `flat` starts face on to the xy-plane, and `space` at an angle, with z up; both can be turned.
   * `graph` stretches x and y to fill the viewport, and stays still.
   */
  readonly view: 'flat' | 'space' | 'graph';
  /** Where `space` starts from, in degrees, if not from the usual place. */
  readonly angles?: { readonly azimuth: number; readonly elevation: number };
  /** Points that stay in view at every rotation. */
  readonly frame: readonly Point[];
  /** The room kept around them for labels, in rem. */
  readonly margin?: number;
  readonly shapes: readonly Shape[];
  readonly markers?: readonly Marker[];
  readonly labels?: readonly Label[];
  /** Colours the shapes that have values, and is shown as a colour bar. */
  readonly scale?: ColourScale;
}

export interface ColourScale {
  /** `diverging` is for a range about zero, and `magnitude` for one from zero, under or in arrows. */
  readonly map: 'sequential' | 'diverging' | 'magnitude';
  readonly min: number;
  readonly max: number;
  readonly title?: string;
}

export type Shape = Surface | Lines | Arrows;

interface Named {
  /** What picking reports. Only surfaces with values are picked without one. */
  readonly id?: string;
}

export interface Surface extends Named {
  readonly kind: 'surface';
  readonly positions: Float32Array;
  /** Three vertices a triangle. Without them, the positions are taken three at a time. */
  readonly indices?: Uint32Array;
  /** A colour, or a value for each vertex. */
  readonly paint: Colour | Float32Array;
  readonly opacity?: number;
  /** Draws level lines at round values. */
  readonly contours?: boolean;
  /** Keeps the colours of the bar at every angle, as flat slices should. */
  readonly unshaded?: boolean;
}

export interface Lines extends Named {
  readonly kind: 'lines';
  /** Two ends a segment. */
  readonly positions: Float32Array;
  readonly paint: Colour;
  /** In pixels. Without it the lines are hairlines, which are cheap enough for a whole mesh. */
  readonly width?: number;
  readonly opacity?: number;
  /** Triangles, three positions each, behind which the lines are dashed. */
  readonly dashedBehind?: Float32Array;
}

export interface Arrows extends Named {
  readonly kind: 'arrows';
  readonly origins: Float32Array;
  /** From tail to tip, as drawn. */
  readonly vectors: Float32Array;
  /** A colour, or a value for each arrow. */
  readonly paint: Colour | Float32Array;
  readonly opacity?: number;
  /** The length of a head, if it is not to grow with its arrow. */
  readonly headLength?: number;
}

interface Annotation extends Named {
  readonly position: Point;
  readonly colour: Colour;
  readonly emphasis?: 'lit' | 'faint';
  /** Outward normals of the facets that it lies on. If none faces the viewer, it is drawn as hidden. */
  readonly normals?: readonly Point[];
}

/** A dot, or a disc with a number where there is room. Those at one point fan out around it. */
export interface Marker extends Annotation {
  readonly text?: string;
  /** Shown while it is lit, even if it is otherwise a dot. */
  readonly caption?: string;
  readonly square?: boolean;
  /** It stands on the first, second or a further circle round its point. Without a number, only the circle shows. */
  readonly circle?: number;
}

/** Upright text, which gives way to markers, arrows and earlier labels. */
export interface Label extends Annotation {
  readonly text: string;
  /** With one, the label is set as mathematics. */
  readonly subscript?: string;
  /** The label stands beside its position, on the side away from this point; without one, on it. */
  readonly awayFrom?: Point;
  /** The direction of the line that it names, which it stands square to. */
  readonly along?: Point;
}

/** What lies under the pointer. */
export interface Hit extends Named {
  readonly position: Point;
  /** Of a surface with values, interpolated. */
  readonly value?: number;
}

/** Points as the positions of a shape. */
export function pack(points: readonly Point[]): Float32Array {
  const packed = new Float32Array(3 * points.length);
  points.forEach((point, k) => packed.set(point, 3 * k));
  return packed;
}

/** The corners of the smallest box around some positions, as the frame of a drawing. */
export function boxAround(positions: ArrayLike<number>): Point[] {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (let k = 0; k < positions.length; k++) {
    low[k % 3] = Math.min(low[k % 3], positions[k]);
    high[k % 3] = Math.max(high[k % 3], positions[k]);
  }
  return Array.from({ length: 8 }, (_, corner) =>
    low.map((x, axis) => ((corner >> axis) & 1 ? high[axis] : x)),
  );
}
