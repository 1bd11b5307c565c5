import { type CSSProperties, type PointerEvent, type ReactNode, useEffect, useRef } from 'react';
import type { Axis } from '../../worker/tensor/protocol';
import type { HeatMapProps } from './heatMapProps';
import { cursorAt, heat, type Sheet } from './sheet';

/** Blocks are named if there are at most this many. */
const MOST_NAMED = 8;

/** The whole matrix at a glance, a pixel an entry. */
export function PictureMap({
  sheet,
  largest,
  cursor,
  onCursor,
  fractions: _,
  ...rest
}: HeatMapProps): ReactNode {
  const { rows, columns, rowCount, columnCount } = sheet;
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (canvas.current) paint(canvas.current, sheet, largest);
  }, [sheet, largest]);
  const point = (event: PointerEvent): void => {
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    onCursor(
      cursorAt(
        sheet,
        ((event.clientY - top) / height) * rowCount,
        ((event.clientX - left) / width) * columnCount,
      ),
    );
  };
  const ratio = Math.min(Math.max(columnCount / rowCount, 0.2), 5);
  const cursorStyle = cursor && {
    ...band(cursor.row, 1, rowCount, 'row'),
    ...band(cursor.column, 1, columnCount, 'column'),
  };
  return (
    <div className="tensor-picture" style={{ '--ratio': ratio } as CSSProperties}>
      <div className="tensor-frame" role="application" onPointerMove={point} onPointerDown={point} {...rest}>
        <canvas ref={canvas} width={columnCount} height={rowCount} />
        {rows && <Blocks axis={rows} direction="row" />}
        {columns && <Blocks axis={columns} direction="column" />}
        {cursor && <span className="tensor-cursor" style={cursorStyle} />}
      </div>
    </div>
  );
}

function Blocks({
  axis,
  direction,
}: {
  readonly axis: Axis;
  readonly direction: 'row' | 'column';
}): ReactNode {
  return axis.blocks.map(({ label, start, size }) => (
    <span
      key={start}
      className={`tensor-band ${direction}`}
      style={band(start, size, axis.dofs.length, direction)}
    >
      {axis.blocks.length <= MOST_NAMED && (
        <span>
          <i>{label}</i> <small>{size > 1 ? `${start}–${start + size - 1}` : start}</small>
        </span>
      )}
    </span>
  ));
}

function band(start: number, size: number, count: number, direction: 'row' | 'column'): CSSProperties {
  const [from, extent] = [start, size].map((part) => `${(100 * part) / count}%`);
  return direction === 'row' ? { top: from, height: extent } : { left: from, width: extent };
}

/** Strength is opacity, so the picture suits either theme. */
function paint(canvas: HTMLCanvasElement, { values, rowCount, columnCount }: Sheet, largest: number): void {
  const [positive, negative] = ['positive', 'negative'].map((sign) => {
    const hex = getComputedStyle(canvas).getPropertyValue(`--tensor-${sign}`).trim();
    return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  });
  const image = new ImageData(columnCount, rowCount);
  values.forEach((value, k) => {
    const colour = value < 0 ? negative : positive;
    for (let channel = 0; channel < 3; channel++) image.data[4 * k + channel] = colour[channel];
    image.data[4 * k + 3] = 255 * heat(value, largest);
  });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}
