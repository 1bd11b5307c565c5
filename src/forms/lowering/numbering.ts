import { notFinite } from '../../diagnostics/catalogue/forms';
import { fail } from '../../diagnostics/diagnostic';
import type { Argument, Coefficient } from '../declarations';
import type { Average, Expansion, Terminal } from '../loweredForm';
import { hasFiniteFactor, ScalarGraph } from '../scalar/graph';
import type { Scalar } from '../scalar/scalar';
import { formulaPass, type Pass, type Unknown } from './algebra';
import { sideFinder } from './averages';

/** A pass that copies values into the graph of the lowered form: functions numbered, sides settled, no variables. */
export function numbering(
  formArguments: readonly Argument[],
  coefficients: readonly Coefficient[],
): Pass<Scalar<Terminal>> {
  const graph = new ScalarGraph<Terminal>();
  const sidesOf = sideFinder();
  const coefficientIndices = new Map(coefficients.map(({ serial }, index) => [serial, index]));

  function terminalOf(unknown: Extract<Unknown, { kind: 'field' | 'geometry' }>): Exclude<Terminal, Average> {
    const { component, derivative, side = 0 } = unknown;
    if (unknown.kind === 'geometry')
      return { kind: 'geometry', quantity: unknown.quantity, component, derivative, side };
    const { declaration, steps } = unknown;
    if (declaration.kind === 'argument') {
      const index = formArguments.findIndex(({ number }) => number === declaration.number);
      return { kind: 'argument', index, component, derivative, side };
    }
    const expansion = steps.reduce<Expansion>((operand, step) => ({ ...step, operand }), {
      kind: 'coefficient',
      index: coefficientIndices.get(declaration.serial) as number,
    });
    return { kind: 'function', expansion, component, derivative, side };
  }

  return formulaPass((node, operands: Scalar<Terminal>[]) => {
    if (node.kind !== 'terminal') {
      const result = graph.rebuild(node, operands);
      return hasFiniteFactor(result) ? result : fail(notFinite());
    }
    if (node.terminal.kind === 'variable') return operands[0];
    if (node.terminal.kind === 'average') {
      const [{ over, value }, [integrand]] = [node.terminal, operands];
      const side = (over === 'cell' && sidesOf(value)[0]) || 0;
      return graph.abbreviation(
        `${over} average ${side} ${integrand.id}`,
        { kind: 'average', over, side, integrand },
        integrand,
      );
    }
    const terminal = terminalOf(node.terminal);
    return graph.terminal(keyOf(terminal), terminal);
  });
}

function keyOf(terminal: Exclude<Terminal, Average>): string {
  const place = `[${terminal.component}]${terminal.side};${terminal.derivative}`;
  if (terminal.kind === 'geometry') return terminal.quantity + place;
  const name = terminal.kind === 'argument' ? `v${terminal.index}` : expansionKey(terminal.expansion);
  return name + place;
}

function expansionKey(expansion: Expansion): string {
  if (expansion.kind === 'coefficient') return `w${expansion.index}`;
  const step =
    expansion.kind === 'nodal'
      ? expansion.operator
      : `${expansion.element.signature}[${expansion.component}]`;
  return `${step}(${expansionKey(expansion.operand)})`;
}
