import { type CSSProperties, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Axis } from '../../worker/tensor/protocol';
import { formatEntry } from './formatEntry';
import type { HeatMapProps } from './HeatMap';
import { heat } from './sheet';

/** In rem. */
const [ROW_HEIGHT, DIGIT_WIDTH] = [1.75, 0.56];
/** Rows and columns drawn beyond those in view. */
const SPARE = 3;
/** The strongest tint under which text is legible, in per cent. */
const STRONGEST = 55;
/** Columns are as wide as the longest of this many entries. */
const SAMPLED = 1600;

/** The entries as a table. Only those in view are drawn, so its size does not matter. */
export function NumberGrid({
  sheet,
  largest,
  fractions,
  cursor,
  onCursor,
  ...rest
}: HeatMapProps): ReactNode {
  const { rows, columns, rowCount, columnCount, values } = sheet;
  const scroller = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ left: 0, top: 0, width: 0, height: 0 });
  const measure = (): void => {
    if (!scroller.current) return;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = scroller.current;
    const [left, top, width, height] = [scrollLeft, scrollTop, clientWidth, clientHeight].map(
      (px) => px / rem(),
    );
    setView({ left, top, width, height });
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);

  const longest =
    values.length > SAMPLED ? 9 : Math.max(5, ...Array.from(values, (x) => formatEntry(x, fractions).length));
  const columnWidth = 0.7 + DIGIT_WIDTH * longest;
  const shownRows = inView(view.top, view.height, ROW_HEIGHT, rowCount);
  const shownColumns = inView(view.left, view.width, columnWidth, columnCount);
  const firstInView = (offset: number, size: number): number => Math.ceil(offset / size - 0.5);
  const indent = (column: number): CSSProperties | undefined =>
    column === shownColumns[0] ? { marginLeft: `${column * columnWidth}rem` } : undefined;
  const hasBlocks = [rows, columns].some((axis) => axis && axis.blocks.length > 1);
  const style = {
    '--row-height': `${ROW_HEIGHT}rem`,
    '--column-width': `${columnWidth}rem`,
    '--rows': rowCount,
    '--columns': columnCount,
  } as CSSProperties;

  const { onKeyDown, ...attributes } = rest;
  return (
    <div
      ref={scroller}
      className={`tensor-grid${hasBlocks ? ' blocked' : ''}`}
      style={style}
      role="table"
      aria-rowcount={rowCount + (columns ? 1 : 0)}
      aria-colcount={columnCount + (rows ? 1 : 0)}
      onScroll={measure}
      onKeyDown={(event) => {
        const next = onKeyDown(event);
        if (next) reveal(event.currentTarget, next.column * columnWidth, next.row * ROW_HEIGHT, columnWidth);
      }}
      {...attributes}
    >
      {columns && (
        <div className="tensor-head" role="row" aria-rowindex={1}>
          <span className="tensor-row-label" role="columnheader">
            <span className="visually-hidden">Dof</span>
          </span>
          {shownColumns.map((column) => (
            <span
              key={column}
              className={`tensor-column-label${edgeOf(columns, column, 'left')}`}
              style={indent(column)}
              role="columnheader"
              aria-colindex={column + 2}
            >
              <DofLabel
                axis={columns}
                index={column}
                named={column === firstInView(view.left, columnWidth)}
              />
            </span>
          ))}
        </div>
      )}
      <div
        className="tensor-rows"
        role="rowgroup"
        style={{ paddingTop: `${(shownRows[0] ?? 0) * ROW_HEIGHT}rem` }}
      >
        {shownRows.map((row) => (
          <div
            key={row}
            className={`tensor-row${edgeOf(rows, row, 'top')}`}
            role="row"
            aria-rowindex={row + (columns ? 2 : 1)}
          >
            {rows && (
              <span className="tensor-row-label" role="rowheader">
                <DofLabel axis={rows} index={row} named={row === firstInView(view.top, ROW_HEIGHT)} />
              </span>
            )}
            {shownColumns.map((column) => {
              const value = values[row * columnCount + column];
              const tint = `var(--tensor-${value < 0 ? 'negative' : 'positive'}) ${(STRONGEST * heat(value, largest)).toFixed()}%`;
              const isCursor = cursor?.row === row && cursor.column === column;
              return (
                <span
                  key={column}
                  className={`tensor-entry${edgeOf(columns, column, 'left')}${value === 0 ? ' muted' : ''}${isCursor ? ' cursor' : ''}`}
                  style={{ ...indent(column), background: `color-mix(in srgb, ${tint}, var(--surface))` }}
                  role="cell"
                  aria-colindex={column + (rows ? 2 : 1)}
                  onPointerEnter={(event) => event.pointerType === 'mouse' && onCursor({ row, column })}
                  onClick={() => onCursor({ row, column })}
                >
                  {formatEntry(value, fractions)}
                </span>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
}

/** A dof's number and its entity, after the name of its block if that starts here or is asked for. */
function DofLabel({
  axis,
  index,
  named,
}: {
  readonly axis: Axis;
  readonly index: number;
  readonly named: boolean;
}): ReactNode {
  const block = axis.blocks.findLast(({ start }) => start <= index);
  const { entity } = axis.dofs[index];
  return (
    <>
      {axis.blocks.length > 1 && (
        <i className="tensor-block-name">{(named || block?.start === index) && block?.label}</i>
      )}
      <span>
        {index}{' '}
        <small
          className={`of-dimension-${entity.dimension}`}
          title={`On ${ENTITIES[entity.dimension]} ${entity.index}`}
        >
          {'vefc'[entity.dimension]}
          {entity.index}
        </small>
      </span>
    </>
  );
}

const ENTITIES = ['vertex', 'edge', 'face', 'cell'];

function edgeOf(axis: Axis | undefined, index: number, side: 'left' | 'top'): string {
  return index > 0 && axis?.blocks.some(({ start }) => start === index) ? ` block-${side}` : '';
}

function inView(offset: number, extent: number, size: number, count: number): number[] {
  const end = Math.min(count, Math.ceil((offset + extent) / size) + SPARE);
  const start = Math.max(0, Math.min(Math.floor(offset / size), end - 1) - SPARE);
  return Array.from({ length: end - start }, (_, k) => start + k);
}

/** Scrolls as little as brings an entry into view, clear of the labels. */
function reveal(scroller: HTMLElement, left: number, top: number, width: number): void {
  const labelWidth = scroller.querySelector('.tensor-row-label')?.clientWidth ?? 0;
  const labelHeight = scroller.querySelector('.tensor-head')?.clientHeight ?? 0;
  const nearest = (now: number, start: number, size: number, room: number): number =>
    Math.min(start * rem(), Math.max(now, (start + size) * rem() - room));
  scroller.scrollTo(
    nearest(scroller.scrollLeft, left, width, scroller.clientWidth - labelWidth),
    nearest(scroller.scrollTop, top, ROW_HEIGHT, scroller.clientHeight - labelHeight),
  );
}

function rem(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize);
}
