import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ScalarGraph } from './graph';
import { bottomUp, SCALAR_FUNCTIONS } from './scalar';

function setUp() {
  const graph = new ScalarGraph<string>();
  const [x, y, z] = ['x', 'y', 'z'].map((name) => graph.terminal(name, name));
  return { graph, x, y, z };
}

const evaluator = (values) =>
  bottomUp<string, number>((node, operands) => {
    const [a, b] = operands;
    if (node.kind === 'number') return node.value;
    if (node.kind === 'terminal') return values[node.terminal];
    if (node.kind === 'call') return SCALAR_FUNCTIONS[node.name](...operands);
    return node.kind === 'add' ? a + b : node.kind === 'multiply' ? a * b : a / b;
  });

describe('the scalar graph', () => {
  it('keeps the value of random expressions', () => {
    const values = { x: 0.7, y: -1.3, z: 2.1 };
    const step = fc.tuple(
      fc.constantFrom('add', 'subtract', 'multiply', 'divide', 'sin'),
      fc.nat(),
      fc.nat(),
    );
    fc.assert(
      fc.property(fc.array(step, { maxLength: 14 }), (steps) => {
        const { graph, x, y, z } = setUp();
        const numbers = [0, 1, -1, 0.1, 3];
        const nodes = [x, y, z, ...numbers.map((value) => graph.number(value))];
        const direct = [values.x, values.y, values.z, ...numbers];
        for (const [operation, first, second] of steps) {
          const [i, j] = [first % nodes.length, second % nodes.length];
          const [a, b] = [direct[i], direct[j]];
          const value = { add: a + b, subtract: a - b, multiply: a * b, divide: a / b, sin: Math.sin(a) }[
            operation
          ];
          if (!(Math.abs(value) < 100) || (operation === 'divide' && Math.abs(b) < 0.01)) continue;
          nodes.push(
            operation === 'sin' ? graph.call('sin', nodes[i]) : graph[operation](nodes[i], nodes[j]),
          );
          direct.push(value);
        }
        nodes.map(evaluator(values)).forEach((value, k) => expect(value).toBeCloseTo(direct[k], 9));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('makes one node of what is spelled alike, and two of what is only equal', () => {
    const { graph, x, y } = setUp();
    const factored = graph.multiply(graph.add(x, y), graph.subtract(x, y));
    expect(graph.multiply(graph.subtract(x, y), graph.add(y, x))).toBe(factored);
    expect(graph.subtract(graph.multiply(x, x), graph.multiply(y, y))).not.toBe(factored);
    expect(graph.add(graph.subtract(y, x), graph.subtract(x, y))).toBe(graph.zero);
  });

  it('keeps a quotient by a number exact', () => {
    const { graph, x } = setUp();
    expect(evaluator({ x: 49 })(graph.divide(x, graph.number(49)))).toBe(1);
  });

  it('leaves a huge or tiny number with the factor that it scales', () => {
    const { graph, x, y } = setUp();
    for (const [s, t] of [
      [1e-170, 1e-170],
      [1e-100, 1e-100],
      [1e-200, 1],
      [1e170, 1e170],
    ]) {
      const product = graph.multiply(graph.scale(s, x), graph.scale(t, y));
      expect(evaluator({ x: 1e100 / s, y: 1e100 / t })(product) / 1e200).toBeCloseTo(1, 12);
    }
  });

  it('keeps apart what differs by far less than a rounding error', () => {
    const { graph, x, y } = setUp();
    expect(graph.add(x, graph.scale(1e-200, y))).not.toBe(x);
  });

  it('never replaces an expression by one that divides by more', () => {
    const { graph, x, y, z } = setUp();
    graph.divide(graph.multiply(graph.multiply(z, x), y), z);
    expect(evaluator({ x: 2, y: 3, z: 0 })(graph.multiply(x, y))).toBe(6);
  });

  it('walks a chain of 50,000 sums without recursion', () => {
    const { graph, x } = setUp();
    const sum = graph.sum(Array.from({ length: 50_000 }, (_, k) => graph.call('max', x, graph.number(k))));
    expect(evaluator({ x: 0 })(sum)).toBe((49_999 * 50_000) / 2);
  });
});
