import { groupBy } from '../../common/groupBy';
import { bottomUp } from '../../forms/scalar/scalar';
import { LIMITS } from '../limits';
import { type Graph, isCellConstant, type Node, type Unknown } from '../pullback/normalForm';

export type Field = Node & { readonly terminal: Extract<Unknown, { kind: 'field' }> };

/** A constant of the cell times fields. */
export interface FieldMonomial {
  /** Sorted by basis, so that products of like bases line up. */
  readonly fields: readonly Field[];
  readonly constant: Node;
}

/** Undefined stands for a polynomial with too many monomials. */
export type Polynomial = readonly FieldMonomial[] | undefined;

/** Multiplies out coefficients that are polynomials in their fields. */
export function polynomialExpander(graph: Graph): (node: Node) => Polynomial {
  function collect(monomials: readonly FieldMonomial[]): Polynomial {
    const collected = [...groupBy(monomials, ({ fields }) => fields.map(({ id }) => id).join()).values()]
      .map((alike) => ({
        fields: alike[0].fields,
        constant: graph.sum(alike.map(({ constant }) => constant)),
      }))
      .filter(({ constant }) => constant !== graph.zero);
    return collected.length > LIMITS.monomials ? undefined : collected;
  }

  const times = (p: FieldMonomial, q: FieldMonomial): FieldMonomial => ({
    fields: [...p.fields, ...q.fields].sort(byBasis),
    constant: graph.multiply(p.constant, q.constant),
  });

  return bottomUp<Unknown, Polynomial>((node, operands) => {
    if (isCellConstant(node)) return [{ fields: [], constant: node }];
    if (node.kind === 'terminal') return [{ fields: [node as Field], constant: graph.one }];
    const [a, b] = operands.slice(-2);
    if (!a || !b) return undefined;
    if (node.kind === 'add') return collect([...a, ...b]);
    if (node.kind === 'divide')
      return mapConstants(a, (constant) => graph.divide(constant, node.operands[1]));
    if (node.kind === 'call') {
      // The one call that keeps a polynomial one: a selection by a constant condition.
      const select = (ifTrue: Node, ifFalse: Node): Node =>
        graph.call('select', node.operands[0], ifTrue, ifFalse);
      return collect([
        ...mapConstants(a, (constant) => select(constant, graph.zero)),
        ...mapConstants(b, (constant) => select(graph.zero, constant)),
      ]);
    }
    if (a.length * b.length > 10 * LIMITS.monomials) return undefined;
    return collect(a.flatMap((p) => b.map((q) => times(p, q))));
  });
}

function mapConstants(
  monomials: readonly FieldMonomial[],
  change: (constant: Node) => Node,
): FieldMonomial[] {
  return monomials.map(({ fields, constant }) => ({ fields, constant: change(constant) }));
}

function byBasis(a: Field, b: Field): number {
  const [first, second] = [a.terminal.basis.key, b.terminal.basis.key];
  return first === second ? a.id - b.id : first < second ? -1 : 1;
}
