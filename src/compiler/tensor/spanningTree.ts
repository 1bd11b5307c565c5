import { range } from '../../common/shape';
import { tidy } from '../analysis/tidy';

/** How to compute row·G: `scale` times an earlier row's result, if there is a parent, plus rest·G. */
export interface Recipe {
  readonly row: number;
  readonly parent?: { readonly row: number; readonly scale: number };
  readonly rest: ArrayLike<number>;
}

/** Comparisons of numbers that one search may make. It is a count, not a time, so results can be repeated. */
export const SEARCH_BUDGET = 60_000_000;

/** A larger multiple of a parent would also multiply its rounding error. */
const LARGEST_SCALE = 16;
const TOLERANCE = 2e-14;

export function searchWork(rows: number, columns: number): number {
  return (rows * rows * columns) / 2;
}

/**
 * Orders the rows of A⁰ along a minimum spanning tree (Prim's algorithm), in which the distance of two rows
 * is the number of multiply-add pairs that turn one's result into the other's. The root is the zero row.
 * After Kirby, Logg, Scott and Terrel (2006), but an edge may both scale and correct.
 */
export function spanningTree(rows: readonly Float64Array[]): Recipe[] {
  const width = rows[0].length;
  const sizes = range(width).map((k) =>
    rows.reduce((largest, row) => Math.max(largest, Math.abs(row[k])), 0),
  );
  const tolerances = sizes.map((size) => size * TOLERANCE);
  // Each scale that is tried costs a pass over the row.
  const scalesToTry = Math.floor(SEARCH_BUDGET / searchWork(rows.length, width));
  const best = rows.map((row) => ({ cost: row.filter(Boolean).length, parent: -1, scale: 0 }));

  function tryScale(child: number, parent: number, scale: number, price: number): void {
    const [row, from, enough] = [rows[child], rows[parent], best[child].cost];
    let cost = price;
    for (let k = 0; k < width && cost < enough; k++)
      if (Math.abs(row[k] - scale * from[k]) > tolerances[k]) cost++;
    if (cost < enough) best[child] = { cost, parent, scale };
  }

  function tryParent(child: number, parent: number): void {
    tryScale(child, parent, 1, 0);
    tryScale(child, parent, -1, 0);
    for (let k = 0, tried = 0; k < width && tried < scalesToTry && best[child].cost > 1; k++) {
      const scale = rows[child][k] / rows[parent][k];
      if (scale === 0 || !(Math.abs(scale) <= LARGEST_SCALE)) continue;
      tryScale(child, parent, scale, 1);
      tried++;
    }
  }

  function recipeOf(row: number): Recipe {
    const { parent, scale } = best[row];
    if (parent < 0) return { row, rest: rows[row] };
    const rest = rows[row].map((value, k) => {
      const difference = value - scale * rows[parent][k];
      return Math.abs(difference) > tolerances[k] ? tidy(Float64Array.of(difference), sizes[k])[0] : 0;
    });
    return { row, parent: { row: parent, scale }, rest };
  }

  const recipes: Recipe[] = [];
  const waiting = new Set(rows.keys());
  while (waiting.size) {
    const row = [...waiting].reduce((a, b) => (best[b].cost < best[a].cost ? b : a));
    recipes.push(recipeOf(row));
    waiting.delete(row);
    for (const child of waiting) tryParent(child, row);
  }
  return recipes;
}
