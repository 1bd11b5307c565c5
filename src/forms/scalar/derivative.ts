import type { ScalarGraph } from './graph';
import type { BesselFunction, Scalar, ScalarFunction } from './scalar';

/**
 * Any first derivative, by the chain rule, given that of each terminal. Where `ofTerminal` gives nothing, an
 * abbreviation has the derivative of its definition and anything else is constant.
 */
export function derivation<T>(
  graph: ScalarGraph<T>,
  ofTerminal: (terminal: T, slopeOfDefinition?: Scalar<T>) => Scalar<T> | undefined,
): (node: Scalar<T>) => Scalar<T> {
  const { zero } = graph;
  return graph.pass((node, slopes) => {
    if (node.kind === 'terminal') return ofTerminal(node.terminal, slopes[0]) ?? slopes[0] ?? zero;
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
    case 'atan2':
      return graph.divide(graph.subtract(times(b), graph.multiply(a, db)), graph.add(square(a), square(b)));
    case 'erf':
      return times(graph.scale(2 / Math.sqrt(Math.PI), graph.call('exp', graph.negate(square(a)))));
    case 'besselJ':
    case 'besselY':
    case 'besselI':
    case 'besselK':
      return graph.multiply(besselSlope(graph, name, a, b), db);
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

/** The signs with which the orders n − 1 and n + 1 enter the derivative of order n. */
const BESSEL_SIGNS: Record<BesselFunction, readonly [number, number]> = {
  besselJ: [1, -1],
  besselY: [1, -1],
  besselI: [1, 1],
  besselK: [-1, -1],
};

function besselSlope<T>(
  graph: ScalarGraph<T>,
  name: BesselFunction,
  order: Scalar<T>,
  x: Scalar<T>,
): Scalar<T> {
  const [lower, higher] = BESSEL_SIGNS[name].map(
    (sign, k) => () => graph.scale(sign, graph.call(name, graph.add(order, graph.number(2 * k - 1)), x)),
  );
  return order === graph.zero ? higher() : graph.scale(0.5, graph.add(lower(), higher()));
}
