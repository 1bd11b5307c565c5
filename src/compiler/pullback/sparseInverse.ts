/** Inverts a sparse matrix of expressions. It is block triangular, so only its small diagonal blocks need a formula. */
import { range } from '../../common/shape';
import { dofsTooCoupled } from '../../diagnostics/catalogue/compiler';
import { fail } from '../../diagnostics/diagnostic';
import { jacobianOf } from '../../elements/jacobian';
import { LIMITS } from '../limits';
import type { Graph, Node } from './normalForm';

/** By column. */
export type SparseRow = ReadonlyMap<number, Node>;

/** The rows that are not given are those of the identity, in both matrices. */
export function sparseInverse(graph: Graph, rows: ReadonlyMap<number, SparseRow>): Map<number, SparseRow> {
  const inverse = new Map<number, SparseRow>();
  for (const block of diagonalBlocks(rows)) {
    if (block.length > LIMITS.coupledDofs) fail(dofsTooCoupled(LIMITS.coupledDofs));
    // Row i of V X = I, with the rows of X that are already known moved to the right.
    const rightSides = block.map((i) => {
      const known = [...(rows.get(i) as SparseRow)].filter(([j]) => !block.includes(j));
      return combinedRows(graph, [
        [graph.one, unitRow(graph, i)],
        ...known.map(([j, entry]) => [graph.negate(entry), inverse.get(j) ?? unitRow(graph, j)] as const),
      ]);
    });
    const ofBlock = denseInverse(
      graph,
      block.map((i) => block.map((j) => rows.get(i)?.get(j) ?? graph.zero)),
    );
    block.forEach((i, k) =>
      inverse.set(
        i,
        combinedRows(
          graph,
          rightSides.map((side, l) => [ofBlock[k][l], side]),
        ),
      ),
    );
  }
  return inverse;
}

export function unitRow(graph: Graph, column: number): SparseRow {
  return new Map([[column, graph.one]]);
}

/** Σ weight·row */
export function combinedRows(graph: Graph, terms: readonly (readonly [Node, SparseRow])[]): SparseRow {
  const sum = new Map<number, Node>();
  for (const [weight, row] of terms)
    for (const [column, entry] of row)
      sum.set(column, graph.add(sum.get(column) ?? graph.zero, graph.multiply(weight, entry)));
  return new Map([...sum].filter(([, entry]) => entry !== graph.zero));
}

/** The sets of rows that depend on each other, each after those that it depends on. */
function diagonalBlocks(rows: ReadonlyMap<number, SparseRow>): number[][] {
  const reached = new Map(
    [...rows.keys()].map((start) => {
      const found = new Set([start]);
      for (const i of found) for (const j of rows.get(i)?.keys() ?? []) if (rows.has(j)) found.add(j);
      return [start, found];
    }),
  );
  return [...reached]
    .sort(([, a], [, b]) => a.size - b.size)
    .map(([start, found]) => ({ start, block: [...found].filter((j) => reached.get(j)?.has(start)) }))
    .filter(({ start, block }) => start === Math.min(...block))
    .map(({ block }) => block);
}

/** By cofactors if it is small, and otherwise by Givens rotations, which are stable without any choice of pivot. */
function denseInverse(graph: Graph, matrix: readonly (readonly Node[])[]): readonly (readonly Node[])[] {
  const size = matrix.length;
  if (size <= 3) return jacobianOf(graph, matrix).K;
  const rows = matrix.map((row, i) => [
    ...row,
    ...range(size).map((j) => (i === j ? graph.one : graph.zero)),
  ]);
  const mix = (a: Node, first: readonly Node[], b: Node, second: readonly Node[]): Node[] =>
    first.map((entry, j) => graph.add(graph.multiply(a, entry), graph.multiply(b, second[j])));
  for (const k of range(size)) {
    for (let i = k + 1; i < size; i++) {
      const [a, b] = [rows[k][k], rows[i][k]];
      if (b === graph.zero) continue;
      const length = graph.sqrt(graph.add(graph.multiply(a, a), graph.multiply(b, b)));
      const unlessZero = (value: Node, otherwise: Node): Node =>
        graph.call('select', graph.call('less', graph.zero, length), graph.divide(value, length), otherwise);
      const [cosine, sine] = [unlessZero(a, graph.one), unlessZero(b, graph.zero)];
      [rows[k], rows[i]] = [
        mix(cosine, rows[k], sine, rows[i]),
        mix(graph.negate(sine), rows[k], cosine, rows[i]).with(k, graph.zero),
      ];
    }
  }
  for (const k of range(size).reverse()) {
    for (let j = k + 1; j < size; j++)
      rows[k] = mix(graph.one, rows[k], graph.negate(rows[k][j]), rows[j]).with(k, rows[k][k]);
    const pivot = rows[k][k];
    rows[k] = rows[k].map((entry, j) =>
      j < size ? graph.number(Number(j === k)) : graph.divide(entry, pivot),
    );
  }
  return rows.map((row) => row.slice(size));
}
