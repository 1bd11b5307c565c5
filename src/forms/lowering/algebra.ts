import { type Domain, isAffine } from '../../cells/domain';
import { type Element, leafOfComponent, type SimpleElement } from '../../elements/element';
import { type Declaration, declarationKey } from '../declarations';
import type { Expr } from '../expr';
import type { GeometricQuantity } from '../geometry';
import type { StepBudget } from '../limits';
import type { Average, NodalOperator, Side } from '../loweredForm';
import { derivation } from '../scalar/derivative';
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

/** The mean of `value` over the cell or the facet. Its side is that of the unknowns in it. */
export interface AverageUnknown {
  readonly kind: 'average';
  readonly over: Average['over'];
  readonly value: Formula;
}

/** A terminal while a form is being lowered: not yet numbered, and without a side until it is restricted. */
export type Unknown = PointwiseUnknown | AverageUnknown;

export type PointwiseUnknown =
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

  average(over: Average['over'], value: Formula): Formula {
    return value.kind === 'number'
      ? value
      : this.abbreviation(`${over} average ${value.id}`, { kind: 'average', over, value }, value);
  }

  unknown(unknown: PointwiseUnknown): Formula {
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

  /** A pass that puts `replacement` in the place of each unknown, given its value if it is a variable. It reaches into averages. */
  substitution(replacement: (unknown: PointwiseUnknown, node: Formula, value: Formula) => Formula): Pass {
    return this.pass((node, operands) => {
      if (node.kind === 'terminal') {
        const { terminal } = node;
        return terminal.kind === 'average'
          ? this.average(terminal.over, operands[0])
          : replacement(terminal, node, operands[0] ?? node);
      }
      return operands.every((operand, k) => operand === node.operands[k])
        ? node
        : this.rebuild(node, operands);
    });
  }

  /** The first variation, given that of each unknown. That of an average is the average of the variation. */
  variation(ofUnknown: (unknown: PointwiseUnknown) => Formula | undefined): Pass {
    return derivation(this, (unknown, slope) =>
      unknown.kind === 'average' ? slope && this.average(unknown.over, slope) : ofUnknown(unknown),
    );
  }

  private keyOf(unknown: PointwiseUnknown): string {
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
