import type { Job } from '../../runtime/batch';
import type { FunctionSpace } from '../spaces/functionSpace';
import type { Domain } from './domains';
import type { Pattern } from './pattern';

/** Adds the element tensors of a domain to the entries of a global tensor. */
export type Scatter = (domain: Domain, sums: Float64Array) => Job['consume'];

export const scatterToScalar: Scatter = (_, sums) => (tensors, _start, count) => {
  for (let item = 0; item < count; item++) sums[0] += tensors[item];
};

export function scatterToVector(test: FunctionSpace): Scatter {
  return (domain, sums) => (tensors, start, count) => {
    const rows = new Int32Array(domain.cellsPerItem * test.element.dimension);
    for (let item = start, next = 0; item < start + count; item++) {
      writeDofs(test, domain, item, rows);
      for (let i = 0; i < rows.length; i++) sums[rows[i]] += tensors[next++];
    }
  };
}

export function scatterToMatrix(test: FunctionSpace, trial: FunctionSpace, pattern: Pattern): Scatter {
  return (domain, sums) => (tensors, start, count) => {
    const rows = new Int32Array(domain.cellsPerItem * test.element.dimension);
    const columns = new Int32Array(domain.cellsPerItem * trial.element.dimension);
    for (let item = start, next = 0; item < start + count; item++) {
      writeDofs(test, domain, item, rows);
      writeDofs(trial, domain, item, columns);
      for (let i = 0; i < rows.length; i++) {
        for (let j = 0; j < columns.length; j++) {
          const value = tensors[next++];
          if (value !== 0) sums[placeOf(pattern, rows[i], columns[j])] += value;
        }
      }
    }
  };
}

function writeDofs(
  { element, cellDofs }: FunctionSpace,
  domain: Domain,
  item: number,
  dofs: Int32Array,
): void {
  const count = element.dimension;
  for (let side = 0; side < domain.cellsPerItem; side++) {
    const first = domain.cells[item * domain.cellsPerItem + side] * count;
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
