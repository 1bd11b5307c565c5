import type { QuadratureRule } from '../../cells/quadratureRule';
import { groupBy } from '../../common/groupBy';
import { tooManyTerms, twoQuadratureElements } from '../../diagnostics/catalogue/compiler';
import { fail } from '../../diagnostics/diagnostic';
import type { Terminal } from '../../forms/loweredForm';
import { bottomUp, type Scalar } from '../../forms/scalar/scalar';
import { LIMITS } from '../limits';
import type { Graph, Node, Separated } from './normalForm';
import { constantOnly, isZero, joined, separatedProduct, separatedSum } from './separated';
import type { ArgumentTerminal, ReferenceTerminals } from './terminals';

/** A coefficient times physical derivatives of arguments, which are in the order of the form's arguments. */
export interface Monomial {
  readonly arguments: readonly (Scalar<Terminal> & { terminal: ArgumentTerminal })[];
  /** That of the quadrature elements in the coefficient. */
  readonly rule?: QuadratureRule;
  readonly coefficient: Separated;
}

/** A sum of monomials, by their arguments and rule. */
type Sum = ReadonlyMap<string, Monomial>;

function keyOf(monomial: Monomial): string {
  return monomial.arguments.map((node) => node.id).join() + (monomial.rule?.name ?? '');
}

export function commonRule(a?: QuadratureRule, b?: QuadratureRule): QuadratureRule | undefined {
  if (a && b && a.name !== b.name) fail(twoQuadratureElements(a.points.length, b.points.length));
  return a ?? b;
}

/**
 * Multiplies out integrands, but only as far as their arguments go: the coefficients stay graphs, with
 * their sharing. Summands that hold a quadrature element are kept apart, since only they take its rule.
 */
export function factoriser(terminals: ReferenceTerminals): (integrand: Scalar<Terminal>) => Sum {
  const { graph } = terminals;
  return bottomUp<Terminal, Sum>((node, operands) => {
    if (node.kind === 'terminal') {
      const { terminal } = node;
      if (terminal.kind === 'argument') {
        return collect(graph, [
          { arguments: [{ ...node, terminal }], coefficient: constantOnly(graph, graph.one) },
        ]);
      }
      const { value, rule } = terminals.known(terminal);
      return collect(graph, [{ arguments: [], rule, coefficient: value }]);
    }
    const [first, second] = operands;
    if (node.kind === 'add') return collect(graph, [...first.values(), ...second.values()]);
    if (node.kind === 'multiply') return product(graph, first, second);
    if (node.kind === 'divide') return quotient(graph, first, whole(graph, second));
    if (node.kind === 'call' && node.name === 'select') return selection(graph, operands);
    const monomials = operands.map((operand) => whole(graph, operand));
    return collect(graph, [applied(graph, monomials, (values) => graph.rebuild(node, values))]);
  });
}

function collect(graph: Graph, monomials: readonly Monomial[]): Sum {
  const sum = new Map<string, Monomial>();
  for (const [key, alike] of groupBy(monomials, keyOf)) {
    const coefficient = separatedSum(
      graph,
      alike.map((monomial) => monomial.coefficient),
    );
    if (!isZero(graph, coefficient)) sum.set(key, { ...alike[0], coefficient });
  }
  return sum;
}

function product(graph: Graph, left: Sum, right: Sum): Sum {
  if (left.size * right.size > LIMITS.normalTerms) fail(tooManyTerms(LIMITS.normalTerms));
  const times = (a: Monomial, b: Monomial): Monomial => ({
    arguments: [...a.arguments, ...b.arguments].sort((p, q) => p.terminal.index - q.terminal.index),
    rule: commonRule(a.rule, b.rule),
    coefficient: separatedProduct(graph, a.coefficient, b.coefficient),
  });
  return collect(
    graph,
    [...left.values()].flatMap((a) => [...right.values()].map((b) => times(a, b))),
  );
}

function quotient(graph: Graph, numerator: Sum, { coefficient, rule }: Monomial): Sum {
  const { constant, varying } = coefficient;
  const inverse = { constant: graph.divide(graph.one, constant), varying: graph.divide(graph.one, varying) };
  return product(graph, numerator, collect(graph, [{ arguments: [], rule, coefficient: inverse }]));
}

/** Selects between the coefficients of each product of arguments, so a NaN in the other branch stays there. */
function selection(graph: Graph, [condition, ...branches]: Sum[]): Sum {
  const argumentsKey = (monomial: Monomial): string => keyOf({ ...monomial, rule: undefined });
  const grouped = branches.map((branch) => groupBy(branch.values(), argumentsKey));
  const all = groupBy(
    branches.flatMap((branch) => [...branch.values()]),
    argumentsKey,
  );
  const selected = [...all].map(([key, [first]]) => {
    const operands = [
      whole(graph, condition),
      ...grouped.map((branch) => merged(graph, branch.get(key) ?? [])),
    ];
    return {
      ...applied(graph, operands, (values) => graph.call('select', ...values)),
      arguments: first.arguments,
    };
  });
  return collect(graph, selected);
}

function merged(graph: Graph, monomials: readonly Monomial[]): Monomial {
  return {
    arguments: [],
    rule: monomials.map((monomial) => monomial.rule).reduce(commonRule, undefined),
    coefficient: separatedSum(
      graph,
      monomials.map((monomial) => monomial.coefficient),
    ),
  };
}

/** A sum without arguments, as one monomial. */
function whole(graph: Graph, sum: Sum): Monomial {
  return merged(graph, [...sum.values()]);
}

/** A function of coefficients, which is constant on the cell if they all are. */
function applied(graph: Graph, operands: readonly Monomial[], apply: (values: Node[]) => Node): Monomial {
  const value = apply(operands.map(({ coefficient }) => joined(graph, coefficient)));
  const [factor, varying] = graph.splitFactor(value);
  const isConstant = operands.every(({ coefficient }) => coefficient.varying === graph.one);
  return {
    arguments: [],
    rule: operands.map((operand) => operand.rule).reduce(commonRule, undefined),
    coefficient: isConstant ? constantOnly(graph, value) : { constant: factor, varying },
  };
}
