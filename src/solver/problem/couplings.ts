import type { IntegralKind, LoweredForm } from '../../forms/loweredForm';
import { nodesUnder } from '../../forms/scalar/scalar';
import type { Part } from '../spaces/parts';

/** Whether some term of a kind holds a part of both the test and the trial function, differentiated so often. */
export function couplesToItself(a: LoweredForm, part: Part, kind: IntegralKind, leastOrder = 0): boolean {
  const end = part.valueOffset + part.element.valueSize;
  return a.terms.some((term) => {
    const found = new Set<number>();
    for (const node of term.kind === kind ? nodesUnder([term.integrand]) : []) {
      if (node.kind !== 'terminal' || node.terminal.kind !== 'argument') continue;
      const { index, component, derivative } = node.terminal;
      const order = derivative.length;
      if (component >= part.valueOffset && component < end && order >= leastOrder) found.add(index);
    }
    return found.size === 2;
  });
}
