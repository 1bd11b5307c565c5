/** Chooses the picture of a function from the shape of its value, and samples it. */
import { cellDimension, type Point } from '../../cells/polytope';
import { range } from '../../common/shape';
import { type PrincipalAxis, principalAxes } from './principalAxes';
import {
  type Field,
  sampleDensely,
  type Samples,
  sampleSparsely,
  type Size,
  type SparseSamples,
} from './samples';

export type Plot =
  | { readonly kind: 'scalar'; readonly samples: Samples }
  /** A scalar that has values on one facet only. */
  | { readonly kind: 'facet'; readonly samples: Samples }
  | {
      readonly kind: 'vector';
      readonly arrows: SparseSamples;
      /** On a flat cell. */
      readonly samples?: Samples;
      /** The axis along which the field points, if the samples are of that component alone. */
      readonly axis?: number;
    }
  /** A symmetric matrix, by its principal axes at each point. */
  | {
      readonly kind: 'matrix';
      readonly points: readonly Point[];
      readonly axes: readonly (readonly PrincipalAxis[])[];
      readonly spacing: number;
    };

export interface PlotOptions {
  readonly size: Size;
  /** Of one of the slices of a solid cell. */
  readonly height?: number;
  /** A component of the flattened value, to plot alone. */
  readonly component?: number;
}

export interface Plotted {
  readonly plot: Plot;
  /** Set if the plot is of one component of several. */
  readonly component?: number;
  /** The value can be drawn as a whole: as a number, an arrow or a cross. */
  readonly hasPicture: boolean;
}

/** Where the whole value has no picture, its largest component stands for it. */
export function plotOf(field: Field, valueShape: readonly number[], options: PlotOptions): Plotted {
  const { size, height } = options;
  if (valueShape.length === 0)
    return { plot: { kind: 'scalar', samples: sampleDensely(field, size, height) }, hasPicture: true };
  const d = cellDimension(field.shape);
  const sparse = sampleSparsely(field, size);
  const count = sparse.values.length / sparse.points.length;
  const sizes = sparse.values.map(Math.abs);
  const largest = sizes.reduce((most, each) => Math.max(most, each));
  const matrices = range(valueShape.length === 2 ? sparse.points.length : 0).map((p) =>
    range(d).map((i) => [...sparse.values.subarray(p * count + i * d, p * count + (i + 1) * d)]),
  );
  const hasPicture =
    d > 1 &&
    valueShape.every((extent) => extent === d) &&
    matrices.every((rows) =>
      rows.every((row, i) => row.every((x, j) => Math.abs(x - rows[j][i]) <= 1e-8 * largest)),
    );
  const asked = options.component !== undefined && options.component < count ? options.component : undefined;
  if (hasPicture && asked === undefined) {
    const { points, spacing } = sparse;
    const plot: Plot =
      valueShape.length === 1
        ? vectorPlot(field, size)
        : { kind: 'matrix', points, spacing, axes: matrices.map(principalAxes) };
    return { plot, hasPicture };
  }
  const component = asked ?? sizes.indexOf(largest) % count;
  const alone: Field = {
    ...field,
    at: (points) => field.at(points).filter((_, k) => k % count === component),
  };
  return { plot: { kind: 'scalar', samples: sampleDensely(alone, size, height) }, component, hasPicture };
}

export function vectorPlot(field: Field, size: Size, axis?: number): Plot {
  const samples = cellDimension(field.shape) === 2 ? sampleDensely(field, size) : undefined;
  return { kind: 'vector', arrows: sampleSparsely(field, size), samples, axis };
}
