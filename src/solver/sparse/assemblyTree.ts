import { minimumDegreeOrder } from './minimumDegree';
import { type Lists, placesByKey } from './sparseMatrix';

const NONE = -1;
/** Two fronts merge while the zeros that this stores stay below so many, plus such a share of their entries. */
const FREE_ZEROS = 24;
const SHARE_OF_ZEROS = 0.08;

/** The plan of a factorisation: groups of unknowns, each eliminated in one dense front, children first. */
export interface AssemblyTree {
  /** The unknowns, in the order of elimination. */
  readonly order: Int32Array;
  /** Front f eliminates the positions from `starts[f]` up to `starts[f + 1]` of that order. */
  readonly starts: Int32Array;
  readonly childCounts: Int32Array;
  /** Those of the factors L and U, and the multiplications to find them, if no pivot is delayed. */
  readonly entries: number;
  readonly work: number;
}

/** Plans the factorisation, unless its factors would have more than `entryLimit` entries. */
export function assemblyTreeOf(graph: Lists, entryLimit: number): AssemblyTree | undefined {
  const order = minimumDegreeOrder(graph);
  const tree = eliminationTree(graph, order, entryLimit);
  if (!tree) return undefined;
  const { parents, borders } = tree;
  const { tops, pivots } = amalgamate(parents, borders);
  const fronts = tops.filter((top, j) => top === j);

  // Each front comes right after its descendants. Parents are placed first, and hand out their range.
  const sizes = new Int32Array(order.length);
  const children = new Int32Array(order.length);
  for (const top of fronts) {
    sizes[top]++;
    if (parents[top] === NONE) continue;
    sizes[tops[parents[top]]] += sizes[top];
    children[tops[parents[top]]]++;
  }
  const numbers = new Int32Array(order.length);
  const free = new Int32Array(order.length);
  const childCounts = new Int32Array(fronts.length);
  let [freeForRoots, entries, work] = [fronts.length - 1, 0, 0];
  for (const top of fronts.toReversed()) {
    if (parents[top] === NONE) {
      numbers[top] = freeForRoots;
      freeForRoots -= sizes[top];
    } else {
      numbers[top] = free[tops[parents[top]]];
      free[tops[parents[top]]] -= sizes[top];
    }
    free[top] = numbers[top] - 1;
    childCounts[numbers[top]] = children[top];
    entries += pivots[top] * (pivots[top] + 2 * borders[top]);
    work += workOfFront(pivots[top], borders[top]);
  }
  const frontNumbers = tops.map((top) => numbers[top]);
  const { starts, items } = placesByKey(frontNumbers, fronts.length);
  return { order: items.map((j) => order[j]), starts, childCounts, entries, work };
}

export function workOfFront(pivots: number, border: number): number {
  return ((pivots + border) ** 3 - border ** 3) / 3;
}

/** For each column of L, the first row below the diagonal that has an entry, and the number of such rows. */
function eliminationTree(
  { starts, items }: Lists,
  order: Int32Array,
  entryLimit: number,
): { parents: Int32Array; borders: Int32Array } | undefined {
  const positions = new Int32Array(order.length);
  order.forEach((unknown, position) => (positions[unknown] = position));
  const parents = new Int32Array(order.length).fill(NONE);
  const borders = new Int32Array(order.length);
  const reachedBy = new Int32Array(order.length);
  let entries = 0;
  for (let i = 0; i < order.length; i++) {
    reachedBy[i] = i;
    // Row i of L is made of the paths up the tree from its entries in A.
    for (let k = starts[order[i]]; k < starts[order[i] + 1]; k++) {
      for (let j = positions[items[k]]; j < i && reachedBy[j] !== i; j = parents[j]) {
        reachedBy[j] = i;
        borders[j]++;
        entries += 2;
        if (parents[j] === NONE) parents[j] = i;
      }
    }
    if (entries > entryLimit) return undefined;
  }
  return { parents, borders };
}

/** Merges columns into their parents' fronts. A front is known by its top column, which has its border. */
function amalgamate(parents: Int32Array, borders: Int32Array): { tops: Int32Array; pivots: Int32Array } {
  const tops = parents.map((_, j) => j);
  const pivots = new Int32Array(parents.length).fill(1);
  const zeros = new Float64Array(parents.length);
  for (let child = 0; child < parents.length; child++) {
    const parent = parents[child];
    if (parent === NONE) continue;
    const merged = pivots[child] + pivots[parent];
    const added = pivots[child] * (pivots[parent] + borders[parent] - borders[child]);
    const total = zeros[child] + zeros[parent] + added;
    if (total > FREE_ZEROS + SHARE_OF_ZEROS * merged * (merged / 2 + borders[parent])) continue;
    tops[child] = parent;
    pivots[parent] = merged;
    zeros[parent] = total;
  }
  for (let j = parents.length - 1; j >= 0; j--) tops[j] = tops[tops[j]];
  return { tops, pivots };
}
