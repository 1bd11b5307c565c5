/** A hash of 128 bits, as four words. */
export type Digest = readonly [number, number, number, number];

const NOTHING: Digest = [0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344];

function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

/** Takes in one more word. Each word of the result depends on all that came before. */
export function absorb([a, b, c, d]: Digest, word: number): Digest {
  const first = scramble((a ^ word) + d);
  const second = scramble(b + first);
  const third = scramble(c + second);
  return [first, second, third, scramble(d + third)];
}

export function digestOfText(text: string): Digest {
  let digest = absorb(NOTHING, text.length);
  for (let k = 0; k < text.length; k += 2)
    digest = absorb(digest, text.charCodeAt(k) | (text.charCodeAt(k + 1) << 16));
  return digest;
}

/** The digest of a list, in which the order counts. */
export function digestOfList(digests: readonly Digest[]): Digest {
  return digests.reduce((all, digest) => digest.reduce(absorb, all), NOTHING);
}

/** The digest of a list, in which the order does not count. */
export function digestOfSet(digests: readonly Digest[]): Digest {
  return digestOfList(digests.toSorted((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2] || a[3] - b[3]));
}

export function hexOf(digest: Digest): string {
  return digest.map((word) => word.toString(16).padStart(8, '0')).join('');
}
