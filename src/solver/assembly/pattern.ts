import { entitiesPerCell, NO_CELL } from '../mesh/mesh';
import type { FunctionSpace } from '../spaces/functionSpace';
import { placesByKey, type SparseMatrix } from '../sparse/sparseMatrix';

export type Pattern = Omit<SparseMatrix, 'values'>;

/** Forms on the same spaces share their pattern. */
const PATTERNS = new WeakMap<FunctionSpace, WeakMap<FunctionSpace, Pattern[]>>();

/** The entries for dofs that share a cell or, with `acrossFacets`, that lie on the two cells of a facet. */
export function patternOf(test: FunctionSpace, trial: FunctionSpace, acrossFacets: boolean): Pattern {
  const byTrial = PATTERNS.get(test) ?? new WeakMap<FunctionSpace, Pattern[]>();
  const known = byTrial.get(trial) ?? [];
  PATTERNS.set(test, byTrial.set(trial, known));
  return (known[Number(acrossFacets)] ??= newPattern(test, trial, acrossFacets));
}

function newPattern(test: FunctionSpace, trial: FunctionSpace, acrossFacets: boolean): Pattern {
  const { cellEntities, facetCells, dimension } = test.mesh;
  const [rowsPerCell, columnsPerCell] = [test.element.dimension, trial.element.dimension];
  const facetsPerCell = entitiesPerCell(test.mesh, dimension - 1);
  const uses = placesByKey(trial.cellDofs, trial.size);
  const starts = new Int32Array(test.size + 1);
  const lastColumn = new Int32Array(test.size);
  // The first pass counts, and the second fills. Going by rising column leaves each row sorted.
  const pass = (next: Int32Array, columns?: Int32Array): void => {
    const couple = (cell: number, column: number): void => {
      for (let k = cell * rowsPerCell; k < (cell + 1) * rowsPerCell; k++) {
        const row = test.cellDofs[k];
        if (lastColumn[row] === column) continue;
        lastColumn[row] = column;
        if (columns) columns[next[row]] = column;
        next[row]++;
      }
    };
    lastColumn.fill(-1);
    for (let column = 0; column < trial.size; column++) {
      for (let k = uses.starts[column]; k < uses.starts[column + 1]; k++) {
        const cell = Math.floor(uses.items[k] / columnsPerCell);
        couple(cell, column);
        for (let local = 0; acrossFacets && local < facetsPerCell; local++) {
          const facet = cellEntities[dimension - 1][cell * facetsPerCell + local];
          const neighbour = facetCells[2 * facet] + facetCells[2 * facet + 1] - cell;
          if (neighbour !== NO_CELL) couple(neighbour, column);
        }
      }
    }
  };
  pass(starts.subarray(1));
  for (let row = 0; row < test.size; row++) starts[row + 1] += starts[row];
  const columns = new Int32Array(starts[test.size]);
  pass(starts.slice(), columns);
  return { rowCount: test.size, columnCount: trial.size, starts, columns };
}
