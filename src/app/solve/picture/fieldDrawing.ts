import type { Point } from '../../../cells/referenceCell';
import type { SampledField } from '../../../solver/output/sampleField';
import type { ViewData } from '../../../solver/problemData';
import { tickStep } from '../../scene/colourMap';
import { boxAround, type ColourScale, type Drawing, type Label, pack, type Shape } from '../../scene/drawing';
import { moved } from '../../scene/vectors';
import { formatNumber } from '../format';
import { arrowGrid, type GridArrow, spreadArrows } from './arrowGrid';
import { curveDrawing, dotsAtCellEnds } from './curveDrawing';
import { isVector, positionsOf, type Range, rangeOfValues, scalarsOf } from './scalars';
import { tubeAlong } from './tube';

/** Beside the size of the domain: the height of a surface, and the displacements that are drawn to scale. */
const RELIEF = 0.4;
const TRUE_DISPLACEMENTS = { min: 0.004, max: 1 };
/** Beside the size of the domain: how thick a curve is drawn, and how far apart arrows are on a curve or surface. */
const TUBE_RADIUS = 0.009;
const ARROW_SPACING = 0.08;
/** About so many arrows cover a domain in 2D, and a slice in 3D. */
const ARROW_COUNTS = [0, 330, 130];
/** With more edges than this, the mesh would be a grey wash. */
const MOST_EDGES = 120_000;

/** For each axis, a view from which a slice across it is seen well. */
const SLICE_ANGLES = [
  { azimuth: 66, elevation: 18 },
  { azimuth: 24, elevation: 18 },
  { azimuth: 20, elevation: 52 },
];

export type Style = 'curve' | 'map' | 'surface' | 'slice' | 'shape' | 'arrows' | 'deformed';

export interface Colouring {
  readonly scalars: Float32Array;
  readonly range: Range;
  readonly title: string;
  readonly isLength: boolean;
}

export function styleOf(field: SampledField, view: ViewData): Style {
  if (field.geometricDimension === 1) return 'curve';
  if (isVector(field) && view.vectors !== 'colour') return view.vectors;
  if (field.dimension === 3) return 'slice';
  if (field.geometricDimension === 3) return 'shape';
  return view.raised ? 'surface' : 'map';
}

export function fieldDrawing(field: SampledField, colouring: Colouring, view: ViewData): Drawing {
  const { scalars, range } = colouring;
  const style = styleOf(field, view);
  if (style === 'curve') return curveDrawing(field, scalars, range, view.edges);
  // A smooth body in 3D has no creases, so its box is that of what is drawn.
  const box = boxAround([...field.creases, ...boxAround(field.positions).flat()].filter(Number.isFinite));
  const extents = box[7].map((high, axis) => high - box[0][axis]);
  const size = Math.max(...extents);
  const magnification = style === 'deformed' ? magnificationOf(field, size) : 1;
  const positions =
    style === 'surface'
      ? raised(field, colouring, size)
      : style === 'deformed'
        ? displaced(field, magnification)
        : field.positions;
  const isSlice = field.dimension === 3 && style !== 'deformed';
  const isFlat = field.geometricDimension === 2 && style !== 'surface';
  const shapes: Shape[] = [
    {
      kind: 'surface',
      ...(field.dimension === 1
        ? tubeAlong(positions, field.pieces, scalars, TUBE_RADIUS * size)
        : { positions, indices: field.pieces, paint: scalars }),
      unshaded: isFlat || isSlice || field.dimension === 1,
    },
    { kind: 'lines', positions: field.creases, paint: '--border-strong', width: 1.2 },
  ];
  if (view.edges && field.dimension > 1 && field.edges.length <= 2 * MOST_EDGES) {
    shapes.push({
      kind: 'lines',
      positions: positionsOf(positions, field.edges),
      paint: '--text',
      opacity: style === 'arrows' ? 0.07 : 0.16,
    });
  }
  if (style === 'arrows') shapes.push(arrowsOn(field, view, box[0], extents));
  const title =
    magnification === 1 ? colouring.title : `${colouring.title}, drawn ×${formatNumber(magnification, 1)}`;
  const labels = isFlat ? [] : axisLabels(box, field.geometricDimension);
  // The box of a round surface would leave it small.
  const isShell = field.dimension < 3 && field.geometricDimension === 3;
  const outline = isShell ? labels.map(({ position }) => position) : box;
  return {
    view: isFlat ? 'flat' : 'space',
    frame: isShell || style === 'surface' || style === 'deformed' ? [...outline, ...fewOf(positions)] : box,
    angles: isSlice ? SLICE_ANGLES[view.slice.axis] : undefined,
    margin: isFlat ? 0.8 : 1.2,
    labels,
    shapes,
    markers:
      view.edges && field.dimension === 1
        ? dotsAtCellEnds(positions, field.edges, '--text-muted')
        : undefined,
    scale: { ...scaleOf(colouring, style), title },
  };
}

