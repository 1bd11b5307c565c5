/** The arithmetic of coefficients, which keeps their constant and their varying parts apart. */
import { isModerate } from '../../forms/scalar/exactness';
import type { Graph, Node, Separated } from './normalForm';

/** An expression without arguments stays whole, so that it is evaluated as it is written. */
export function separate(graph: Graph, node: Node): Separated {
  if (!node.varies) return { constant: node, varying: graph.one };
  const [factor, varying] = graph.splitFactor(node);
  return { constant: graph.number(factor), varying };
}

export function joined(graph: Graph, { constant, varying }: Separated): Node {
  return graph.multiply(constant, varying);
}

export function isZero(graph: Graph, { constant }: Separated): boolean {
  return constant === graph.zero;
}

export function separatedProduct(graph: Graph, a: Separated, b: Separated): Separated {
  const product = {
    constant: graph.multiply(a.constant, b.constant),
    varying: graph.multiply(a.varying, b.varying),
  };
  // A huge or tiny number may be all that keeps the varying part in range, so the two go on together.
  const first = product.constant.kind === 'multiply' ? product.constant.operands[0] : product.constant;
  const isExtreme = first.kind === 'number' && !isModerate(first.value);
  return isExtreme ? separate(graph, joined(graph, product)) : product;
}

/**
 * Summands with one varying part add their constants, and a constant that all share stays outside.
 * Every sum that is formed goes through `simplified`.
 */
export function separatedSum(
  graph: Graph,
  summands: readonly Separated[],
  simplified: (sum: Node) => Node = (sum) => sum,
): Separated {
  if (summands.length === 1) return summands[0];
  const constants = new Map<Node, Node>();
  for (const { constant, varying } of summands) {
    const earlier = constants.get(varying);
    constants.set(varying, earlier ? simplified(graph.add(earlier, constant)) : constant);
  }
  const parts = [...constants].filter(([, constant]) => constant !== graph.zero);
  if (parts.length === 0) return separate(graph, graph.zero);
  if (parts.length === 1) return { varying: parts[0][0], constant: parts[0][1] };
  const factors = parts.map(([, constant]) => graph.splitFactor(constant));
  const shared = factors.every(([, rest]) => rest === factors[0][1]) ? factors[0][1] : graph.one;
  const sum = graph.sum(
    parts.map(([varying, constant], k) =>
      shared === graph.one ? graph.multiply(constant, varying) : graph.scale(factors[k][0], varying),
    ),
  );
  const { constant, varying } = separate(graph, simplified(sum));
  return { constant: graph.multiply(constant, shared), varying };
}
