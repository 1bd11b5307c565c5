import type { Point } from '../cells/referenceCell';
import type { Value } from '../compiler/kernel/kernel';
import type { Node, Unknown } from '../compiler/pullback/normalForm';
import { range } from '../common/shape';
import { nodesUnder, SCALAR_FUNCTIONS } from '../forms/scalar/scalar';
import type { CellGeometry } from './cellGeometry';

/** The values of the expressions on a cell, by point and then expression, given the kernel's inputs `w`. */
export type PointProgram = (cell: CellGeometry, w: readonly ArrayLike<number>[]) => Float64Array;

type Reader = (cell: CellGeometry, w: readonly ArrayLike<number>[]) => number;

/**
 * Evaluates expressions of the compiler's pull-back at some reference points, without writing a kernel. So plots and
 * `jit` use the same mappings and the same chain rule as kernels do.
 */
export function pointProgram(roots: readonly Node[], points: readonly Point[]): PointProgram {
  const nodes = nodesUnder(roots);
  const slots = new Map(nodes.map((node, slot) => [node, slot]));
  const values = new Float64Array(nodes.length);
  const gathered = new Map<string, { readers: Reader[]; values: Float64Array }>();
  const tables = new Map<string, Float64Array>();
  let current: Parameters<Reader>;

  function fieldStep({ dofs, basis }: Extract<Unknown, { kind: 'field' }>): (point: number) => number {
    const [{ component, derivative }] = basis.parts;
    const { dimension, referenceSize, signature } = basis.element;
    const own = gathered.get(dofs.name) ?? {
      readers: range(dimension).map((k) => readerOf(dofs.given?.(k) ?? dofs.at(k))),
      values: new Float64Array(dimension),
    };
    gathered.set(dofs.name, own);
    const table = tables.get(signature + derivative) ?? basis.element.tabulate(derivative, points);
    tables.set(signature + derivative, table);
    return (point) => {
      let sum = 0;
      for (
        let k = 0, at = point * dimension * referenceSize + component;
        k < dimension;
        k++, at += referenceSize
      )
        sum += own.values[k] * table[at];
      return sum;
    };
  }

  function stepOf(node: Node): (point: number) => number {
    const [a, b, c] = node.operands.map((operand) => slots.get(operand) as number);
    if (node.kind === 'number') return () => node.value;
    if (node.kind === 'terminal') {
      const unknown = node.terminal;
      if (unknown.kind === 'field') return fieldStep(unknown);
      if (unknown.kind !== 'input') return () => values[a];
      const read = readerOf(unknown.value);
      return () => read(...current);
    }
    if (node.kind === 'call') {
      const apply: (...operands: number[]) => number = SCALAR_FUNCTIONS[node.name];
      return b === undefined
        ? () => apply(values[a])
        : c === undefined
          ? () => apply(values[a], values[b])
          : () => apply(values[a], values[b], values[c]);
    }
    return node.kind === 'add'
      ? () => values[a] + values[b]
      : node.kind === 'multiply'
        ? () => values[a] * values[b]
        : () => values[a] / values[b];
  }

  const steps = nodes.map(stepOf);
  const [constant, varying] = [false, true].map((varies) =>
    range(nodes.length).filter((slot) => nodes[slot].varies === varies),
  );
  const results = roots.map((root) => slots.get(root) as number);
  return (cell, w) => {
    current = [cell, w];
    for (const own of gathered.values()) own.readers.forEach((read, k) => (own.values[k] = read(cell, w)));
    for (const slot of constant) values[slot] = steps[slot](0);
    const all = new Float64Array(points.length * roots.length);
    for (let point = 0, next = 0; point < points.length; point++) {
      for (const slot of varying) values[slot] = steps[slot](point);
      for (const slot of results) all[next++] = values[slot];
    }
    return all;
  };
}

function readerOf(input: Value): Reader {
  if (input.kind === 'number') return () => input.value;
  if (input.kind === 'dof') return (_, w) => w[input.coefficient][input.index.offset];
  if (input.kind === 'offset') return ({ nodes }) => nodes[input.node][input.axis] - nodes[0][input.axis];
  throw new Error(`A point program has no input of the kind ${input.kind}.`);
}
