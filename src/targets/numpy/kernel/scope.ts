import { sizeOf } from '../../../common/shape';
import { type Entry, type Kernel, OUTPUT, type Value } from '../../../compiler/kernel/kernel';
import { KEYWORDS } from '../pythonText';
import type { Axis } from './steps';
import { CELLS, type IndexScope, select, type Selection, unflattenIndex, whole } from './subscripts';

export type Leaf = Extract<Value, { kind: 'variable' | 'entry' | 'dof' | 'origin' }>;

/** The names that a kernel's function needs for itself. */
const TAKEN = new Set(['x', 'w', 'facet', 'vertices', 'orientations', 'np', 'special', 'erf']);

export function localName(name: string): string {
  return TAKEN.has(name) || KEYWORDS.has(name) ? `${name}_` : name;
}

/** What the names of a kernel stand for in NumPy. */
export class Scope {
  /** The axes of each scalar that has been defined. */
  readonly variables = new Map<string, readonly string[]>();
  /** The shape of each array, without the axis of the cells. */
  readonly arrays = new Map<string, readonly number[]>();

  /** `inputs` spell the kernel's inputs `w[k]`. */
  constructor(
    private readonly kernel: Kernel,
    shape: readonly number[],
    private readonly inputs: readonly string[],
  ) {
    this.arrays.set(OUTPUT, shape);
  }

  /** A leaf for all iterations of the loops around it. */
  select(leaf: Leaf, loops: readonly Axis[]): Selection {
    const { kernel } = this;
    const scope: IndexScope = {
      loops,
      input: (name) =>
        kernel.facets.length === 1 ? 'facet' : `facet[${kernel.facets.findIndex((it) => it.name === name)}]`,
      table: (entry) => this.select(entry, loops),
    };
    switch (leaf.kind) {
      case 'variable':
        return whole(localName(leaf.name), this.variables.get(leaf.name) as string[]);
      case 'origin':
        return this.coordinate(leaf.cell, 0, leaf.axis);
      case 'dof': {
        const { coefficient, index } = leaf;
        return select(scope, this.inputs[coefficient], [kernel.coefficientSizes[coefficient]], [index], true);
      }
      case 'entry': {
        const table = kernel.tables.find(({ name }) => name === leaf.array);
        const shape = table?.shape ?? (this.arrays.get(leaf.array) as number[]);
        if (leaf.array !== OUTPUT) return select(scope, localName(leaf.array), shape, leaf.indices, !table);
        const indices = unflattenIndex(leaf.indices[0], shape, (of) => this.highest(of, loops));
        return indices
          ? select(scope, OUTPUT, shape, indices, true)
          : select(scope, `${OUTPUT}.reshape(${sizeOf(shape)}, -1)`, [sizeOf(shape)], leaf.indices, true);
      }
    }
  }

  coordinate(cell: number, node: number | ':', axis: number): Selection {
    const indices = [...(this.kernel.cellCount > 1 ? [cell] : []), node, axis];
    return whole(`x[${indices.join(', ')}]`, [CELLS]);
  }

  private highest(of: string | Entry, loops: readonly Axis[]): number {
    if (typeof of === 'string') return (loops.find(({ variable }) => variable === of)?.count ?? Infinity) - 1;
    const values: Iterable<number> = this.kernel.tables.find(({ name }) => name === of.array)?.values ?? [];
    return [...values].reduce((a, b) => Math.max(a, b), 0);
  }
}
