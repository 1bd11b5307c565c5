import { decodeSource } from '../../language/decodeSource';

const HEAD_BYTES = 32;

/** The text of a mesh file. Of a binary one it is only the head, which says so: the rest would pass for UTF-16. */
export function decodeMesh(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  return /^\$MeshFormat\s+\S+ 1 /.test(head) ? head : decodeSource(bytes);
}
