import type { SparseMatrix } from '../sparseMatrix';

/** Entries at the same place are summed. */
export function fromEntries(
  size: number,
  entries: [row: number, column: number, value: number][],
): SparseMatrix {
  const rows = Array.from({ length: size }, () => new Map<number, number>());
  for (const [i, j, value] of entries) rows[i].set(j, (rows[i].get(j) ?? 0) + value);
  const sorted = rows.map((row) => [...row].sort(([a], [b]) => a - b));
  const starts = new Int32Array(size + 1);
  sorted.forEach((row, i) => (starts[i + 1] = starts[i] + row.length));
  const flat = sorted.flat();
  const columns = Int32Array.from(flat, ([j]) => j);
  return {
    rowCount: size,
    columnCount: size,
    starts,
    columns,
    values: Float64Array.from(flat, ([, x]) => x),
  };
}

/** The edges of a grid of n × n points. */
export function gridEdges(n: number): [number, number][] {
  const edges: [number, number][] = [];
  for (let i = 0; i < n * n; i++) {
    if (i % n > 0) edges.push([i - 1, i]);
    if (i >= n) edges.push([i - n, i]);
  }
  return edges;
}

/** The Laplacian of that grid with uneven weights, plus `shift` times the identity. */
export function gridLaplacian(n: number, shift: number): SparseMatrix {
  const entries: [number, number, number][] = Array.from({ length: n * n }, (_, i) => [i, i, shift]);
  for (const [i, j] of gridEdges(n)) {
    const weight = 1 + Math.sin(i + 2 * j) / 3;
    entries.push([i, i, weight], [j, j, weight], [i, j, -weight], [j, i, -weight]);
  }
  return fromEntries(n * n, entries);
}
