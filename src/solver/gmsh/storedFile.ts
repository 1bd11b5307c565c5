import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { toBase64 } from '../../common/base64';
import { decodeSource } from '../../language/decodeSource';
import { LINKED_MESH_LIMIT, NAME_LIMIT, type StoredMeshFile } from '../problemData';
import { readGmsh } from './readGmsh';

/** No encoding spends more bytes on a character. */
const MOST_TEXT_BYTES = 3 * LINKED_MESH_LIMIT;
/** In base64 these make 800,000 characters, which fit in a link even if they hardly compress. */
const MOST_BINARY_BYTES = 600_000;

/** How links and drafts hold a Gmsh file: whole if it fits, or else by its hash. It fails if the file is no mesh. */
export function storedFileOf(fileName: string, bytes: Uint8Array): StoredMeshFile {
  const { isBinary } = readGmsh(bytes);
  const file = { shape: 'file', name: fileName.slice(0, NAME_LIMIT) } as const;
  if (isBinary && bytes.length <= MOST_BINARY_BYTES) return { ...file, base64: toBase64(bytes) };
  if (!isBinary && bytes.length <= MOST_TEXT_BYTES) {
    const text = decodeSource(bytes);
    if (text.length <= LINKED_MESH_LIMIT) return { ...file, text };
  }
  return { ...file, sha256: bytesToHex(sha256(bytes)) };
}
