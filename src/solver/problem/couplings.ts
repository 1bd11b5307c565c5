import type { IntegralKind, LoweredForm, Terminal } from '../../forms/loweredForm';
import { bottomUp, nodesUnder, type Scalar } from '../../forms/scalar/scalar';
import type { Part } from '../spaces/parts';

type Argument = Extract<Terminal, { kind: 'argument' }>;

/** Whether some term of a kind holds a part of both the test and the trial function, differentiated so often. */
export function couplesToItself(a: LoweredForm, part: Part, kind: IntegralKind, leastOrder = 0): boolean {
  return a.terms.some((term) => {
    const found = term.kind === kind ? argumentsIn([term.integrand], part) : [];
    return [0, 1].every((k) =>
      found.some(({ index, derivative }) => index === k && derivative.length >= leastOrder),
    );
  });
}

/** Whether `a` multiplies one part of the test function by another of the trial function. */
export function multiplies(a: LoweredForm, test: Part, trial: Part): boolean {
  const [TEST, TRIAL, PRODUCT] = [1, 2, 4];
  const contentsOf = bottomUp<Terminal, number>((node, operands) => {
    if (argumentIn(node, test)?.index === 0) return TEST;
    if (argumentIn(node, trial)?.index === 1) return TRIAL;
    const [left, right] = operands;
    const isProduct =
      node.kind === 'multiply' && ((left & TEST && right & TRIAL) || (left & TRIAL && right & TEST));
    return operands.reduce((all, each) => all | each, isProduct ? PRODUCT : 0);
  });
  return a.terms.some(({ integrand }) => contentsOf(integrand) & PRODUCT);
}

/** The highest order to which a form, or its terms of one kind, differentiate a part of an argument. −1 if they do not hold it. */
export function highestDerivative({ terms }: LoweredForm, part: Part, kind?: IntegralKind): number {
  const integrands = terms.filter((term) => !kind || term.kind === kind).map(({ integrand }) => integrand);
  return argumentsIn(integrands, part).reduce(
    (most, { derivative }) => Math.max(most, derivative.length),
    -1,
  );
}

function argumentsIn(integrands: readonly Scalar<Terminal>[], part: Part): Argument[] {
  return nodesUnder(integrands).flatMap((node) => argumentIn(node, part) ?? []);
}

function argumentIn(node: Scalar<Terminal>, { valueOffset, element }: Part): Argument | undefined {
  if (node.kind !== 'terminal' || node.terminal.kind !== 'argument') return undefined;
  const { component } = node.terminal;
  return component >= valueOffset && component < valueOffset + element.valueSize ? node.terminal : undefined;
}
