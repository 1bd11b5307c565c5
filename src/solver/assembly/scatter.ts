import type { Job } from '../../runtime/batch';
import type { FunctionSpace } from '../spaces/functionSpace';
import type { Items } from './items';
import type { Pattern } from './pattern';

/** Adds the element tensors of some items to the entries of a global tensor. */
export type Scatter = (items: Items, sums: Float64Array) => Job['consume'];

export const scatterToScalar: Scatter = (_, sums) => (tensors, _start, count) => {
  for (let item = 0; item < count; item++) sums[0] += tensors[item];
};

export function scatterToVector(test: FunctionSpace): Scatter {
  return (items, sums) => (tensors, start, count) => {
    const rows = new Int32Array(items.cellsPerItem * test.element.dimension);
    for (let item = start, next = 0; item < start + count; item++) {
      writeDofs(test, items, item, rows);
      for (let i = 0; i < rows.length; i++) sums[rows[i]] += tensors[next++];
    }
  };
}

export function scatterToMatrix(test: FunctionSpace, trial: FunctionSpace, pattern: Pattern): Scatter {
  return (items, sums) => (tensors, start, count) => {
    const rows = new Int32Array(items.cellsPerItem * test.element.dimension);
    const columns = new Int32Array(items.cellsPerItem * trial.element.dimension);
    for (let item = start, next = 0; item < start + count; item++) {
      writeDofs(test, items, item, rows);
      writeDofs(trial, items, item, columns);
      for (let i = 0; i < rows.length; i++) {
        for (let j = 0; j < columns.length; j++) {
          const value = tensors[next++];
          if (value !== 0) sums[placeOf(pattern, rows[i], columns[j])] += value;
        }
      }
    }
  };
}

function writeDofs({ element, cellDofs }: FunctionSpace, items: Items, item: number, dofs: Int32Array): void {
  const count = element.dimension;
  for (let side = 0; side < items.cellsPerItem; side++) {
    const first = items.cells[item * items.cellsPerItem + side] * count;
    for (let k = 0; k < count; k++) dofs[side * count + k] = cellDofs[first + k];
  }
}

/** Bisection without a branch on the comparison, which no processor could predict. */
function placeOf({ starts, columns }: Pattern, row: number, column: number): number {
  let place = starts[row];
  for (let count = starts[row + 1] - place; count > 1;) {
    const half = count >> 1;
    place += half & ((columns[place + half] - column - 1) >> 31);
    count -= half;
  }
  return place;
}
