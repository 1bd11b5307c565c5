import { type AssemblyTree, workOfFront } from './assemblyTree';
import { BlockStack } from './blockStack';
import { DenseKernels } from './denseKernels';
import { type Contribution, type FactoredFront, Front } from './front';
import type { SparseMatrix } from './sparseMatrix';

export type Elimination =
  | { readonly kind: 'complete'; readonly fronts: readonly FactoredFront[]; readonly entries: number }
  /** The fronts end where `column` turned out to be a combination of the pivot columns. */
  | { readonly kind: 'dependent'; readonly fronts: readonly FactoredFront[]; readonly column: number }
  | { readonly kind: 'too large' };

export interface EliminationOptions {
  /** A column whose entries have all become this small counts as zero. */
  readonly negligible: number;
  /** The most entries that the factors may have. Delayed pivots can take them past the plan. */
  readonly entryLimit: number;
  readonly onProgress?: (fraction: number) => void;
}

/** Finds L and U front by front. The matrix, and its transpose, are already in the order of the tree. */
export function eliminate(
  matrix: SparseMatrix,
  transposed: SparseMatrix,
  tree: AssemblyTree,
  { negligible, entryLimit, onProgress }: EliminationOptions,
): Elimination {
  const assembler = new FrontAssembler(matrix, transposed);
  const fronts: FactoredFront[] = [];
  const waiting: Contribution[] = [];
  const [factorStore, contributionStore] = [new BlockStack(), new BlockStack()];
  let [entries, work] = [0, 0];
  for (let f = 0; f < tree.childCounts.length; f++) {
    const children = waiting.splice(waiting.length - tree.childCounts[f]);
    const front = assembler.assemble(tree.starts[f], tree.starts[f + 1], children, entryLimit - entries);
    if (!front) return { kind: 'too large' };
    if (children.length > 0) contributionStore.releaseFrom(children[0].values);
    const regular = front.eliminate(negligible);
    const factored = front.factored(factorStore);
    const { columns, pivotCount, left, right } = factored;
    fronts.push(factored);
    if (!regular) return { kind: 'dependent', fronts, column: columns[pivotCount] };
    // Only a root has nothing left, since there every row is summed.
    if (pivotCount < columns.length) waiting.push(front.contribution(contributionStore));
    entries += left.length + right.length;
    work += workOfFront(pivotCount, columns.length - pivotCount);
    onProgress?.(Math.min(1, work / tree.work));
  }
  return { kind: 'complete', fronts, entries };
}

/** Sums each front from entries of the matrix and from the contributions of its children. */
class FrontAssembler {
  private readonly kernels = DenseKernels.shared();
  /** Where the rows and columns of the matrix are in the current front. */
  private readonly rowPlaces: Int32Array;
  private readonly columnPlaces: Int32Array;
  private readonly lastSeenIn: Int32Array;
  private readonly scratch: Int32Array;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly transposed: SparseMatrix,
  ) {
    this.rowPlaces = new Int32Array(matrix.rowCount);
    this.columnPlaces = new Int32Array(matrix.rowCount);
    this.lastSeenIn = new Int32Array(matrix.rowCount);
    this.scratch = new Int32Array(matrix.rowCount);
  }

  /** The front of the unknowns from `first` up to `end`, unless it has more entries than there is room for. */
  assemble(first: number, end: number, children: readonly Contribution[], room: number): Front | undefined {
    const border = this.borderOf(first, end, children);
    const summed = children.reduce((count, { delayed }) => count + delayed, end - first);
    if ((summed + border.length) ** 2 > room) return undefined;
    const rows = new Int32Array(summed + border.length);
    for (let i = first; i < end; i++) rows[i - first] = i;
    rows.set(border, summed);
    const columns = rows.slice();
    let next = end - first;
    for (const child of children) {
      for (let k = 0; k < child.delayed; k++, next++) {
        rows[next] = child.rows[k];
        columns[next] = child.columns[k];
      }
    }
    for (let k = 0; k < rows.length; k++) this.rowPlaces[rows[k]] = this.columnPlaces[columns[k]] = k;
    const front = new Front(this.kernels, rows, columns, summed);
    this.addEntries(front, first, end);
    for (const child of children) this.addContribution(front, child);
    return front;
  }

  /** The later unknowns that the front touches, in order. */
  private borderOf(first: number, end: number, children: readonly Contribution[]): Int32Array {
    const { lastSeenIn, scratch } = this;
    let count = 0;
    const add = (unknowns: Int32Array, from: number, to: number): void => {
      for (let k = from; k < to; k++) {
        const unknown = unknowns[k];
        if (unknown < end || lastSeenIn[unknown] === end) continue;
        lastSeenIn[unknown] = end;
        scratch[count++] = unknown;
      }
    };
    for (const { rows } of children) add(rows, 0, rows.length);
    for (const { starts, columns } of [this.matrix, this.transposed])
      add(columns, starts[first], starts[end]);
    return scratch.subarray(0, count).sort();
  }

  private addEntries({ entries, stride }: Front, first: number, end: number): void {
    const { matrix, transposed, rowPlaces, columnPlaces } = this;
    for (let i = first; i < end; i++) {
      for (let k = matrix.starts[i]; k < matrix.starts[i + 1]; k++) {
        const column = matrix.columns[k];
        if (column >= first) entries[columnPlaces[column] * stride + i - first] = matrix.values[k];
      }
      for (let k = transposed.starts[i]; k < transposed.starts[i + 1]; k++) {
        const row = transposed.columns[k];
        if (row >= end) entries[(i - first) * stride + rowPlaces[row]] = transposed.values[k];
      }
    }
  }

  private addContribution({ entries, stride }: Front, { rows, columns, values }: Contribution): void {
    const places = this.scratch;
    const size = rows.length;
    for (let i = 0; i < size; i++) places[i] = this.rowPlaces[rows[i]];
    for (let j = 0, from = 0; j < size; j++) {
      const column = this.columnPlaces[columns[j]] * stride;
      for (let i = 0; i < size; i++) entries[column + places[i]] += values[from++];
    }
  }
}