/** A range that lies well to both sides of zero gets a map that shows the sign. */
function scaleOf({ range: { min, max }, isLength }: Colouring, style: Style): ColourScale {
  if (isLength && style === 'arrows') return { map: 'magnitude', min: 0, max };
  const size = Math.max(-min, max);
  return style === 'arrows' || Math.min(-min, max) > 0.3 * size
    ? { map: 'diverging', min: -size, max: size }
    : { map: 'sequential', min, max };
}

/** The floor is at the value of the range that is nearest to zero. */
function raised(
  { positions }: SampledField,
  { scalars, range: { min, max } }: Colouring,
  size: number,
): Float32Array {
  const floor = Math.max(min, Math.min(0, max));
  const scale = max - min > 1e-6 * Math.max(-min, max) ? (RELIEF * size) / (max - min) : 0;
  return positions.map((x, k) => (k % 3 === 2 ? scale * (scalars[(k - 2) / 3] - floor) : x));
}

function magnificationOf(field: SampledField, size: number): number {
  const share = rangeOfValues(scalarsOf(field, undefined)).max / size;
  return share === 0 || (share >= TRUE_DISPLACEMENTS.min && share <= TRUE_DISPLACEMENTS.max)
    ? 1
    : tickStep(0, 0.1 / share, 1);
}

function displaced(
  { positions, values, geometricDimension: dimension }: SampledField,
  factor: number,
): Float32Array {
  return positions.map((x, k) =>
    k % 3 < dimension ? x + factor * values[Math.floor(k / 3) * dimension + (k % 3)] : x,
  );
}

/** Where arrows go, and how far apart they are. */
function arrowPlaces(
  field: SampledField,
  { slice }: ViewData,
  corner: Point,
  extents: Point,
): { arrows: GridArrow[]; spacing: number } {
  if (field.dimension < field.geometricDimension) {
    const spacing = ARROW_SPACING * Math.max(...extents);
    return { arrows: spreadArrows(field, spacing), spacing };
  }
  const axes = [0, 1, 2].filter((axis) => axis !== (field.dimension === 2 ? 2 : slice.axis));
  const [width, height] = axes.map((axis) => extents[axis]);
  const wanted = Math.sqrt((width * height) / ARROW_COUNTS[field.dimension - 1]);
  const spacing = width / Math.min(60, Math.max(1, Math.round(width / wanted)));
  return { arrows: arrowGrid(field, axes, corner, Math.max(spacing, height / 60)), spacing };
}

function arrowsOn(field: SampledField, view: ViewData, corner: Point, extents: Point): Shape {
  const { arrows, spacing } = arrowPlaces(field, view, corner, extents);
  const longest = Math.max(...arrows.map(({ vector }) => Math.hypot(...vector)));
  // Lengths go as the square root, so that slow parts of a flow still show their direction. Colour has the size.
  const drawn = arrows.map(({ vector }) =>
    vector.map((entry) => (1.1 * spacing * entry) / (Math.sqrt(longest * Math.hypot(...vector)) || 1)),
  );
  const lift = field.geometricDimension === 2 ? 0.3 * spacing : 0;
  const origins = arrows.map(({ position }, k) => moved(moved(position, [0, 0, lift]), drawn[k], -0.5));
  return { kind: 'arrows', origins: pack(origins), vectors: pack(drawn), paint: '--text', opacity: 0.85 };
}

/** Names an edge of the box along each axis. Bit k of the number of a corner is set at the far end of axis k. */
function axisLabels(box: readonly Point[], dimension: number): Label[] {
  const between = (a: number, b: number): Point => box[a].map((x, axis) => (x + box[b][axis]) / 2);
  const places = [between(0, 1), between(1, 3), between(0, 4)];
  return places.slice(0, dimension).map((position, axis) => ({
    text: 'xyz'[axis],
    position,
    awayFrom: between(0, 7),
    colour: '--text-muted',
  }));
}

/** Enough of some positions to frame them. */
function fewOf(positions: Float32Array): Point[] {
  const step = 3 * Math.ceil(positions.length / 6000);
  return Array.from({ length: Math.floor(positions.length / step) }, (_, k) => [
    ...positions.subarray(k * step, k * step + 3),
  ]);
}
