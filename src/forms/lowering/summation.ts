import { sizeOf } from '../../common/shape';
import { type Expr, inputsOf } from '../expr';
import { findIndex, type FreeIndex, type Index } from '../indices';
import type { Algebra, Formula } from './algebra';
import type { Components } from './tensorRules';

/** Computes a node for one value of every index, from its operands at the same values. */
export type IndexedRule = (operands: readonly Components[], valueOf: (index: Index) => number) => Components;

/**
 * Runs a rule over the indices that meet at a node. The value of a node is one tensor after another, one for
 * each value of its free indices. Those that are no longer free are summed, or laid out by `as_tensor`.
 */
export function overIndices(
  algebra: Algebra,
  expr: Expr,
  operands: readonly Components[],
  rule: IndexedRule,
): Components {
  const bound = boundIndices(expr, algebra.dimension);
  if (bound.length === 0 && expr.freeIndices.length === 0) return rule(operands, () => 0);
  const { budget } = algebra;
  const values = new Map<symbol, number>();
  const valueOf = (index: Index): number => values.get(index.id) ?? 0;
  const slice = ({ shape, freeIndices }: Expr, k: number): Components => {
    if (freeIndices.length === 0) return operands[k];
    const size = sizeOf(shape);
    const start = size * freeIndices.reduce((offset, { index, range }) => offset * range + valueOf(index), 0);
    budget.spend(size);
    return operands[k].slice(start, start + size);
  };
  const each = (indices: readonly FreeIndex[], compute: () => Components): Components[] => {
    if (indices.length === 0) return [compute()];
    const [{ index, range }, ...rest] = indices;
    budget.spend(range);
    return Array.from({ length: range }).flatMap((_, value) => {
      values.set(index.id, value);
      return each(rest, compute);
    });
  };
  return each(expr.freeIndices, () => {
    const tensors = each(bound, () => rule(inputsOf(expr).map(slice), valueOf));
    if (expr.operation.kind === 'as_tensor') return tensors.flat();
    return tensors.reduce((sum, tensor): Formula[] => sum.map((entry, k) => algebra.add(entry, tensor[k])));
  }).flat();
}

function boundIndices(expr: Expr, dimension: number): FreeIndex[] {
  const { operation, operands } = expr;
  const met = inputsOf(expr).flatMap((operand) => operand.freeIndices);
  if (operation.kind === 'as_tensor')
    return operation.indices.flatMap((index) => findIndex(met, index) ?? []);
  if (operation.kind === 'partial' && typeof operation.axis === 'object') {
    met.push({ index: operation.axis, range: dimension });
  } else if (operation.kind === 'indexed') {
    operation.subscripts.forEach((index, axis) => {
      if (typeof index === 'object') met.push({ index, range: operands[0].shape[axis] });
    });
  }
  const isFirst = ({ index }: FreeIndex, k: number): boolean => !findIndex(met.slice(0, k), index);
  return met.filter((free, k) => isFirst(free, k) && !findIndex(expr.freeIndices, free.index));
}
