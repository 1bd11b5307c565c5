import { formatEntry } from './formatEntry';
import type { Cursor, Sheet } from './sheet';

/** The part of a scrolling box that is in view, in rem. */
export interface Viewport {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The sizes of a table of numbers, in rem. */
export interface GridLayout {
  /** A small table is enlarged, to be read from the back of a room. */
  readonly zoom: number;
  readonly rowHeight: number;
  readonly columnWidth: number;
  readonly labelWidth: number;
  readonly labelHeight: number;
}

const [ROW_HEIGHT, DIGIT_WIDTH, LINE_HEIGHT] = [1.7, 0.56, 1.3];
const MOST_ZOOM = 1.75;
/** In a larger table, the columns are as wide as an entry can be. */
const [MOST_MEASURED, LONGEST_ENTRY] = [1600, 9];
/** Rows and columns drawn beyond those in view. */
const SPARE = 3;

export function longestEntry({ values }: Sheet, fractions: boolean): number {
  if (values.length > MOST_MEASURED) return LONGEST_ENTRY;
  return Math.max(5, ...Array.from(values, (value) => formatEntry(value, fractions).length));
}

export function layOutGrid(
  { rows, columns, rowCount, columnCount }: Sheet,
  longest: number,
  view: Viewport,
): GridLayout {
  const columnWidth = 0.8 + DIGIT_WIDTH * longest;
  const labelWidth = !rows ? 0 : rows.blocks.length > 1 ? 6.2 : 3.6;
  const labelHeight = LINE_HEIGHT * (columns ? Math.min(columns.blocks.length, 2) : 0);
  const room = Math.min(
    view.width / (labelWidth + columnCount * columnWidth),
    view.height / (labelHeight + rowCount * ROW_HEIGHT),
  );
  // In steps, so that the table keeps still while its entries change.
  const zoom = Math.max(1, Math.min(MOST_ZOOM, Math.floor(4 * room - 0.1) / 4));
  return {
    zoom,
    rowHeight: zoom * ROW_HEIGHT,
    columnWidth: zoom * columnWidth,
    labelWidth: zoom * labelWidth,
    labelHeight: zoom * labelHeight,
  };
}

/** The rows or the columns to draw. */
export function inView(offset: number, extent: number, size: number, count: number): number[] {
  const end = Math.min(count, Math.ceil((offset + extent) / size) + SPARE);
  const start = Math.max(0, Math.min(Math.floor(offset / size), end - 1) - SPARE);
  return Array.from({ length: end - start }, (_, k) => start + k);
}

/** The nearest offsets at which an entry is in view, clear of the labels. */
export function revealing({ row, column }: Cursor, layout: GridLayout, view: Viewport): [number, number] {
  const nearest = (now: number, index: number, size: number, room: number): number =>
    Math.min(index * size, Math.max(now, (index + 1) * size - room));
  return [
    nearest(view.left, column, layout.columnWidth, view.width - layout.labelWidth),
    nearest(view.top, row, layout.rowHeight, view.height - layout.labelHeight),
  ];
}
