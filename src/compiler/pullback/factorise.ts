import type { QuadratureRule } from '../../cells/quadratureRule';
import { groupBy } from '../../common/groupBy';
import { tooManyTerms, twoQuadratureElements } from '../../diagnostics/catalogue/compiler';
import { fail } from '../../diagnostics/diagnostic';
import { bottomUp } from '../../forms/scalar/scalar';
import { memoisedPass } from '../../forms/traversal';
import { LIMITS } from '../limits';
import type { Identities } from './identities';
import type { Graph, Node, Separated, Unknown } from './normalForm';
import { isZero, joined, separate, separatedProduct, separatedSum } from './separated';

type Argument = Node & { readonly terminal: Extract<Unknown, { kind: 'argument' }> };

/** A coefficient times reference derivatives of arguments, which are in the order of the form's arguments. */
export interface Monomial {
  readonly arguments: readonly Argument[];
  /** That of the quadrature elements in it. */
  readonly rule?: QuadratureRule;
  readonly coefficient: Separated;
}

/** Monomials that differ in their arguments or their rule. */
type Sum = readonly Monomial[];

export function argumentsKey(monomial: Monomial): string {
  return monomial.arguments.map((node) => node.id).join();
}

/**
 * Multiplies out integrands, but only as far as their arguments go: what multiplies those stays as it is written.
 * Summands that hold a quadrature element are kept apart too, since only they take its rule.
 */
export class Factoriser {
  readonly factorise = memoisedPass<Node, Sum>(
    (node) => (this.mustBeOpened(node) ? node.operands : []),
    (node, operands) => (operands.length ? this.combined(node, operands) : this.leaf(node)),
  );

  private readonly mustBeOpened = bottomUp<Unknown, boolean>((node, operands) => {
    if (node.kind !== 'terminal') return operands.includes(true);
    return node.terminal.kind === 'argument' || ruleOf(node) !== undefined;
  });

  constructor(
    private readonly graph: Graph,
    private readonly identities: Identities,
  ) {}

  private leaf(node: Node): Sum {
    const isArgument = node.kind === 'terminal' && node.terminal.kind === 'argument';
    const coefficient = separate(this.graph, isArgument ? this.graph.one : node);
    const monomial = { arguments: isArgument ? [node as Argument] : [], rule: ruleOf(node), coefficient };
    return node === this.graph.zero ? [] : [monomial];
  }

  private combined(node: Node, operands: Sum[]): Sum {
    const { graph } = this;
    const [a, b] = operands;
    const holdsArguments = operands.some((sum) => sum.some((monomial) => monomial.arguments.length > 0));
    // Without arguments, a sum is only opened where it enters linearly: (q − f)² is formed as it is written.
    const isLinear =
      node.kind === 'add' ||
      (node.kind === 'divide' && b.length < 2) ||
      (node.kind === 'multiply' && Math.min(a.length, b.length) < 2);
    if (!holdsArguments) {
      const monomials = ([] as Sum).concat(...operands);
      const mixesRules = monomials.some(({ rule }) => rule?.name !== monomials[0].rule?.name);
      if (!(isLinear && mixesRules && (node.kind === 'add' || a.length + b.length > 2)))
        return [{ arguments: [], rule: commonRule(monomials), coefficient: separate(graph, node) }];
    }
    if (node.kind === 'add') return this.collect([...a, ...b]);
    if (node.kind === 'multiply') return this.product(a, b);
    if (node.kind === 'call') return this.selection(node.operands[0], operands);
    const inverse = separate(graph, graph.divide(graph.one, node.operands[1]));
    return this.product(a, [{ arguments: [], rule: commonRule(b), coefficient: inverse }]);
  }

  private collect(monomials: readonly Monomial[]): Sum {
    const groups = groupBy(monomials, (monomial) => argumentsKey(monomial) + (monomial.rule?.name ?? ''));
    return [...groups.values()]
      .map((alike) => (alike.length > 1 ? { ...alike[0], coefficient: this.sumOf(alike) } : alike[0]))
      .filter(({ coefficient }) => !isZero(this.graph, coefficient));
  }

  private sumOf(monomials: readonly Monomial[]): Separated {
    const coefficients = monomials.map(({ coefficient }) => coefficient);
    return separatedSum(this.graph, coefficients, this.identities.simplified);
  }

  private product(left: Sum, right: Sum): Sum {
    if (left.length * right.length > LIMITS.normalTerms) fail(tooManyTerms(LIMITS.normalTerms));
    const times = (a: Monomial, b: Monomial): Monomial => ({
      arguments: [...a.arguments, ...b.arguments].sort((p, q) => p.terminal.index - q.terminal.index),
      rule: commonRule([a, b]),
      coefficient: separatedProduct(this.graph, a.coefficient, b.coefficient),
    });
    const products = left.flatMap((a) => right.map((b) => times(a, b)));
    return products.some(({ rule }) => rule) ? this.collect(products) : products;
  }

  /** Selects between the coefficients of each product of arguments, so a NaN in the other branch stays there. */
  private selection(condition: Node, [ofCondition, ...branches]: Sum[]): Sum {
    const { graph } = this;
    const grouped = branches.map((branch) => groupBy(branch, argumentsKey));
    return [...groupBy(branches.flat(), argumentsKey)].map(([key, alike]) => {
      const values = grouped.map((branch) => joined(graph, this.sumOf(branch.get(key) ?? [])));
      return {
        arguments: alike[0].arguments,
        rule: commonRule([...ofCondition, ...alike]),
        coefficient: separate(graph, graph.call('select', condition, ...values)),
      };
    });
  }
}

/** The rule of a terminal that is of a quadrature element. */
function ruleOf(node: Node): QuadratureRule | undefined {
  if (node.kind !== 'terminal') return undefined;
  const unknown = node.terminal;
  if (unknown.kind === 'argument') return unknown.factor.basis.element.rule;
  return unknown.kind === 'field' ? unknown.basis.element.rule : undefined;
}

function commonRule(monomials: readonly Monomial[]): QuadratureRule | undefined {
  let common: QuadratureRule | undefined;
  for (const { rule } of monomials) {
    if (rule && common && rule.name !== common.name)
      fail(twoQuadratureElements(common.points.length, rule.points.length));
    common ??= rule;
  }
  return common;
}
