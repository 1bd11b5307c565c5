import { type Domain, isAffine } from '../../cells/domain';
import { type Element, leafOfComponent, type SimpleElement } from '../../elements/element';
import { type Declaration, declarationKey } from '../declarations';
import type { Expr } from '../expr';
import type { StepBudget } from '../limits';
import type { GeometricQuantity, NodalOperator, Side } from '../loweredForm';
import { ScalarGraph } from '../scalar/graph';
import { bottomUp, type Scalar } from '../scalar/scalar';

/** What is done to the expansion coefficients of a function. */
export type ExpansionStep =
  | { readonly kind: 'nodal'; readonly operator: NodalOperator }
  | { readonly kind: 'projection'; readonly element: Element; readonly component: number };

/** A derivative of one component of a declared function. */
export interface Field {
  readonly kind: 'field';
  readonly declaration: Declaration;
  /** The innermost first. */
  readonly steps: readonly ExpansionStep[];
  readonly component: number;
  readonly derivative: readonly number[];
  readonly side?: Side;
}

/** A terminal while a form is being lowered: not yet numbered, and without a side until it is restricted. */
export type Unknown =
  | Field
  | {
      readonly kind: 'geometry';
      readonly quantity: GeometricQuantity;
      readonly component: number;
      readonly derivative: readonly number[];
      readonly side?: Side;
    }
  /** Stands for `value`, but stays apart from all that equals it, so that `diff` can find it. */
  | {
      readonly kind: 'variable';
      readonly variable: Expr;
      readonly component: number;
      readonly value: Formula;
    };

/** One scalar component of an expression, in terms of unknowns. */
export type Formula = Scalar<Unknown>;
export type Pass<R = Formula> = (value: Formula) => R;

/** The scalar graph in which one form is lowered. */
export class Algebra extends ScalarGraph<Unknown> {
  /** The number of axes along which values can be differentiated. */
  readonly dimension: number;
  private readonly identities = new Map<string | Expr, number>();

  constructor(
    readonly domain: Domain,
    readonly budget: StepBudget,
  ) {
    super();
    this.dimension = domain.geometricDimension;
  }

  unknown(unknown: Unknown): Formula {
    const key = this.keyOf(unknown);
    return unknown.kind === 'variable'
      ? this.abbreviation(key, unknown, unknown.value)
      : this.terminal(key, unknown);
  }

  /** A pass of the kind that a form can call for any number of times, so that its work is counted. */
  override pass(rule: (node: Formula, operands: Formula[]) => Formula): Pass {
    return formulaPass((node, operands: Formula[]) => {
      this.budget.spend(1);
      return rule(node, operands);
    });
  }

  /** A pass that puts `replacement` in the place of each unknown, given its value if it is a variable. */
  substitution(replacement: (unknown: Unknown, node: Formula, value: Formula) => Formula): Pass {
    return this.pass((node, operands) => {
      if (node.kind === 'terminal') return replacement(node.terminal, node, operands[0] ?? node);
      return operands.every((operand, k) => operand === node.operands[k])
        ? node
        : this.rebuild(node, operands);
    });
  }

  private keyOf(unknown: Unknown): string {
    const { component } = unknown;
    if (unknown.kind === 'variable')
      return `${this.identify(unknown.variable)}[${component}]=${unknown.value.id}`;
    if (unknown.kind === 'geometry')
      return `${unknown.quantity}[${component}]${unknown.derivative};${unknown.side}`;
    const steps = unknown.steps.map((step) =>
      step.kind === 'nodal' ? step.operator : `${step.element.signature}[${step.component}]`,
    );
    const id = this.identify(declarationKey(unknown.declaration));
    return `${id}(${steps})[${component}]${unknown.derivative};${unknown.side}`;
  }

  private identify(thing: string | Expr): number {
    const id = this.identities.get(thing) ?? this.identities.size;
    this.identities.set(thing, id);
    return id;
  }
}

export const formulaPass: <R>(rule: (node: Formula, operands: R[]) => R) => Pass<R> = bottomUp;

/** The simple element in whose basis a field is expanded. */
export function basisOf({ declaration, steps, component }: Field): SimpleElement {
  const element = steps.findLast((step) => step.kind === 'projection')?.element ?? declaration.element;
  return element.kind === 'simple' ? element : leafOfComponent(element, component).element;
}

export function isPiecewiseConstant(field: Field): boolean {
  const { degree, rule, mapping, domain, livesOnFacets } = basisOf(field);
  return degree === 0 && !rule && !livesOnFacets && (mapping === 'identity' || isAffine(domain));
}

export function isDifferentiated({ derivative }: Pick<Field, 'derivative'>): boolean {
  return derivative.length > 0;
}
