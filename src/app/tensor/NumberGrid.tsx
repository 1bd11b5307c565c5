import { type CSSProperties, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Axis } from '../../worker/tensor/protocol';
import { DofLabel } from './DofLabel';
import { formatEntry } from './formatEntry';
import { inView, layOutGrid, longestEntry, revealing, type Viewport } from './gridLayout';
import type { HeatMapProps } from './heatMapProps';
import { heat } from './sheet';

/** The strongest tint under which text is legible, in per cent. */
const STRONGEST = 55;

/** The entries as a table. Only those in view are drawn, so its size does not matter. */
export function NumberGrid(props: HeatMapProps): ReactNode {
  const { sheet, largest, fractions, cursor, onCursor, onKeyDown, ...attributes } = props;
  const { rows, columns, rowCount, columnCount, values } = sheet;
  const scroller = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<Viewport>({ left: 0, top: 0, width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => setView(viewportOf(target)));
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);

  const longest = useMemo(() => longestEntry(sheet, fractions), [sheet, fractions]);
  const layout = layOutGrid(sheet, longest, view);
  const { rowHeight, columnWidth } = layout;
  const shownRows = inView(view.top, view.height, rowHeight, rowCount);
  const shownColumns = inView(view.left, view.width, columnWidth, columnCount);
  const indent = (column: number): CSSProperties | undefined =>
    column === shownColumns[0] ? { marginLeft: `${column * columnWidth}rem` } : undefined;

  const columnLabel = (axis: Axis, column: number): ReactNode => (
    <span
      key={column}
      className={`tensor-column-label${edgeOf(axis, column, 'left')}`}
      style={indent(column)}
      role="columnheader"
      aria-colindex={column + 2}
    >
      <DofLabel axis={axis} index={column} isFirstInView={column === Math.round(view.left / columnWidth)} />
    </span>
  );
  const entry = (row: number, column: number): ReactNode => {
    const value = values[row * columnCount + column];
    const tint = `var(--tensor-${value < 0 ? 'negative' : 'positive'}) ${(STRONGEST * heat(value, largest)).toFixed()}%`;
    const marks =
      (value === 0 ? ' muted' : '') + (cursor?.row === row && cursor.column === column ? ' cursor' : '');
    return (
      <span
        key={column}
        className={`tensor-entry${edgeOf(columns, column, 'left')}${marks}`}
        style={{ ...indent(column), background: `color-mix(in srgb, ${tint}, var(--surface))` }}
        role="cell"
        aria-colindex={column + (rows ? 2 : 1)}
        onPointerEnter={(event) => event.pointerType === 'mouse' && onCursor({ row, column })}
        onClick={() => onCursor({ row, column })}
      >
        {formatEntry(value, fractions)}
      </span>
    );
  };

  const style = {
    '--zoom': layout.zoom,
    '--row-height': `${rowHeight}rem`,
    '--column-width': `${columnWidth}rem`,
    '--label-width': `${layout.labelWidth}rem`,
    '--label-height': `${layout.labelHeight}rem`,
    '--rows': rowCount,
    '--columns': columnCount,
  } as CSSProperties;
  return (
    <div
      ref={scroller}
      className="tensor-grid"
      style={style}
      role="table"
      aria-rowcount={rowCount + (columns ? 1 : 0)}
      aria-colcount={columnCount + (rows ? 1 : 0)}
      onScroll={(event) => setView(viewportOf(event.currentTarget))}
      onKeyDown={(event) => {
        const next = onKeyDown(event);
        if (!next) return;
        const [left, top] = revealing(next, layout, view);
        event.currentTarget.scrollTo(left * rem(), top * rem());
      }}
      {...attributes}
    >
      {columns && (
        <div className="tensor-head" role="row" aria-rowindex={1}>
          <span className="tensor-row-label" role="columnheader">
            <span className="visually-hidden">Dof</span>
          </span>
          {shownColumns.map((column) => columnLabel(columns, column))}
        </div>
      )}
      <div className="tensor-rows" role="rowgroup" style={{ paddingTop: `${shownRows[0] * rowHeight}rem` }}>
        {shownRows.map((row) => (
          <div
            key={row}
            className={`tensor-row${edgeOf(rows, row, 'top')}`}
            role="row"
            aria-rowindex={row + (columns ? 2 : 1)}
          >
            {rows && (
              <span className="tensor-row-label" role="rowheader">
                <DofLabel axis={rows} index={row} isFirstInView={row === Math.round(view.top / rowHeight)} />
              </span>
            )}
            {shownColumns.map((column) => entry(row, column))}
          </div>
        ))}
      </div>
    </div>
  );
}

function edgeOf(axis: Axis | undefined, index: number, side: 'left' | 'top'): string {
  return index > 0 && axis?.blocks.some(({ start }) => start === index) ? ` block-${side}` : '';
}

function viewportOf({ scrollLeft, scrollTop, clientWidth, clientHeight }: Element): Viewport {
  const [left, top, width, height] = [scrollLeft, scrollTop, clientWidth, clientHeight].map(
    (pixels) => pixels / rem(),
  );
  return { left, top, width, height };
}

function rem(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize);
}
