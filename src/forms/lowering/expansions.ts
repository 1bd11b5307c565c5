import * as problems from '../../diagnostics/catalogue/lowering';
import { type Diagnostic, fail, warning } from '../../diagnostics/diagnostic';
import type { Element } from '../../elements/element';
import { describe } from '../describe';
import type { Expr } from '../expr';
import { FORM_LIMITS } from '../limits';
import type { NodalOperator } from '../loweredForm';
import { memoisedPass } from '../traversal';
import {
  type Algebra,
  basisOf,
  type ExpansionStep,
  type Field,
  type Formula,
  formulaPass,
  isDifferentiated,
  isPiecewiseConstant,
  type Pass,
} from './algebra';

const SPELLINGS: Record<NodalOperator, string> = { inverse: '1/f', modulus: 'modulus', sqrt: 'sqrt' };

/** A single term: its piecewise constant factors, and all the others. */
interface Monomial {
  readonly constant: Formula;
  readonly varying: Formula;
}

/** The operators of `.form` files that act on the expansion coefficients of functions, not on their values. */
export class Expansions {
  readonly warnings: Diagnostic[] = [];
  private readonly passes = new Map<string, Pass<Formula | undefined>>();
  private hasMetDerivative = false;

  /** Whether a value is a given number on each cell, so that any function of it is exact. */
  readonly isConstant = formulaPass<boolean>((node, operands) => {
    if (node.kind !== 'terminal' || node.terminal.kind === 'variable') return operands.every(Boolean);
    const unknown = node.terminal;
    return (
      unknown.kind === 'field' && unknown.declaration.kind === 'coefficient' && isPiecewiseConstant(unknown)
    );
  });

  private readonly monomialOf = memoisedPass<Formula, Monomial | undefined>(
    (node) => this.varyingInputs(node),
    (node, operands) => this.monomialRule(node, operands),
  );

  constructor(private readonly algebra: Algebra) {}

  /**
   * Applies an operator factor by factor to `value`, a component of the last operand of `expr`.
   * The constants count as one factor, since the graph is free to move signs between them.
   */
  nodal(operator: NodalOperator, value: Formula, expr: Expr): Formula {
    const apply = this.pass(operator, (node, factors) => this.nodalRule(operator, node, factors));
    const monomial = this.monomialOf(value);
    const [constant, varying] = monomial ? [apply(monomial.constant), apply(monomial.varying)] : [];
    const text = (): string => describe(expr.operands[expr.operands.length - 1]);
    if (!constant || !varying) fail(problems.nodalOfSum(SPELLINGS[operator], text()));
    if (this.hasMetDerivative && this.warnings.length === 0) {
      this.warnings.push(warning(problems.nodalOfDerivative(SPELLINGS[operator], text()), expr.site.span));
    }
    return this.algebra.multiply(constant, varying);
  }

  /** Projects `value`, a component of the operand of `expr`, onto a scalar element. */
  project(element: Element, value: Formula, expr: Expr): Formula {
    const project = this.pass(element.signature, (node, terms) => this.projectionRule(element, node, terms));
    return project(value) ?? fail(problems.projectionOperand(describe(expr.operands[0])));
  }

  private monomialRule(node: Formula, [a, b]: (Monomial | undefined)[]): Monomial | undefined {
    const { algebra } = this;
    if (this.isConstant(node)) return { constant: node, varying: algebra.one };
    if (node.kind === 'terminal') return { constant: algebra.one, varying: node };
    if (!a || !b) return undefined;
    const constant = algebra.rebuild(node, [a.constant, b.constant]);
    // c·f + d·f is the single term (c + d)·f.
    if (node.kind === 'add') return a.varying === b.varying ? { constant, varying: a.varying } : undefined;
    return { constant, varying: algebra.rebuild(node, [a.varying, b.varying]) };
  }

  private varyingInputs(node: Formula): readonly Formula[] {
    return node.kind === 'terminal' || this.isConstant(node) ? [] : node.operands;
  }

  private nodalRule(operator: NodalOperator, node: Formula, factors: Formula[]): Formula | undefined {
    const { algebra } = this;
    if (this.isConstant(node)) {
      if (operator === 'inverse') return algebra.divide(algebra.one, node);
      return algebra.call(operator === 'sqrt' ? 'sqrt' : 'abs', node);
    }
    if (node.kind === 'multiply' || node.kind === 'divide') return algebra.rebuild(node, factors);
    const field = coefficientField(node);
    if (!field) return undefined;
    this.hasMetDerivative ||= isDifferentiated(field);
    return this.extend(field, { kind: 'nodal', operator });
  }

  /** The projection is linear, and keeps piecewise constants. */
  private projectionRule(element: Element, node: Formula, terms: Formula[]): Formula | undefined {
    if (this.isConstant(node)) return node;
    const isScaled =
      (node.kind === 'multiply' && node.operands.some(this.isConstant)) ||
      (node.kind === 'divide' && this.isConstant(node.operands[1]));
    if (node.kind !== 'terminal' && (node.kind === 'add' || isScaled))
      return this.algebra.rebuild(node, terms);
    const field = coefficientField(node);
    if (!field || isDifferentiated(field) || basisOf(field).rule || basisOf(field).livesOnFacets)
      return undefined;
    return this.extend(
      { ...field, component: 0 },
      { kind: 'projection', element, component: field.component },
    );
  }

  private extend(field: Field, step: ExpansionStep): Formula {
    if (field.steps.length >= FORM_LIMITS.expansionDepth)
      fail(problems.nestedTooDeeply(FORM_LIMITS.expansionDepth));
    return this.algebra.unknown({ ...field, steps: [...field.steps, step] });
  }

  /** A pass that gives nothing wherever its rule gives nothing for some operand. */
  private pass(
    key: string,
    rule: (node: Formula, operands: Formula[]) => Formula | undefined,
  ): Pass<Formula | undefined> {
    const pass =
      this.passes.get(key) ??
      memoisedPass<Formula, Formula | undefined>(
        (node) => this.varyingInputs(node),
        (node, operands) =>
          operands.every((operand) => operand !== undefined) ? rule(node, operands) : undefined,
      );
    this.passes.set(key, pass);
    return pass;
  }
}

function coefficientField(node: Formula): Field | undefined {
  if (node.kind !== 'terminal' || node.terminal.kind !== 'field') return undefined;
  return node.terminal.declaration.kind === 'coefficient' ? node.terminal : undefined;
}
