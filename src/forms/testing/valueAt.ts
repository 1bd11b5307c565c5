import type { LoweredForm, Terminal } from '../loweredForm';
import { bottomUp, SCALAR_FUNCTIONS } from '../scalar/scalar';
import { terminalName } from './polynomial';

/** The sum of a form's integrands, given the value of each terminal by its name. */
export function valueAt(form: LoweredForm, valueOf: (name: string) => number): number {
  const evaluate = bottomUp<Terminal, number>((node, operands) => {
    const [a, b] = operands;
    if (node.kind === 'number') return node.value;
    if (node.kind === 'terminal') return valueOf(terminalName(form, node.terminal));
    if (node.kind === 'call') return (SCALAR_FUNCTIONS[node.name] as (...x: number[]) => number)(...operands);
    return node.kind === 'add' ? a + b : node.kind === 'multiply' ? a * b : a / b;
  });
  return form.terms.reduce((sum, { integrand }) => sum + evaluate(integrand), 0);
}
