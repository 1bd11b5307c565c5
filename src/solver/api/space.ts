import { isSimplex } from '../../cells/polytope';
import { notInScripts } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import { elementKey } from '../../elements/createElement';
import { type Element, leavesOf } from '../../elements/element';
import { LOCAL_ENTRY_LIMIT } from '../limits';
import { numberDofs } from '../mesh/cellNodes';
import type { Mesh } from '../mesh/mesh';
import type { FunctionSpace } from '../spaces/functionSpace';
import type { Periodicity } from './periodicity';
import { refuseAbove } from './sizes';

/** Where the dofs of a part lie among those of the whole: dof k is at offset + stride·k. */
export interface Placement {
  readonly space: Space;
  readonly offset: number;
  readonly stride: number;
}

const SPACES = new WeakMap<Mesh | Periodicity, Map<string, Space>>();

/**
 * A function space. The dofs of a vector or a tensor of equal scalars are numbered node by node, with the components
 * fastest. Those of any other mixed element come part after part.
 */
export class Space implements FunctionSpace {
  readonly size: number;
  readonly cellDofs: Int32Array;
  readonly parts: readonly Placement[] = [];
  /** How many components lie side by side at each node. */
  readonly blockSize: number = 1;

  /** Equal spaces are one object. */
  static of(mesh: Mesh, element: Element, periodicity?: Periodicity): Space {
    const known = SPACES.get(periodicity ?? mesh) ?? new Map<string, Space>();
    const space = known.get(elementKey(element)) ?? new Space(mesh, element, periodicity);
    SPACES.set(periodicity ?? mesh, known.set(elementKey(element), space));
    return space;
  }

  private constructor(
    readonly mesh: Mesh,
    readonly element: Element,
    readonly periodicity?: Periodicity,
  ) {
    refuseAbove(LOCAL_ENTRY_LIMIT, mesh.cellCount * element.dimension, 'dofs on its cells');
    if (element.kind === 'simple') {
      const hasDirections =
        element.mapping !== 'identity' || element.entityDofs.slice(1, -1).some(([dofs]) => dofs.length > 1);
      if (periodicity && hasDirections && !(periodicity.keepsDirections && isSimplex(mesh.cell)))
        fail(
          notInScripts('This element with these periodic sides', 'Use Lagrange elements of degree 1 or 2.'),
        );
      ({ size: this.size, cellDofs: this.cellDofs } = numberDofs({ ...mesh, ...periodicity }, element));
      return;
    }
    const spaces = element.subElements.map((part) => Space.of(mesh, part, periodicity));
    const isBlocked = spaces.every((space) => space === spaces[0] && space.element.valueShape.length === 0);
    this.blockSize = isBlocked ? spaces.length : 1;
    let size = 0;
    this.parts = spaces.map((space, k) => {
      size += space.size;
      return { space, offset: isBlocked ? k : size - space.size, stride: this.blockSize };
    });
    this.size = size;
    this.cellDofs = new Int32Array(mesh.cellCount * element.dimension);
    for (let cell = 0, next = 0; cell < mesh.cellCount; cell++) {
      for (const { space, offset, stride } of this.parts) {
        const count = space.element.dimension;
        for (let k = 0; k < count; k++)
          this.cellDofs[next++] = offset + stride * space.cellDofs[cell * count + k];
      }
    }
  }

  /** The part that is reached by taking these parts in turn. */
  partAt(path: readonly number[]): Placement {
    return path.reduce<Placement>(
      (whole, k) => {
        const { space, offset, stride } = whole.space.parts[k];
        return { space, offset: whole.offset + whole.stride * offset, stride: whole.stride * stride };
      },
      { space: this, offset: 0, stride: 1 },
    );
  }

  /** For each dof, the number of the simple element that it belongs to. */
  leafNumbers(): Int32Array {
    const local = leavesOf(this.element).flatMap(({ element }, leaf) =>
      Array<number>(element.dimension).fill(leaf),
    );
    const numbers = new Int32Array(this.size);
    for (let k = 0; k < this.cellDofs.length; k++) numbers[this.cellDofs[k]] = local[k % local.length];
    return numbers;
  }
}
