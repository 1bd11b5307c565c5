import { groupBy } from '../../common/groupBy';
import { collectedOutOfRange } from '../../diagnostics/catalogue/compiler';
import { fail } from '../../diagnostics/diagnostic';
import { hasFiniteFactor } from '../../forms/scalar/graph';
import { bottomUp } from '../../forms/scalar/scalar';
import { LIMITS } from '../limits';
import { type Graph, isCellConstant, type Node, type Unknown } from '../pullback/normalForm';

export type Field = Node & { readonly terminal: Extract<Unknown, { kind: 'field' }> };

/** A constant of the cell times fields. */
export interface FieldMonomial {
  /** Sorted by basis, so that products of like bases line up. */
  readonly fields: readonly Field[];
  readonly constant: Node;
  /** It counts only in these branches. Elsewhere it has no effect, even if its dofs are NaN. */
  readonly branches: readonly { readonly condition: Node; readonly holds: boolean }[];
}

/** Undefined stands for a polynomial with too many monomials. */
export type Polynomial = readonly FieldMonomial[] | undefined;

/** Multiplies out coefficients that are polynomials in their fields. */
export function polynomialExpander(graph: Graph): (node: Node) => Polynomial {
  function collect(monomials: readonly FieldMonomial[]): Polynomial {
    const collected = [...groupBy(monomials, keyOf).values()]
      .map((alike) =>
        alike.length === 1
          ? alike[0]
          : {
              ...alike[0],
              constant: graph.sum(alike.map(({ constant }) => constant)),
            },
      )
      .filter(({ constant }) => constant !== graph.zero);
    return collected.length > LIMITS.monomials ? undefined : collected;
  }

  function times(p: FieldMonomial, q: FieldMonomial): FieldMonomial {
    const constant = graph.multiply(p.constant, q.constant);
    if (constant === graph.zero || !hasFiniteFactor(constant)) fail(collectedOutOfRange());
    const branches = [...new Set([...p.branches, ...q.branches])];
    return { fields: [...p.fields, ...q.fields].sort(byBasis), constant, branches };
  }

  const expand: (node: Node) => Polynomial = bottomUp<Unknown, Polynomial>((node, operands) => {
    if (isCellConstant(node))
      return node === graph.zero ? [] : [{ fields: [], constant: node, branches: [] }];
    if (node.kind === 'terminal' && node.terminal.kind === 'named') {
      const { magnitudeOf } = node.terminal;
      return magnitudeOf ? expand(graph.multiply(magnitudeOf.sign(), magnitudeOf.value)) : operands[0];
    }
    if (node.kind === 'terminal') return [{ fields: [node as Field], constant: graph.one, branches: [] }];
    const [a, b] = operands.slice(-2);
    if (!a || !b) return undefined;
    if (node.kind === 'add') return collect([...a, ...b]);
    if (node.kind === 'divide')
      return a.map((monomial) => ({
        ...monomial,
        constant: graph.divide(monomial.constant, node.operands[1]),
      }));
    if (node.kind === 'call') {
      // The one call that keeps a polynomial one: a selection by a constant condition.
      const within = (monomials: readonly FieldMonomial[], holds: boolean): FieldMonomial[] => {
        const branch = { condition: node.operands[0], holds };
        return monomials.map((monomial) => ({ ...monomial, branches: [...monomial.branches, branch] }));
      };
      return collect([...within(a, true), ...within(b, false)]);
    }
    if (a.length * b.length > 10 * LIMITS.monomials) return undefined;
    return collect(a.flatMap((p) => b.map((q) => times(p, q))));
  });
  return expand;
}

function keyOf({ fields, branches }: FieldMonomial): string {
  return `${fields.map(({ id }) => id)} ${branches.map(({ condition, holds }) => `${holds}${condition.id}`)}`;
}

function byBasis(a: Field, b: Field): number {
  const [first, second] = [a.terminal.basis.key, b.terminal.basis.key];
  return first === second ? a.id - b.id : first < second ? -1 : 1;
}
