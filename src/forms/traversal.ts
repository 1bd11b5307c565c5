/** Every node under the roots, once, children first and from left to right. It does not recurse. */
export function postOrder<N>(
  roots: readonly N[],
  childrenOf: (node: N) => readonly N[],
  isDone?: (node: N) => boolean,
): N[] {
  const order: N[] = [];
  const entered = new Set<N>();
  const path: { node?: N; children: readonly N[]; next: number }[] = [{ children: roots, next: 0 }];
  while (path.length > 0) {
    const step = path[path.length - 1];
    if (step.next === step.children.length) {
      path.pop();
      if (step.node !== undefined) order.push(step.node);
      continue;
    }
    const node = step.children[step.next++];
    if (entered.has(node) || isDone?.(node)) continue;
    entered.add(node);
    path.push({ node, children: childrenOf(node), next: 0 });
  }
  return order;
}

/** Turns a rule for one node into a pass over a graph, which visits each node once over all calls. */
export function memoisedPass<N, R>(
  childrenOf: (node: N) => readonly N[],
  rule: (node: N, children: R[]) => R,
): (root: N) => R {
  const results = new Map<N, R>();
  const isDone = (node: N): boolean => results.has(node);
  const resultOf = (node: N): R => results.get(node) as R;
  return (root) => {
    if (isDone(root)) return resultOf(root);
    for (const node of postOrder([root], childrenOf, isDone)) {
      results.set(node, rule(node, childrenOf(node).map(resultOf)));
    }
    return resultOf(root);
  };
}

export type Weighted<N> = readonly [weight: number, node: N];

/**
 * Writes a graph of sums as one weighted sum of its leaves, from left to right. A leaf that is reached along
 * many paths appears once, so `e = e + e`, however often, has one. `summandsOf` gives nothing for a leaf.
 */
export function weightedLeaves<N>(root: N, summandsOf: (node: N) => readonly Weighted<N>[]): Weighted<N>[] {
  const order = postOrder([root], (node) => summandsOf(node).map(([, summand]) => summand));
  const weights = new Map([[root, 1]]);
  const leaves: Weighted<N>[] = [];
  for (const node of order.reverse()) {
    const weight = weights.get(node) ?? 0;
    const summands = summandsOf(node);
    if (summands.length === 0) leaves.push([weight, node]);
    for (const [factor, summand] of summands) {
      weights.set(summand, (weights.get(summand) ?? 0) + weight * factor);
    }
  }
  return leaves.reverse();
}
