import type { SampledField } from '../../../solver/output/sampleField';
import { rangeOf, ticks } from '../../scene/colourMap';
import { type Colour, type Drawing, type Label, type Marker, pack, type Shape } from '../../scene/drawing';
import { positionsOf, type Range, rangeOfValues } from './scalars';

/** With more cells than this, the dots at their ends would hide the curve. */
const MOST_DOTTED_CELLS = 40;

/** A field in 1D as a graph with a grid. Heights run from 0 to 1, so that values of any size can be drawn. */
export function curveDrawing(
  field: SampledField,
  scalars: Float32Array,
  range: Range,
  edges: boolean,
): Drawing {
  const { min: left, max: right } = rangeOfValues(field.positions.filter((_, k) => k % 3 === 0));
  const [low, high] = rangeOf({ map: 'sequential', ...range });
  const height = (value: number): number => (value - low) / (high - low);
  const graph = field.positions.map((x, k) => (k % 3 === 1 ? height(scalars[(k - 1) / 3]) : x));
  const gridLines = [
    ...ticks(left, right, 5).map(({ value, text }) => ({ text, from: [value, 0], to: [value, 1] })),
    ...ticks(low, high, 6).map(({ value, text }) => ({
      text,
      from: [left, height(value)],
      to: [right, height(value)],
    })),
  ];
  return {
    view: 'graph',
    frame: [
      [left - 0.05 * (right - left), 0],
      [right, 1],
    ],
    shapes: [
      sheetOf(field, scalars),
      {
        kind: 'lines',
        positions: pack(gridLines.flatMap(({ from, to }) => [from, to])),
        paint: '--border',
        width: 1,
      },
      { kind: 'lines', positions: positionsOf(graph, field.pieces), paint: '--accent', width: 2.5 },
    ],
    markers: edges ? dotsAtCellEnds(graph, field.edges, '--accent') : [],
    labels: gridLines.map(({ text, from, to }): Label => ({
      text,
      colour: '--text-muted',
      position: from,
      awayFrom: to,
    })),
  };
}

/** An unseen sheet over the whole graph, from which the pointer reads the value. */
function sheetOf({ positions, pieces }: SampledField, scalars: Float32Array): Shape {
  const count = scalars.length;
  const top = positions.map((x, k) => (k % 3 === 1 ? 1 : x));
  const indices = new Uint32Array(3 * pieces.length);
  for (let k = 0; k < pieces.length; k += 2) {
    const [a, b] = [pieces[k], pieces[k + 1]];
    indices.set([a, b, count + b, a, count + b, count + a], 3 * k);
  }
  const paint = new Float32Array([...scalars, ...scalars]);
  return { kind: 'surface', positions: new Float32Array([...positions, ...top]), indices, paint, opacity: 0 };
}

/** One dot where two cells meet at one height, and two where the curve jumps. */
export function dotsAtCellEnds(curve: Float32Array, ends: Uint32Array, colour: Colour): Marker[] {
  if (ends.length > 2 * MOST_DOTTED_CELLS) return [];
  const positions = Array.from(ends, (point) => [...curve.subarray(3 * point, 3 * point + 3)]);
  const distinct = new Map(
    positions.map((position) => [
      `${position[0]} ${position.slice(1).map((x) => Math.round(1000 * x))}`,
      position,
    ]),
  );
  return [...distinct.values()].map((position) => ({ position, colour }));
}
