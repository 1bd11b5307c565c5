import type { ReactNode } from 'react';

/** Points with a y that is not positive are left out. */
type Series = readonly { readonly x: number; readonly y: number }[];

interface LogPlotProps {
  readonly series: readonly Series[];
  readonly xTitle: string;
  readonly xTicks: readonly { readonly x: number; readonly text: string }[];
  /** For screen readers. */
  readonly description: string;
}

const [WIDTH, HEIGHT] = [360, 240];
const PLOT = { left: 44, right: WIDTH - 18, top: 10, bottom: HEIGHT - 38 };

/** Lines over a logarithmic y axis. A caller that wants the x axis logarithmic too passes logarithms. */
export function LogPlot({ series, xTitle, xTicks, description }: LogPlotProps): ReactNode {
  const shown = series.map((points) => points.filter(({ y }) => y > 0 && y < Infinity));
  const exponents = shown.flat().map(({ y }) => Math.log10(y));
  if (exponents.length === 0) return null;
  const low = Math.floor(Math.min(...exponents));
  const high = Math.max(low + 1, Math.ceil(Math.max(...exponents)));
  const xs = shown.flat().map(({ x }) => x);
  const [first, last] = [Math.min(...xs), Math.max(...xs)];
  const across = (x: number): number =>
    PLOT.left +
    (last > first ? 0.04 + (0.92 * (x - first)) / (last - first) : 0.5) * (PLOT.right - PLOT.left);
  const down = (exponent: number): number =>
    PLOT.top + ((high - exponent) / (high - low)) * (PLOT.bottom - PLOT.top);
  const stride = Math.ceil((high - low) / 7);
  const decades = Array.from({ length: Math.floor((high - low) / stride) + 1 }, (_, k) => high - k * stride);
  return (
    <svg className="solve-plot" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={description}>
      {decades.map((exponent) => (
        <g key={exponent} transform={`translate(0 ${down(exponent)})`}>
          <line x1={PLOT.left} x2={PLOT.right} />
          <text x={PLOT.left - 38} y={4}>
            10
            <tspan dy={-5} fontSize={9}>
              {String(exponent).replace('-', '−')}
            </tspan>
          </text>
        </g>
      ))}
      {xTicks
        .filter(({ x }) => x >= first && x <= last)
        .map(({ x, text }) => (
          <g key={x} transform={`translate(${across(x)} 0)`}>
            <line y1={PLOT.top} y2={PLOT.bottom} />
            <text y={PLOT.bottom + 15} textAnchor="middle">
              {text}
            </text>
          </g>
        ))}
      <text x={(PLOT.left + PLOT.right) / 2} y={HEIGHT - 5} textAnchor="middle">
        {xTitle}
      </text>
      {shown.map((points, k) => (
        <g key={k} className={seriesClass(k)}>
          <polyline points={points.map(({ x, y }) => `${across(x)},${down(Math.log10(y))}`).join(' ')} />
          {points.map(({ x, y }) => (
            <circle key={x} cx={across(x)} cy={down(Math.log10(y))} r={2.8} />
          ))}
        </g>
      ))}
    </svg>
  );
}

/** Gives a line, or its key in a table, its colour. */
export const seriesClass = (k: number): string => `solve-series solve-series-${k % 5}`;
