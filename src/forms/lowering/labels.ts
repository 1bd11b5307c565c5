import type { ArgumentLabel } from '../../diagnostics/catalogue/lowering';
import type { Argument, Coefficient, Declaration } from '../declarations';
import { describe } from '../describe';
import type { Expr } from '../expr';
import { FunctionNames, partsOf, wholeFunction } from '../functionNames';
import type { FormArgument } from '../loweredForm';
import type { Unknown } from './algebra';

/** What the functions of one form are called, in its messages and once it is lowered. */
export class Labels {
  private readonly names: FunctionNames;

  constructor(
    private readonly nodes: readonly Expr[],
    private readonly formArguments: readonly Argument[],
  ) {
    this.names = new FunctionNames(nodes);
  }

  ofArgument(argument: Argument): ArgumentLabel {
    const position = this.formArguments.findIndex(({ number }) => number === argument.number);
    const name = this.names.labelOf(wholeFunction(argument)) ?? ['v', 'u'][position] ?? `v${argument.number}`;
    const role = ['test function', 'trial function'][argument.number < 2 ? argument.number : position];
    return { name, role: role ?? 'argument' };
  }

  /** Distinct names. Those that have none, or share one, are numbered by their place. */
  ofCoefficients(coefficients: readonly Coefficient[]): string[] {
    const given = coefficients.map((coefficient) => this.names.nameOf(wholeFunction(coefficient)));
    const reserved = new Set(given);
    const taken = new Set<string>();
    return given.map((name, index) => {
      let label = name ?? `w${index}`;
      while (taken.has(label) || (label !== name && reserved.has(label))) label += `_${index}`;
      taken.add(label);
      return label;
    });
  }

  ofParts(declaration: Declaration): Pick<FormArgument, 'partNames'> {
    const whole = wholeFunction(declaration);
    if (!this.names.hasNamedParts(whole)) return {};
    return { partNames: partsOf(whole).map((part) => this.names.labelOf(part)) };
  }

  /** The name of the smallest named part that holds an unknown. */
  ofUnknown(unknown: Unknown): string {
    if (unknown.kind === 'variable') return describe(unknown.variable);
    if (unknown.kind === 'average') {
      const nodes = this.nodes.filter(({ operation }) => operation.kind === `${unknown.over}_avg`);
      return nodes.length === 1 ? describe(nodes[0]) : `${unknown.over}_avg(…)`;
    }
    if (unknown.kind === 'geometry') {
      const isIt = ({ operation }: Expr): boolean =>
        operation.kind === 'geometry' && operation.quantity === unknown.quantity;
      const node =
        this.nodes.find((node) => node.operation.kind === 'named' && isIt(node.operands[0])) ??
        this.nodes.find(isIt);
      return node ? describe(node) : unknown.quantity;
    }
    let part = wholeFunction(unknown.declaration);
    let name = this.names.nameOf(part);
    let component = unknown.steps.find((step) => step.kind === 'projection')?.component ?? unknown.component;
    while (this.names.hasNamedParts(part)) {
      for (part of partsOf(part)) {
        if (component < part.element.valueSize) break;
        component -= part.element.valueSize;
      }
      name = this.names.nameOf(part) ?? name;
    }
    return (
      name ?? (unknown.declaration.kind === 'argument' ? this.ofArgument(unknown.declaration).name : 'w')
    );
  }
}
