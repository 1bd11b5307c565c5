import type { SampledField } from '../../../solver/output/sampleField';
import { rangeOf, ticks } from '../../scene/colourMap';
import { type Drawing, type Label, pack } from '../../scene/drawing';
import { positionsOf, type Range, rangeOfValues } from './scalars';

/** With more cells than this, the dots at their ends would hide the curve. */
const MOST_DOTTED_CELLS = 64;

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
  const [columns, rows] = [ticks(left, right, 5), ticks(low, high, 6)];
  const grid = [
    ...columns.flatMap(({ value }) => [
      [value, 0],
      [value, 1],
    ]),
    ...rows.flatMap(({ value }) => [
      [left, height(value)],
      [right, height(value)],
    ]),
  ];
  const colour = '--text-muted';
  const labels: Label[] = [
    ...columns.map(({ value, text }): Label => ({
      text,
      colour,
      position: [value, 0],
      awayFrom: [value, 1],
    })),
    ...rows.map(({ value, text }): Label => ({
      text,
      colour,
      position: [left, height(value)],
      awayFrom: [right, height(value)],
    })),
  ];
  // An unseen sheet over the whole graph lets the pointer read the value.
  const pointCount = scalars.length;
  const sheet = new Float32Array(6 * pointCount).map((_, k) =>
    k % 3 === 1 ? Math.floor(k / (3 * pointCount)) : field.positions[k % (3 * pointCount)],
  );
  const quads = new Uint32Array(3 * field.pieces.length).map((_, k) => {
    const [end, level] = [[0, 1, 1, 0, 1, 0][k % 6], [0, 0, 1, 0, 1, 1][k % 6]];
    return field.pieces[2 * Math.floor(k / 6) + end] + level * pointCount;
  });
  const dotted = edges && field.edges.length <= 2 * MOST_DOTTED_CELLS ? [...field.edges] : [];
  const ends = new Map(
    dotted
      .map((point) => [graph[3 * point], graph[3 * point + 1]])
      .map((at) => [String(at.map((x) => x.toFixed(4))), at]),
  );
  return {
    view: 'graph',
    frame: [
      [left - 0.05 * (right - left), 0],
      [right, 1],
    ],
    shapes: [
      {
        kind: 'surface',
        positions: sheet,
        indices: quads,
        paint: sheet.subarray(0, 2 * pointCount).map((_, k) => scalars[k % pointCount]),
        opacity: 0,
      },
      { kind: 'lines', positions: pack(grid), paint: '--border', width: 1 },
      { kind: 'lines', positions: positionsOf(graph, field.pieces), paint: '--accent', width: 2.5 },
    ],
    markers: [...ends.values()].map((position) => ({ position, colour: '--accent' })),
    labels,
  };
}
