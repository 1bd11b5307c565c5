import type { BlockStack } from './blockStack';
import { type DenseKernels, TILE } from './denseKernels';

/** A pivot is at least this share of the largest entry of its column. */
const THRESHOLD = 0.02;
/** So many pivots are found before the rest of the front is updated, in one matrix product. */
const PANEL = 32;

/** The rows and columns of one front that belong to L and U. Its blocks are column-major. */
export interface FactoredFront {
  /** Those of the matrix that the front holds, pivots first. */
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly pivotCount: number;
  /** The pivot columns: U down to the diagonal, and L below it. */
  readonly left: Float64Array;
  /** The pivot rows of the other columns, which belong to U. */
  readonly right: Float64Array;
}

/** What is left of a front for its parent. It begins with the rows and columns that gave no stable pivot. */
export interface Contribution {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly delayed: number;
  readonly values: Float64Array;
}

/** A dense square part of the matrix. No later front adds to its first `summed` rows and columns. */
export class Front {
  /** Column-major, with spare rows and columns for the kernels to run over. */
  readonly entries: Float64Array;
  readonly stride: number;
  private readonly size: number;
  /** Where the candidate for the next pivot column is brought up to date. */
  private readonly trial: number;
  private pivotCount = 0;

  constructor(
    private readonly kernels: DenseKernels,
    private readonly rows: Int32Array,
    private readonly columns: Int32Array,
    private readonly summed: number,
  ) {
    this.size = rows.length;
    // An odd number of tiles keeps the columns from competing for the same lines of the cache.
    this.stride = TILE * (Math.ceil(this.size / TILE + 1) | 1);
    this.trial = this.stride * (this.size + TILE);
    this.entries = kernels.zeroed(this.trial + this.stride);
  }

  /**
   * Eliminates every summed column that has a stable pivot in a summed row. It stops and returns false at one
   * that has vanished, to within `negligible`: that column, the first after the pivots, depends on them.
   */
  eliminate(negligible: number): boolean {
    let panelStart = 0;
    let candidate = 0;
    for (let refusals = 0; refusals < this.summed - this.pivotCount; candidate++) {
      if (candidate >= this.summed || candidate < this.pivotCount) candidate = this.pivotCount;
      const largest = this.tryColumn(candidate, panelStart);
      if (!(largest > negligible)) {
        this.adoptTrial(candidate);
        return false;
      }
      const row = this.stableRow(candidate, THRESHOLD * largest);
      if (row === undefined) {
        refusals++;
        continue;
      }
      refusals = 0;
      this.adoptTrial(candidate);
      this.pivotOn(row);
      if (this.pivotCount - panelStart < PANEL) continue;
      this.applyPanel(panelStart);
      panelStart = this.pivotCount;
    }
    this.applyPanel(panelStart);
    return true;
  }

  factored(store: BlockStack): FactoredFront {
    const { rows, columns, pivotCount, size } = this;
    const left = this.block(store, 0, size, 0, pivotCount);
    return { rows, columns, pivotCount, left, right: this.block(store, 0, pivotCount, pivotCount, size) };
  }

  contribution(store: BlockStack): Contribution {
    const { pivotCount, size } = this;
    return {
      rows: this.rows.subarray(pivotCount),
      columns: this.columns.subarray(pivotCount),
      delayed: this.summed - pivotCount,
      values: this.block(store, pivotCount, size, pivotCount, size),
    };
  }

  /** Applies the pivots of the open panel to a copy of a column, and gives its largest entry below them. */
  private tryColumn(column: number, panelStart: number): number {
    const { entries, stride, size, trial, pivotCount } = this;
    for (let i = 0, from = column * stride; i < size; i++) entries[trial + i] = entries[from + i];
    if (pivotCount > panelStart) {
      this.solveInPanel(trial, panelStart, pivotCount);
      const [lower, depth] = [panelStart * stride + pivotCount, pivotCount - panelStart];
      this.kernels.updateColumn(
        trial + pivotCount,
        lower,
        trial + panelStart,
        size - pivotCount,
        1,
        depth,
        stride,
      );
    }
    let largest = 0;
    for (let i = pivotCount; i < size; i++) {
      const modulus = Math.abs(entries[trial + i]);
      if (modulus > largest) largest = modulus;
    }
    return largest;
  }

  /** The diagonal if it will do, since the ordering was made for it; or else the best summed row. */
  private stableRow(diagonal: number, least: number): number | undefined {
    const { entries, trial } = this;
    let best = diagonal;
    if (Math.abs(entries[trial + best]) >= least) return best;
    for (let i = this.pivotCount; i < this.summed; i++) {
      if (Math.abs(entries[trial + i]) > Math.abs(entries[trial + best])) best = i;
    }
    return Math.abs(entries[trial + best]) >= least ? best : undefined;
  }

  /** Makes the trial column, a copy of `column`, the next after the pivots. */
  private adoptTrial(column: number): void {
    const { entries, stride, size, trial, columns, pivotCount: k } = this;
    if (column !== k) {
      entries.copyWithin(column * stride, k * stride, k * stride + size);
      [columns[k], columns[column]] = [columns[column], columns[k]];
    }
    for (let i = 0, to = k * stride; i < size; i++) entries[to + i] = entries[trial + i];
  }

  private pivotOn(row: number): void {
    const { entries, stride, size, rows } = this;
    const k = this.pivotCount++;
    if (row !== k) {
      [rows[k], rows[row]] = [rows[row], rows[k]];
      for (let at = 0; at < size * stride; at += stride) {
        const entry = entries[at + k];
        entries[at + k] = entries[at + row];
        entries[at + row] = entry;
      }
    }
    const inverse = 1 / entries[k * stride + k];
    for (let i = k * stride + k + 1; i < k * stride + size; i++) entries[i] *= inverse;
  }

  /** U₁₂ = L₁₁⁻¹ A₁₂, a tile of rows at a time, and then A₂₂ −= L₂₁ U₁₂. */
  private applyPanel(start: number): void {
    const { stride, size, pivotCount: end } = this;
    if (end === start || end === size) return;
    const right = end * stride;
    const update = (row: number, rowCount: number): void =>
      this.kernels.updateBlock(
        right + row,
        start * stride + row,
        right + start,
        rowCount,
        size - end,
        row - start,
        stride,
      );
    for (let row = start; row < end; row += TILE) {
      // The last tile may reach below the panel, so it takes the earlier rows with its own, in scalars.
      const whole = row + TILE <= end;
      if (whole && row > start) update(row, TILE);
      for (let j = end; j < size; j++) {
        if (whole) this.solveInPanel(j * stride, row, row + TILE);
        else this.solveInPanel(j * stride, start, end, row);
      }
    }
    update(end, size - end);
  }

  /** Forward substitution in one column with the pivots from `start` up to `end`, for the rows from `firstRow`. */
  private solveInPanel(column: number, start: number, end: number, firstRow = start + 1): void {
    const { entries, stride } = this;
    for (let i = firstRow; i < end; i++) {
      let sum = entries[column + i];
      for (let k = start; k < i; k++) sum -= entries[k * stride + i] * entries[column + k];
      entries[column + i] = sum;
    }
  }

  private block(
    store: BlockStack,
    firstRow: number,
    endRow: number,
    firstColumn: number,
    endColumn: number,
  ): Float64Array {
    const { entries, stride } = this;
    const block = store.take((endRow - firstRow) * (endColumn - firstColumn));
    for (let j = firstColumn, to = 0; j < endColumn; j++) {
      for (let from = j * stride + firstRow, end = j * stride + endRow; from < end;)
        block[to++] = entries[from++];
    }
    return block;
  }
}
