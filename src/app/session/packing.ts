import { deflateSync, Inflate } from 'fflate';
import { fromBase64, toBase64 } from '../../common/base64';

/** DEFLATE expands by a factor of 1032 at most, so a step this long overshoots a limit by 1 MB at most. */
const INFLATE_STEP = 1024;

/** Raw DEFLATE, written in base64url without padding. */
export function pack(bytes: Uint8Array): string {
  return toBase64(deflateSync(bytes, { level: 9 }))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/** Undoes `pack`, and gives up as soon as the result passes `limit` bytes. */
export function unpack(packed: string, limit: number): { text: string } | { fault: 'corrupt' | 'too large' } {
  try {
    const bytes = fromBase64(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const decoder = new TextDecoder('utf-8', { fatal: true });
    let [text, size] = ['', 0];
    const inflate = new Inflate((chunk, last) => {
      size += chunk.length;
      text += decoder.decode(chunk, { stream: !last });
    });
    for (let start = 0; start < bytes.length; start += INFLATE_STEP) {
      inflate.push(bytes.subarray(start, start + INFLATE_STEP), start + INFLATE_STEP >= bytes.length);
      if (size > limit) return { fault: 'too large' };
    }
    return { text };
  } catch {
    return { fault: 'corrupt' };
  }
}

/** The 32-bit FNV-1a hash of ASCII text, as eight hexadecimal digits. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
