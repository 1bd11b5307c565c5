import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Curve, Plot } from '../../scripts/events';
import { seriesClass } from '../solve/results/LogPlot';
import { axisScale } from './axisScale';
import { Label } from './Label';

type Lines = Extract<Plot, { kind: 'lines' }>;

const DASHES = { solid: undefined, none: undefined, dashed: '7 4', dotted: '1.5 3', dashdot: '7 3 1.5 3' };
/** For each colour of a series in the theme, those of matplotlib that are most like it. */
const COLOURS = [
  /^(C0|b|.*blue)$/,
  /^(C1|y|.*orange)$/,
  /^(C2|g|.*green)$/,
  /^(C4|m|.*purple)$/,
  /^(C3|r|.*red)$/,
];
/** The room for the numbers on the axes, in ems. */
const ROOM = { left: 4.6, right: 1.6, top: 0.6, bottom: 1.7 };

/** The curves of a line plot, in the style of the Solve panel's charts. */
export function LinesView({ plot }: { readonly plot: Lines }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target, contentRect }]) => {
      const em = parseFloat(getComputedStyle(target).fontSize);
      setSize({ width: contentRect.width, height: contentRect.height, em });
    });
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  const chart = useMemo(() => size && <Chart plot={plot} size={size} />, [plot, size]);
  const key = (curve: Curve, k: number): ReactNode =>
    curve.label && (
      <span key={k} className={classOf(curve, k)}>
        <svg className="solve-plot" viewBox="0 0 24 8" aria-hidden="true">
          <Stroke
            curve={curve}
            points={[
              [0, 4],
              [12, 4],
              [24, 4],
            ]}
          />
        </svg>
        <Label text={curve.label} />
      </span>
    );
  return (
    <figure className="script-lines">
      <div className="script-legend">{plot.hasLegend && plot.curves.map(key)}</div>
      <div className="script-y-label">{plot.y.label && <Label text={plot.y.label} />}</div>
      <div className="script-chart" ref={frame}>
        {chart}
      </div>
      <div className="script-x-label">{plot.x.label && <Label text={plot.x.label} />}</div>
    </figure>
  );
}

/** In pixels. */
interface Size {
  readonly width: number;
  readonly height: number;
  readonly em: number;
}

function Chart({ plot, size }: { readonly plot: Lines; readonly size: Size }): ReactNode {
  const { curves } = plot;
  const [across, up] = (['x', 'y'] as const).map((axis) =>
    axisScale(
      plot[axis],
      curves.map((curve) => curve[axis]),
    ),
  );
  const width = Math.max(1, size.width - (ROOM.left + ROOM.right) * size.em);
  const height = Math.max(1, size.height - (ROOM.top + ROOM.bottom) * size.em);
  const xAt = (x: number): number => width * across.at(x);
  const yAt = (y: number): number => height * (1 - up.at(y));
  const description = `A graph of ${plot.y.label ?? 'y'} against ${plot.x.label ?? 'x'}.`;
  return (
    <svg className="solve-plot" role="img" aria-label={description}>
      <g transform={`translate(${ROOM.left * size.em} ${ROOM.top * size.em})`}>
        {across.ticks.map(({ value, text }, k) => (
          <g key={k} transform={`translate(${xAt(value)} 0)`}>
            <line y2={height} />
            <text y={height} dy="1.3em" textAnchor="middle">
              {text}
            </text>
          </g>
        ))}
        {up.ticks.map(({ value, text }, k) => (
          <g key={k} transform={`translate(0 ${yAt(value)})`}>
            <line x2={width} />
            <text dx="-0.5em" dy="0.35em" textAnchor="end">
              {text}
            </text>
          </g>
        ))}
        <svg width={width} height={height}>
          {curves.map((curve, k) => (
            <g key={k} className={classOf(curve, k)}>
              <Stroke curve={curve} points={Array.from(curve.x, (x, p) => [xAt(x), yAt(curve.y[p])])} />
            </g>
          ))}
        </svg>
      </g>
    </svg>
  );
}

/** A point that has no place, such as NaN, leaves a gap in the line. */
function Stroke({ curve, points }: { readonly curve: Curve; readonly points: number[][] }): ReactNode {
  const places = points.map((point) => point.every(Number.isFinite) && point.map((x) => x.toFixed(1)).join());
  const line = places.map((place, p) => (place ? `${places[p - 1] ? 'L' : 'M'}${place}` : '')).join('');
  const dots = curve.marker && places.map((place) => (place ? `M${place}h0` : '')).join('');
  return (
    <>
      {curve.line !== 'none' && <path d={line} strokeDasharray={DASHES[curve.line]} />}
      {dots && <path d={dots} className="script-dots" />}
    </>
  );
}

function classOf({ color = '' }: Curve, k: number): string {
  if (/^(k|black|.*gr[ae]y)$/.test(color)) return 'script-ink';
  const like = COLOURS.findIndex((pattern) => pattern.test(color));
  return seriesClass(like < 0 ? k : like);
}
