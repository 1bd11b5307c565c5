import type { FunctionSpace } from '../spaces/functionSpace';
import { dofRange, partsWithin, wholeOf } from '../spaces/parts';
import type { Blocks } from '../sparse/blockScales';

export type DofRange = readonly [start: number, end: number];

/** The dofs of each element within a space that is not itself mixed. Each of these may have a unit of its own. */
export function unitRanges({ mesh, element }: FunctionSpace): DofRange[] {
  return partsWithin(wholeOf(element))
    .filter((part) => part.element.kind !== 'mixed')
    .map((part) => dofRange(mesh, part));
}

/** A block for each unit, one for the fixed dofs, whose rows are those of the identity, and one for each pin. */
export function blocksOf(ranges: readonly DofRange[], fixed: Uint8Array, pinCount = 0): Blocks {
  const blocks = new Int32Array(fixed.length + pinCount).fill(ranges.length);
  ranges.forEach(([start, end], block) => {
    for (let i = start; i < end; i++) if (!fixed[i]) blocks[i] = block;
  });
  for (let pin = 0; pin < pinCount; pin++) blocks[fixed.length + pin] += pin + 1;
  return blocks;
}
