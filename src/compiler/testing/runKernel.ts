import { SCALAR_FUNCTIONS } from '../../forms/scalar/scalar';
import { type Entry, type Index, type Kernel, OUTPUT, type Statement, type Value } from '../kernel/kernel';

export interface KernelInput {
  /** By cell, then node, then axis. */
  cells: readonly (readonly (readonly number[])[])[];
  w?: readonly ArrayLike<number>[];
  facets?: readonly number[];
  /** What the tensor holds before, for a kernel that adds to it. */
  start?: number;
}

/**
 * The meaning of the kernel IR, slowly. It checks bounds and scopes, starts arrays as NaN and runs
 * independent loops backwards, so a kernel that breaks its contract gives a wrong result.
 */
export function runKernel(
  kernel: Kernel,
  { cells, w = [], facets = [], start = NaN }: KernelInput,
): number[] {
  const scalars = new Map(kernel.facets.map(({ name }, k) => [name, facets[k]]));
  const arrays = new Map(kernel.tables.map(({ name, shape, values }) => [name, { shape, values }]));
  const output = new Float64Array(kernel.outputSize).fill(start);
  arrays.set(OUTPUT, { shape: [kernel.outputSize], values: output });

  function lookUp<T>(scope: Map<string, T>, name: string): T {
    const found = scope.get(name);
    if (found === undefined) throw new Error(`${name} is not in scope`);
    return found;
  }

  function declare<T>(scope: Map<string, T>, name: string, value: T, declared: string[]) {
    if (scalars.has(name) || arrays.has(name)) throw new Error(`${name} is declared twice`);
    scope.set(name, value);
    declared.push(name);
  }

  function index({ offset, terms }: Index, size: number): number {
    let position = offset;
    for (const { stride, of } of terms)
      position += stride * (typeof of === 'string' ? lookUp(scalars, of) : value(of));
    if (!(position >= 0 && position < size)) throw new Error(`index ${position} is outside 0..${size - 1}`);
    return position;
  }

  function position({ array, indices }: Entry): number {
    const { shape } = lookUp(arrays, array);
    if (shape.length !== indices.length) throw new Error(`${array} has ${shape.length} axes`);
    return indices.reduce((flat, each, axis) => flat * shape[axis] + index(each, shape[axis]), 0);
  }

  function value(node: Value): number {
    switch (node.kind) {
      case 'number':
        return node.value;
      case 'variable':
        return lookUp(scalars, node.name);
      case 'entry':
        return lookUp(arrays, node.array).values[position(node)];
      case 'dof':
        return w[node.coefficient][index(node.index, kernel.coefficientSizes[node.coefficient])];
      case 'origin':
        return cells[node.cell][0][node.axis];
      case 'offset':
        return cells[node.cell][node.node][node.axis] - cells[node.cell][0][node.axis];
      case 'negate':
        return -value(node.operand);
      case 'call':
        return (SCALAR_FUNCTIONS[node.name] as (...operands: number[]) => number)(
          ...node.operands.map(value),
        );
      case 'binary': {
        const [a, b, operator] = [value(node.left), value(node.right), node.operator];
        return operator === '+' ? a + b : operator === '-' ? a - b : operator === '*' ? a * b : a / b;
      }
    }
  }

  function run(body: readonly Statement[], declared: string[]) {
    for (const statement of body) {
      if (statement.kind === 'section') run(statement.body, declared);
      else if (statement.kind === 'define')
        declare(scalars, statement.name, value(statement.value), declared);
      else if (statement.kind === 'array') {
        const values = new Float64Array(statement.shape.reduce((a, b) => a * b, 1));
        declare(
          arrays,
          statement.name,
          { shape: statement.shape, values: values.fill(statement.zeroed ? 0 : NaN) },
          declared,
        );
      } else if (statement.kind === 'store') {
        const [{ values }, at] = [lookUp(arrays, statement.target.array), position(statement.target)];
        values[at] = (statement.operator === '+=' ? values[at] : 0) + value(statement.value);
      } else {
        for (let step = 0; step < statement.count; step++) {
          const inner: string[] = [];
          declare(
            scalars,
            statement.variable,
            statement.independent ? statement.count - 1 - step : step,
            inner,
          );
          run(statement.body, inner);
          for (const name of inner) if (!scalars.delete(name)) arrays.delete(name);
        }
      }
    }
  }

  run(kernel.body, []);
  return [...output];
}
