import { deflateRawSync } from 'node:zlib';
import { checksum } from '../packing';

/** A well-packed link with any content, made as docs/links.md tells other programs to. */
export function linkHolding(json: unknown): string {
  const data = deflateRawSync(JSON.stringify(json)).toString('base64url');
  return `v1=${data}.${checksum(data)}`;
}
