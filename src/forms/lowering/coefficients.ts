import { sizeOf } from '../../common/shape';
import type { Coefficient } from '../declarations';
import { declarationOf, type Expr, inputsOf, numberValue, subexpressions, unnamed } from '../expr';
import { nodesUnder } from '../scalar/scalar';
import { postOrder } from '../traversal';
import type { Formula } from './algebra';

/**
 * The coefficients of a form, in the order of declaration: those left in its values, and those written in its
 * terms, so that what generated code takes does not hang on whether some algebra happens to cancel.
 */
export function coefficientsOf(written: readonly Expr[], values: readonly Formula[]): Coefficient[] {
  const declarations = [
    ...subexpressions(written)
      .map(declarationOf)
      .filter((declaration) => declaration?.countsIfWritten),
    ...postOrder(written, retainedInputs).map(declarationOf),
    ...nodesUnder(values).map((node) =>
      node.kind === 'terminal' && node.terminal.kind === 'field' ? node.terminal.declaration : undefined,
    ),
  ];
  const coefficients = new Set(declarations.filter((declaration) => declaration?.kind === 'coefficient'));
  return [...coefficients].sort((a, b) => a.serial - b.serial);
}

/** A form forgets what is multiplied by a plain 0, left in a list that is indexed, or differentiated away. */
function retainedInputs(expr: Expr): readonly Expr[] {
  const { operation, operands } = expr;
  switch (operation.kind) {
    case 'multiply':
      return operands.some((factor) => numberValue(factor) === 0) ? [] : operands;
    case 'indexed':
      return unnamed(operands[0]).operation.kind === 'list' ? [] : operands;
    case 'grad':
    case 'div':
    case 'partial':
      // With one dof for each component, a function is piecewise constant.
      return declarationOf(operands[0])?.element.dimension === sizeOf(operands[0].shape) ? [] : operands;
    case 'diff':
      return [];
    case 'transformed':
      return operation.transform.kind === 'scale' ? operands : [];
    default:
      return inputsOf(expr);
  }
}
