import { range, sizeOf, unflatten } from '../../common/shape';
import { type Block, blockShape, type Placement } from '../analysis/blocks';
import type { Support } from '../analysis/support';
import {
  addIndices,
  entry,
  flattenIndex,
  forEach,
  forEachIn,
  type IndexLike,
  literal,
  scaleIndex,
  store,
  times,
} from '../kernel/build';
import { type Entry, type Statement, type Value } from '../kernel/kernel';
import type { SupportIndexer } from './supportIndexer';

/** Where the entries of a block go, and whether they replace or add to what is there. */
export interface Target {
  readonly operator: '=' | '+=';
  at(indices: readonly IndexLike[]): Entry;
}

/** Loop variables for the axes of a block. */
export function axisNames(rank: number): string[] {
  return rank <= 2 ? ['i', 'j'] : range(rank).map((axis) => `i${axis}`);
}

/** Writes blocks into `A`, and knows whether it must be zeroed first. */
export class OutputTensor {
  private readonly begun = new Set<string>();
  private assigned = 0;

  constructor(
    private readonly name: string,
    private readonly shape: readonly number[],
    private readonly supports: SupportIndexer,
    private readonly operator: Target['operator'],
  ) {}

  /** The first block at a place assigns, unless it is summed there in steps. Ask in the order of execution. */
  target({ offsets, strides, transposed }: Placement, supports: readonly Support[], inSteps = false): Target {
    const assigns = this.operator === '=' && !inSteps && !this.begun.has(String(offsets));
    this.begun.add(String(offsets));
    if (assigns) this.assigned += sizeOf(supports.map(({ size }) => size));
    return {
      operator: assigns ? '=' : '+=',
      at: (indices) => {
        const dofs = indices.map((index, axis) => this.supports.dof(supports[axis], index));
        const inOrder = transposed ? dofs.toReversed() : dofs;
        return entry(
          this.name,
          flattenIndex(
            this.shape,
            inOrder.map((dof, axis) => addIndices(offsets[axis], scaleIndex(strides[axis], dof))),
          ),
        );
      },
    };
  }

  /** Copies a block to all its places, in loops that run along the rows of `A`, or entry by entry. */
  place(
    block: Block,
    supports: readonly Support[],
    valueAt: (indices: readonly IndexLike[]) => Value,
    unrolled = false,
  ): Statement[] {
    return block.placements.flatMap((placement) => {
      const turned = <T>(items: readonly T[]): readonly T[] =>
        placement.transposed ? items.toReversed() : items;
      const shape = turned(supports.map(({ size }) => size));
      const { at, operator } = this.target(placement, supports);
      const copy = (indices: readonly IndexLike[]): Statement[] => [
        store(at(turned(indices)), operator, times(literal(placement.factor), valueAt(turned(indices)))),
      ];
      return unrolled
        ? range(sizeOf(shape)).flatMap((position) => copy(unflatten(position, shape)))
        : forEachIn(axisNames(shape.length), shape, copy);
    });
  }

  /** Whether a block of this shape is all of `A`. */
  isWhole(shape: readonly number[]): boolean {
    return sizeOf(shape) === sizeOf(this.shape);
  }

  /** To be asked last, and run first. */
  zeroing(): Statement[] {
    const size = sizeOf(this.shape);
    return this.assigned === size || this.operator === '+='
      ? []
      : forEach('e', size, (e) => [store(entry(this.name, e), '=', literal(0))]);
  }

  /** Words for a comment: which entries of `A` a block gives. */
  describe(block: Block): string {
    const [shape, [{ offsets, strides, transposed }, ...others]] = [blockShape(block), block.placements];
    if (this.isWhole(shape)) return this.name;
    const sizes = transposed ? shape.toReversed() : shape;
    const ranges = offsets
      .map((offset, axis) => {
        const stride = strides[axis];
        return `${offset}:${offset + stride * (sizes[axis] - 1) + 1}${stride > 1 ? `:${stride}` : ''}`;
      })
      .join(', ');
    return `A[${ranges}]${others.length ? ` and ${others.length} more like it` : ''}`;
  }
}
