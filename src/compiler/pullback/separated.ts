import type { Graph, Node, Separated } from './normalForm';

export function constantOnly(graph: Graph, constant: Node): Separated {
  return { constant, varying: graph.one };
}

export function joined(graph: Graph, { constant, varying }: Separated): Node {
  return graph.multiply(constant, varying);
}

export function isZero(graph: Graph, { constant }: Separated): boolean {
  return constant === graph.zero;
}

export function separatedProduct(graph: Graph, a: Separated, b: Separated): Separated {
  return { constant: graph.multiply(a.constant, b.constant), varying: graph.multiply(a.varying, b.varying) };
}

export function scaled(graph: Graph, factor: Node, { constant, varying }: Separated): Separated {
  return { constant: graph.multiply(factor, constant), varying };
}

/** Summands with one varying part add their constants, and a constant that all share stays outside. */
export function separatedSum(graph: Graph, summands: readonly Separated[]): Separated {
  if (summands.length === 1) return summands[0];
  const constants = new Map<Node, Node>();
  for (const { constant, varying } of summands) {
    constants.set(varying, graph.add(constants.get(varying) ?? graph.zero, constant));
  }
  const parts = [...constants].filter(([, constant]) => constant !== graph.zero);
  if (parts.length === 0) return constantOnly(graph, graph.zero);
  if (parts.length === 1) return { varying: parts[0][0], constant: parts[0][1] };
  const factors = parts.map(([, constant]) => graph.splitFactor(constant));
  const isShared = factors.every(([, rest]) => rest === factors[0][1]);
  const sum = graph.sum(
    parts.map(([varying, constant], k) => graph.multiply(isShared ? factors[k][0] : constant, varying)),
  );
  const [factor, varying] = graph.splitFactor(sum);
  return { constant: graph.multiply(factor, isShared ? factors[0][1] : graph.one), varying };
}
