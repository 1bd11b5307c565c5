import { flatten } from '../../common/shape';
import type { Axis, Dof, Tensor } from '../../worker/tensor/protocol';

/** The part of a tensor that is on show: its last two indices, or a column, or one number. */
export interface Sheet {
  readonly rows?: Axis;
  readonly columns?: Axis;
  readonly rowCount: number;
  readonly columnCount: number;
  /** The indices before the last two, which are fixed. */
  readonly fixed: readonly number[];
  readonly values: Float64Array;
}

export interface Cursor {
  readonly row: number;
  readonly column: number;
}

export function sheetOf({ axes, values }: Tensor, wanted: readonly number[]): Sheet {
  const leading = axes.slice(0, -2);
  const [rows, columns] = [axes.at(leading.length), axes.at(leading.length + 1)];
  const [rowCount, columnCount] = [rows, columns].map((axis) => axis?.dofs.length ?? 1);
  const fixed = leading.map(({ dofs }, k) => Math.min(wanted[k] ?? 0, dofs.length - 1));
  const start =
    rowCount *
    columnCount *
    flatten(
      fixed,
      leading.map(({ dofs }) => dofs.length),
    );
  return {
    rows,
    columns,
    rowCount,
    columnCount,
    fixed,
    values: values.subarray(start, start + rowCount * columnCount),
  };
}

export function dofsAt({ rows, columns }: Sheet, { row, column }: Cursor): Dof[] {
  return [rows?.dofs.at(row), columns?.dofs.at(column)].filter((dof) => dof !== undefined);
}

/** The cursor after a key, if the key moves it. */
export function steered(sheet: Sheet, cursor: Cursor | undefined, key: string): Cursor | undefined {
  const { row, column } = cursor ?? { row: 0, column: 0 };
  const step = cursor ? 1 : 0;
  const target = {
    ArrowUp: [row - step, column],
    ArrowDown: [row + step, column],
    ArrowLeft: [row, column - step],
    ArrowRight: [row, column + step],
    PageUp: [row - 10, column],
    PageDown: [row + 10, column],
    Home: [row, 0],
    End: [row, Infinity],
  }[key];
  return target && cursorAt(sheet, target[0], target[1]);
}

export function cursorAt({ rowCount, columnCount }: Sheet, row: number, column: number): Cursor {
  const within = (index: number, count: number): number =>
    Math.max(0, Math.min(Math.floor(index), count - 1));
  return { row: within(row, rowCount), column: within(column, columnCount) };
}

/** How strongly an entry is coloured, from 0 to 1. The root keeps small entries apart from zeros. */
export function heat(value: number, largest: number): number {
  return value === 0 ? 0 : 0.08 + 0.92 * Math.sqrt(Math.abs(value) / largest);
}
