/** Estimates the memory that a script holds, since JavaScript cannot ask. */

import type { Declaration } from '../forms/declarations';
import { knownAs } from './model/coefficients';

export const DEFAULT_MEMORY = 1e9;

/** Generous sizes in bytes: of an object, of a table, and of one of their entries. */
const [OBJECT, TABLE, ENTRY] = [96, 192, 24];

/** The bytes of all that the roots lead to. It stops counting once they pass the limit. */
export function bytesHeld(roots: readonly object[], limit: number): number {
  const seen = new Set<object>(roots);
  const pending = [...roots];
  let bytes = 0;
  const reach = (value: unknown): void => {
    bytes +=
      ENTRY +
      (typeof value === 'string' ? 2 * value.length : typeof value === 'bigint' ? sizeOfWhole(value) : 0);
    if (typeof value !== 'object' || value === null || seen.has(value) || bytes > limit) return;
    bytes += OBJECT;
    seen.add(value);
    pending.push(value);
  };
  for (let next = pending.pop(); next && bytes <= limit; next = pending.pop()) {
    if (ArrayBuffer.isView(next)) reach(next.buffer);
    else if (next instanceof ArrayBuffer) bytes += next.byteLength;
    else if (Array.isArray(next)) next.forEach(reach);
    else if (next instanceof Map || next instanceof Set) {
      bytes += TABLE;
      next.forEach(reach);
      for (const key of next.keys()) reach(key);
    } else if (!('valueShape' in next)) {
      // Elements are passed over: their cache is bounded, and reading one would compute its basis.
      Object.values(next).forEach(reach);
      if ('serial' in next) reach(knownAs(next as Declaration));
    }
  }
  return bytes;
}

function sizeOfWhole(value: bigint): number {
  return value === BigInt.asIntN(64, value) ? 0 : 512;
}
