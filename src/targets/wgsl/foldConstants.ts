import { literal } from '../../compiler/kernel/build';
import type { Value } from '../../compiler/kernel/kernel';
import { SCALAR_FUNCTIONS } from '../../forms/scalar/scalar';

type Operation = (...operands: number[]) => number;

const ARITHMETIC: Record<'+' | '-' | '*' | '/', Operation> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

/** Computes what depends on no input. WGSL would too, but refuses the shader if a result is not finite. */
export function foldConstants(value: Value): Value {
  const apply = (operation: Operation, operands: readonly Value[]): Value | false =>
    operands.every((operand) => operand.kind === 'number') &&
    literal(operation(...operands.map((operand) => operand.value)));
  switch (value.kind) {
    case 'negate': {
      const operand = foldConstants(value.operand);
      return apply((a) => -a, [operand]) || { ...value, operand };
    }
    case 'binary': {
      const [left, right] = [value.left, value.right].map(foldConstants);
      return apply(ARITHMETIC[value.operator], [left, right]) || { ...value, left, right };
    }
    case 'call': {
      const operands = value.operands.map(foldConstants);
      return apply(SCALAR_FUNCTIONS[value.name], operands) || { ...value, operands };
    }
    default:
      return value;
  }
}
