import { groupBy } from '../../common/groupBy';
import { sizeOf } from '../../common/shape';
import { entry, flattenIndex, forEachIn, store, times, total, variable } from '../kernel/build';
import { type Entry, OUTPUT, type Statement } from '../kernel/kernel';
import type { ChangeEntry } from '../pullback/dofChange';
import type { Workspace } from './workspace';

/** Multiplies each axis of `A` by the transpose of its matrix N, in place. */
export function changeDofs(
  { scalars, declarations }: Workspace,
  shape: readonly number[],
  byAxis: readonly (readonly ChangeEntry[])[],
): Statement[] {
  return byAxis.flatMap((entries, axis) => {
    if (entries.length === 0) return [];
    const [before, after] = [sizeOf(shape.slice(0, axis)), sizeOf(shape.slice(axis + 1))];
    const names = new Map(
      [...new Set(entries.map(({ row }) => row))].map((row) => [row, declarations.numbered('local')]),
    );
    return forEachIn(['i', 'j'], [before, after], ([i, j]) => {
      const at = (dof: number): Entry =>
        entry(OUTPUT, flattenIndex([before, shape[axis], after], [i, dof, j]));
      return [
        ...[...names].map(([row, name]): Statement => ({ kind: 'define', name, value: at(row) })),
        ...[...groupBy(entries, ({ column }) => column)].map(([column, own]) =>
          store(
            at(column),
            '=',
            total(
              own.map(({ row, weight }) =>
                times(scalars.constant(weight, 'N'), variable(names.get(row) as string)),
              ),
            ),
          ),
        ),
      ];
    });
  });
}
