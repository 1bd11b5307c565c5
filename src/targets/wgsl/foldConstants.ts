import { literal } from '../../compiler/kernel/build';
import type { Statement, Value } from '../../compiler/kernel/kernel';
import { SCALAR_FUNCTIONS } from '../../forms/scalar/scalar';

type Operation = (...operands: number[]) => number;

const ARITHMETIC: Record<'+' | '-' | '*' | '/', Operation> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

/**
 * Computes what depends on no input. WGSL would too, but refuses the shader if a result is not finite.
 * A division by a number becomes a product, which is cheaper to check.
 */
export function withConstantsFolded(body: readonly Statement[]): Statement[] {
  return body.map((statement) => {
    if ('body' in statement) return { ...statement, body: withConstantsFolded(statement.body) };
    return 'value' in statement ? { ...statement, value: foldConstants(statement.value) } : statement;
  });
}

function foldConstants(value: Value): Value {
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
      const folded = apply(ARITHMETIC[value.operator], [left, right]);
      const inverse = value.operator === '/' && apply((a) => 1 / a, [right]);
      return (
        folded || (inverse ? { ...value, operator: '*', left, right: inverse } : { ...value, left, right })
      );
    }
    case 'call': {
      const operands = value.operands.map(foldConstants);
      return apply(SCALAR_FUNCTIONS[value.name], operands) || { ...value, operands };
    }
    default:
      return value;
  }
}
