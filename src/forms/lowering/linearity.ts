import * as problems from '../../diagnostics/catalogue/lowering';
import { fail } from '../../diagnostics/diagnostic';
import { type Argument, declarationKey } from '../declarations';
import { describe } from '../describe';
import { type Expr, inputsOf } from '../expr';
import { failAt, type Site } from '../site';
import { type Formula, formulaPass } from './algebra';
import type { Labels } from './labels';
import type { Components } from './tensorRules';

/** How a value depends on the arguments. Each field is a set of them, a bit each. */
interface Dependence {
  /** Those in some of its terms. */
  readonly some: number;
  /** Those in every term. Zero has no terms, so all of them. */
  readonly every: number;
  readonly nonlinear: number;
}

const ZERO: Dependence = { some: 0, every: -1, nonlinear: 0 };
const GIVEN: Dependence = { some: 0, every: 0, nonlinear: 0 };
const MAX_BITS = 31;

/** Checks that integrands are linear in each argument, and finds the operator at fault if they are not. */
export class Linearity {
  private readonly arguments: Argument[] = [];
  private readonly dependenceOf = formulaPass<Dependence>((node, operands) =>
    this.dependence(node, operands),
  );

  constructor(private readonly labels: Labels) {}

  /** Refuses an argument in `value`, which `expr` takes a nonlinear function of. */
  checkGiven(value: Formula, expr: Expr): void {
    const { some } = this.dependenceOf(value);
    if (some === 0) return;
    const label = this.labels.ofArgument(this.arguments[31 - Math.clz32(some)]);
    fail(problems.nonlinear(describe(expr), label, expr.site.wording));
  }

  /** Refuses a product or a function of an argument, but lets terms lack one. */
  checkAffine(expr: Expr, valuesOf: (expr: Expr) => Components): void {
    const faults = (node: Expr): number => this.faultsIn(valuesOf(node), ({ nonlinear }) => nonlinear);
    const fault = this.trace(expr, faults);
    if (fault)
      failAt(fault.expr.site, problems.nonlinear(describe(fault.expr), fault.label, fault.expr.site.wording));
  }

  checkLinear(
    term: Expr,
    site: Site,
    wanted: readonly Argument[],
    valuesOf: (expr: Expr) => Components,
  ): void {
    this.checkAffine(term, valuesOf);
    const fault = this.trace(term, (node) =>
      this.faultsIn(valuesOf(node), ({ some, every }) => some & ~every),
    );
    if (fault) failAt(fault.expr.site, problems.unevenSum(describe(fault.expr), fault.label));
    const { every } = this.dependenceOf(valuesOf(term)[0]);
    const missing = wanted.find((argument) => !(every & this.bitOf(argument)));
    if (missing) failAt(site, problems.mixedArity(describe(term), this.labels.ofArgument(missing)));
  }

  private faultsIn(values: Components, faultsOf: (dependence: Dependence) => number): number {
    return values.reduce((faults, value) => faults | faultsOf(this.dependenceOf(value)), 0);
  }

  /** Follows a fault down to the node at which it arises. */
  private trace(
    root: Expr,
    faultsOf: (expr: Expr) => number,
  ): { expr: Expr; label: problems.ArgumentLabel } | undefined {
    const faults = faultsOf(root);
    if (faults === 0) return undefined;
    const position = 31 - Math.clz32(faults);
    const isAtFault = (operand: Expr): boolean => (faultsOf(operand) & (1 << position)) !== 0;
    let expr = root;
    for (let next: Expr | undefined = root; next; next = inputsOf(next).find(isAtFault)) expr = next;
    return { expr, label: this.labels.ofArgument(this.arguments[position]) };
  }

  private dependence(node: Formula, operands: Dependence[]): Dependence {
    if (node.kind === 'number') return node.value === 0 ? ZERO : GIVEN;
    if (node.kind === 'terminal') {
      const unknown = node.terminal;
      if (unknown.kind !== 'field' || unknown.declaration.kind !== 'argument') return operands[0] ?? GIVEN;
      const bit = this.bitOf(unknown.declaration);
      return { some: bit, every: bit, nonlinear: 0 };
    }
    const some = operands.reduce((all, operand) => all | operand.some, 0);
    if (some === 0) return GIVEN;
    const nonlinear = operands.reduce((all, operand) => all | operand.nonlinear, 0);
    const [a, b, c] = operands;
    if (node.kind === 'add') return { some, every: a.every & b.every, nonlinear };
    if (node.kind === 'multiply')
      return { some, every: a.every | b.every, nonlinear: nonlinear | (a.some & b.some) };
    if (node.kind === 'divide') return { some, every: a.every, nonlinear: nonlinear | b.some };
    if (node.kind === 'call' && node.name === 'select') {
      return { some, every: b.every & c.every, nonlinear: nonlinear | a.some };
    }
    return { some, every: 0, nonlinear: some };
  }

  private bitOf(argument: Argument): number {
    const key = declarationKey(argument);
    let position = this.arguments.findIndex((known) => declarationKey(known) === key);
    if (position < 0) position = this.arguments.push(argument) - 1;
    return position < MAX_BITS ? 1 << position : fail(problems.formTooLarge(MAX_BITS, 'basis functions'));
  }
}
