import type { Kernel, Statement, Value } from './kernel';

export interface OperationCount {
  /** Floating-point operations in one call. A change of sign is free, and a function counts as one. */
  readonly operations: number;
  /** The same, counting a product and the addition that uses it as one. */
  readonly multiplyAdds: number;
}

export interface KernelCost extends OperationCount {
  readonly tableBytes: number;
}

export function kernelCost(kernel: Kernel): KernelCost {
  const tableBytes = kernel.tables.reduce((bytes, table) => bytes + table.values.byteLength, 0);
  return { tableBytes, ...countOperations(kernel.body) };
}

export function countOperations(statements: readonly Statement[]): OperationCount {
  let [operations, fused] = [0, 0];
  const isProduct = (value: Value): boolean => value.kind === 'binary' && value.operator === '*';

  function visitValue(value: Value, runs: number): void {
    if (value.kind === 'negate') visitValue(value.operand, runs);
    if (value.kind !== 'binary' && value.kind !== 'call') return;
    const operands = value.kind === 'call' ? value.operands : [value.left, value.right];
    const isSum = value.kind === 'binary' && (value.operator === '+' || value.operator === '-');
    operations += runs;
    if (isSum && operands.some(isProduct)) fused += runs;
    for (const operand of operands) visitValue(operand, runs);
  }

  function visit(body: readonly Statement[], runs: number): void {
    for (const statement of body) {
      if (statement.kind === 'loop') visit(statement.body, runs * statement.count);
      else if (statement.kind === 'section') visit(statement.body, runs);
      else if (statement.kind === 'store' && statement.operator === '+=') {
        visitValue({ kind: 'binary', operator: '+', left: statement.target, right: statement.value }, runs);
      } else if (statement.kind !== 'array') visitValue(statement.value, runs);
    }
  }

  visit(statements, 1);
  return { operations, multiplyAdds: operations - fused };
}
