/** A plain drawing of plots, for `savefig`. */

import { range } from '../../common/shape';
import type { SampledField } from '../../solver/output/sampleField';
import type { Axis, Curve, Plot } from '../events';
import { escaped } from './files';

const [WIDTH, HEIGHT] = [640, 480];
const [LEFT, RIGHT, TOP, BOTTOM] = [80, 610, 40, 420];
const CYCLE = [
  '#1f77b4',
  '#ff7f0e',
  '#2ca02c',
  '#d62728',
  '#9467bd',
  '#8c564b',
  '#e377c2',
  '#7f7f7f',
  '#bcbd22',
  '#17becf',
];
const COLOR_NAMES = ['blue', 'green', 'red', 'cyan', 'magenta', 'yellow', 'white'];
const DASHES = { solid: 'none', none: 'none', dashed: '8 4', dotted: '2 3', dashdot: '8 3 2 3' };

export function svgOf(plots: readonly Plot[]): string {
  const groups = plots.map(
    (plot, k) =>
      `<g transform="translate(${k * WIDTH} 0)">\n${label(WIDTH / 2, 24, plot.title)}${plot.kind === 'lines' ? lines(plot) : field(plot.field, plot.kind === 'mesh')}</g>\n`,
  );
  const size = `${Math.max(1, plots.length) * WIDTH} ${HEIGHT}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size}" font-family="sans-serif" font-size="13">\n<rect width="100%" height="100%" fill="white"/>\n${groups.join('')}</svg>\n`;
}

function label(x: number, y: number, text?: string, anchor = 'middle', more = ''): string {
  return text
    ? `<text x="${x}" y="${y}" text-anchor="${anchor}"${more}>${escaped(text.replaceAll('$', ''))}</text>\n`
    : '';
}

const short = (x: number): string => String(Number(x.toPrecision(5)));

function extentOf(values: readonly number[]): [number, number] {
  const finite = values.filter(Number.isFinite);
  return [
    finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0),
    finite.reduce((a, b) => Math.max(a, b), finite[0] ?? 1),
  ];
}

/** Where the values of an axis go between two positions, and round values to mark on it. */
function scaleOf(
  axis: Axis,
  values: readonly number[],
  from: number,
  to: number,
): { at: (x: number) => number; ticks: number[] } {
  const warp = axis.isLogarithmic ? Math.log10 : (x: number): number => x;
  const [least, most] = extentOf(values.map(warp));
  const margin = 0.05 * (most - least || Math.abs(most) || 1);
  const [low, high] = [least - margin, most + margin].map((end, k) => {
    const limit = warp(axis.limits?.[k] ?? NaN);
    return Number.isFinite(limit) ? limit : end;
  });
  const rough = Math.abs(high - low) / 6;
  const even =
    ([1, 2, 5].find((m) => m * 10 ** Math.floor(Math.log10(rough)) >= rough) ?? 10) *
    10 ** Math.floor(Math.log10(rough));
  const step = axis.isLogarithmic && rough > 0.3 ? Math.max(1, even) : even;
  const ticks = range(8)
    .map((k) => (Math.ceil(Math.min(low, high) / step) + k) * step)
    .filter((tick) => tick <= Math.max(low, high));
  return {
    at: (x) => from + ((to - from) * (warp(x) - low)) / (high - low),
    ticks: ticks.map((tick) => (axis.isLogarithmic ? 10 ** tick : tick)),
  };
}

