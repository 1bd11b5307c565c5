import type { ScalarGraph } from './graph';
import type { Scalar, ScalarFunction } from './scalar';

/**
 * Any first derivative, by the chain rule, given that of each terminal. Where `ofTerminal` gives nothing, an
 * abbreviation has the derivative of its definition and anything else is constant.
 */
export function derivation<T>(
  graph: ScalarGraph<T>,
  ofTerminal: (terminal: T) => Scalar<T> | undefined,
): (node: Scalar<T>) => Scalar<T> {
  const { zero } = graph;
  return graph.pass((node, slopes) => {
    if (node.kind === 'terminal') return ofTerminal(node.terminal) ?? slopes[0] ?? zero;
    if (node.kind === 'number' || slopes.every((slope) => slope === zero)) return zero;
    if (node.kind === 'call') return derivativeOfCall(graph, node.name, node, slopes);
    const [[a, b], [da, db]] = [node.operands, slopes];
    if (node.kind === 'add') return graph.add(da, db);
    if (node.kind === 'multiply') return graph.add(graph.multiply(da, b), graph.multiply(a, db));
    return graph.divide(graph.subtract(da, graph.multiply(node, db)), b);
  });
}

function derivativeOfCall<T>(
  graph: ScalarGraph<T>,
  name: ScalarFunction,
  f: Scalar<T>,
  slopes: readonly Scalar<T>[],
): Scalar<T> {
  const { zero, one } = graph;
  const [[a, b], [da, db, dc]] = [f.operands, slopes];
  const times = (factor: Scalar<T>): Scalar<T> => graph.multiply(factor, da);
  const square = (x: Scalar<T>): Scalar<T> => graph.multiply(x, x);
  switch (name) {
    case 'abs':
      return times(graph.call('sign', a));
    case 'sqrt':
      return graph.divide(da, graph.scale(2, f));
    case 'exp':
      return times(f);
    case 'ln':
      return graph.divide(da, a);
    case 'sin':
      return times(graph.call('cos', a));
    case 'cos':
      return times(graph.negate(graph.call('sin', a)));
    case 'tan':
      return times(graph.add(one, square(f)));
    case 'sinh':
      return times(graph.call('cosh', a));
    case 'cosh':
      return times(graph.call('sinh', a));
    case 'tanh':
      return times(graph.subtract(one, square(f)));
    case 'asin':
    case 'acos': {
      const root = graph.call('sqrt', graph.multiply(graph.subtract(one, a), graph.add(one, a)));
      return graph.divide(name === 'asin' ? da : graph.negate(da), root);
    }
    case 'atan':
      return graph.divide(da, graph.add(one, square(a)));
    case 'pow': {
      const byBase = times(graph.multiply(b, graph.power(a, graph.subtract(b, one))));
      return db === zero ? byBase : graph.add(byBase, graph.product([f, graph.call('ln', a), db]));
    }
    case 'min':
      return graph.call('select', graph.call('less', a, b), da, db);
    case 'max':
      return graph.call('select', graph.call('less', b, a), da, db);
    case 'select':
      return graph.call('select', a, db, dc);
    case 'sign':
    case 'less':
    case 'lessOrEqual':
    case 'equal':
      return zero;
  }
}
