/** Every node under the roots, once, children first and from left to right. It does not recurse. */
export function postOrder<N>(roots: readonly N[], childrenOf: (node: N) => readonly N[]): N[] {
  const order: N[] = [];
  roots.forEach(memoisedPass(childrenOf, (node) => order.push(node)));
  return order;
}

/** A node whose children are being visited, with the results for those that are done. */
interface Pending<N, R> {
  readonly node: N;
  readonly children: readonly N[];
  readonly done: R[];
  readonly parent: Pending<N, R> | undefined;
}

/**
 * Turns a rule for one node into a pass over a graph. Each node is visited once over all calls, children first
 * and without recursion, so neither sharing nor depth is a danger.
 */
export function memoisedPass<N, R>(
  childrenOf: (node: N) => readonly N[],
  rule: (node: N, children: R[]) => R,
): (root: N) => R {
  const results = new Map<N, R>();
  return (root) => {
    const earlier = results.get(root);
    if (earlier !== undefined || results.has(root)) return earlier as R;
    let visit: Pending<N, R> = { node: root, children: childrenOf(root), done: [], parent: undefined };
    for (;;) {
      const { node, children, done, parent }: Pending<N, R> = visit;
      if (done.length < children.length) {
        const child: N = children[done.length];
        const known = results.get(child);
        if (known !== undefined || results.has(child)) done.push(known as R);
        else visit = { node: child, children: childrenOf(child), done: [], parent: visit };
        continue;
      }
      const result = rule(node, done);
      results.set(node, result);
      if (!parent) return result;
      parent.done.push(result);
      visit = parent;
    }
  };
}

export type Weighted<N> = readonly [weight: number, node: N];

interface Visit<N> {
  readonly node: N;
  readonly summands: readonly Weighted<N>[];
  readonly children: Visit<N>[];
  weight: number;
}

/**
 * Writes a graph of sums as one weighted sum of its leaves, from left to right. A leaf that is reached along
 * many paths appears once, so `e = e + e`, however often, has one. `summandsOf` gives nothing for a leaf.
 */
export function weightedLeaves<N>(root: N, summandsOf: (node: N) => readonly Weighted<N>[]): Weighted<N>[] {
  const top: Visit<N> = { node: root, summands: summandsOf(root), children: [], weight: 1 };
  if (top.summands.length === 0) return [[1, root]];
  const visits = new Map<N, Visit<N>>();
  const order: Visit<N>[] = [];
  for (const path = [top]; path.length > 0;) {
    const { summands, children } = path[path.length - 1];
    if (children.length === summands.length) {
      order.push(path.pop() as Visit<N>);
      continue;
    }
    const node = summands[children.length][1];
    let visit = visits.get(node);
    if (!visit) {
      visit = { node, summands: summandsOf(node), children: [], weight: 0 };
      visits.set(node, visit);
      path.push(visit);
    }
    children.push(visit);
  }
  for (const { summands, children, weight } of order.toReversed()) {
    children.forEach((child, k) => (child.weight += weight * summands[k][0]));
  }
  return order.filter(({ summands }) => summands.length === 0).map(({ weight, node }) => [weight, node]);
}
