import { type Index, type Kernel, OUTPUT, type Statement, type Value } from './kernel';

/** Drops the scalars, arrays and tables on which `A` does not depend. */
export function removeUnused(kernel: Kernel): Kernel {
  const used = new Set([OUTPUT]);

  function useIndex({ terms }: Index): void {
    for (const { of } of terms) if (typeof of !== 'string') use(of);
  }

  function use(value: Value): void {
    if (value.kind === 'variable') used.add(value.name);
    else if (value.kind === 'entry') {
      used.add(value.array);
      value.indices.forEach(useIndex);
    } else if (value.kind === 'dof') useIndex(value.index);
    else if (value.kind === 'negate') use(value.operand);
    else if (value.kind === 'binary') {
      use(value.left);
      use(value.right);
    } else if (value.kind === 'call') value.operands.forEach(use);
  }

  function keep(statement: Statement): Statement | undefined {
    if (statement.kind === 'loop' || statement.kind === 'section') {
      const body = keepAll(statement.body);
      return body.length ? { ...statement, body } : undefined;
    }
    if (!used.has(statement.kind === 'store' ? statement.target.array : statement.name)) return undefined;
    if (statement.kind === 'store') use(statement.target);
    if (statement.kind !== 'array') use(statement.value);
    return statement;
  }

  // Backwards, so that every reader of a name is seen before its writers.
  const keepAll = (body: readonly Statement[]): Statement[] =>
    body
      .toReversed()
      .map(keep)
      .filter((statement) => statement !== undefined)
      .reverse();

  const body = keepAll(kernel.body);
  return { ...kernel, body, tables: kernel.tables.filter((table) => used.has(table.name)) };
}