function colorOf({ color }: Curve, k: number): string {
  const name = color?.replace('tab:', '') ?? `C${k % CYCLE.length}`;
  if (/^C\d$/.test(name)) return CYCLE[Number(name[1])];
  if (name.length === 1) return COLOR_NAMES.find((each) => each[0] === name) ?? 'black';
  return /^(#[\da-f]{3,8}|[a-z]+)$/i.test(name) ? name : 'black';
}

function lines({ curves, x, y, hasLegend }: Extract<Plot, { kind: 'lines' }>): string {
  const across = scaleOf(
    x,
    curves.flatMap((curve) => [...curve.x]),
    LEFT,
    RIGHT,
  );
  const up = scaleOf(
    y,
    curves.flatMap((curve) => [...curve.y]),
    BOTTOM,
    TOP,
  );
  const frame = `x="${LEFT}" y="${TOP}" width="${RIGHT - LEFT}" height="${BOTTOM - TOP}"`;
  const drawn = curves.map((curve, k) => {
    const points = Array.from(curve.x, (value, p) => [across.at(value), up.at(curve.y[p])]).filter((point) =>
      point.every(Number.isFinite),
    );
    const line = `<polyline points="${points.map((point) => point.map(short)).join(' ')}" fill="none" stroke-dasharray="${DASHES[curve.line]}"/>`;
    const dots = curve.marker
      ? points.map(([p, q]) => `<circle cx="${short(p)}" cy="${short(q)}" r="3"/>`)
      : [];
    return `<g stroke="${colorOf(curve, k)}" fill="${colorOf(curve, k)}" stroke-width="1.5">${curve.line === 'none' ? '' : line}${dots.join('')}</g>\n`;
  });
  const legend = curves.flatMap((curve, k) =>
    hasLegend && curve.label ? [{ text: curve.label, color: colorOf(curve, k) }] : [],
  );
  return [
    `<svg ${frame} viewBox="${LEFT} ${TOP} ${RIGHT - LEFT} ${BOTTOM - TOP}">\n${drawn.join('')}</svg>\n<rect ${frame} fill="none" stroke="black"/>\n`,
    ...across.ticks.map((tick) => label(across.at(tick), BOTTOM + 18, short(tick))),
    ...up.ticks.map((tick) => label(LEFT - 6, up.at(tick) + 4, short(tick), 'end')),
    label((LEFT + RIGHT) / 2, BOTTOM + 42, x.label),
    label(-(TOP + BOTTOM) / 2, 18, y.label, 'middle', ' transform="rotate(-90)"'),
    ...legend.map(({ text, color }, k) =>
      label(RIGHT - 10, TOP + 18 * (k + 1), text, 'end', ` fill="${color}"`),
    ),
  ].join('');
}

/** Each piece in one colour, from blue to red by its value or its length. A solid is seen from one corner. */
function field(
  { positions, values, pieces, edges, componentCount, dimension, geometricDimension }: SampledField,
  isMesh: boolean,
): string {
  const points = range(positions.length / 3).map((p) => {
    const [x, y, z] = positions.subarray(3 * p, 3 * p + 3);
    const components = values.subarray(p * componentCount, (p + 1) * componentCount);
    const value = componentCount === 1 ? components[0] : Math.hypot(...components);
    return geometricDimension === 3
      ? { x: 0.8 * x + 0.6 * y, y: 0.87 * z + 0.4 * y - 0.3 * x, depth: 0.7 * y - 0.52 * x - 0.5 * z, value }
      : { x, y, depth: 0, value };
  });
  const [[x0, x1], [y0, y1], [low, high]] = (['x', 'y', 'value'] as const).map((key) =>
    extentOf(points.map((point) => point[key])),
  );
  const scale = Math.min((RIGHT - LEFT) / (x1 - x0), (BOTTOM - TOP) / (y1 - y0));
  const place = (p: number): string =>
    `${short(LEFT + scale * (points[p].x - x0))},${short(BOTTOM - scale * (points[p].y - y0))}`;
  if (isMesh)
    return `<path d="${Array.from(edges, (p, k) => (k % 2 ? 'L' : 'M') + place(p)).join('')}" stroke="black" stroke-width="0.5"/>\n`;
  const corners = Math.min(dimension, 2) + 1;
  const mean = (piece: number[], key: 'depth' | 'value'): number =>
    piece.reduce((sum, p) => sum + points[p][key], 0) / corners;
  const polygons = range(pieces.length / corners)
    .map((k) => [...pieces.subarray(k * corners, (k + 1) * corners)])
    .sort((a, b) => mean(b, 'depth') - mean(a, 'depth'))
    .map((piece) => {
      const color = `hsl(${Math.round(240 * (1 - (mean(piece, 'value') - low) / (high - low || 1)))},70%,50%)`;
      return `<polygon points="${piece.map(place).join(' ')}" fill="${color}" stroke="${color}"/>\n`;
    });
  return (
    polygons.join('') + label(WIDTH / 2, BOTTOM + 36, `from ${short(low)} (blue) to ${short(high)} (red)`)
  );
}
