import * as problems from '../../diagnostics/catalogue/meshFile';
import { fail, type Problem } from '../../diagnostics/diagnostic';
import { MESH_FILE_LIMIT } from '../limits';
import type { Mesh } from '../mesh/mesh';
import { cellsOfFile } from './cellsOfFile';
import { groupsOfFile, notesOnLostGroups } from './groupsOfFile';
import { parseGmsh } from './parseGmsh';

export interface GmshMesh {
  readonly mesh: Mesh;
  /** What the file holds and the mesh does not. */
  readonly notes: readonly Problem[];
  readonly isBinary: boolean;
}

/** Every change of the problem data asks for the mesh again, so it is kept for as long as its bytes are. */
const MESHES = new WeakMap<Uint8Array, GmshMesh>();

/** The mesh in the text or the bytes of a Gmsh file, with its physical groups of cells and of facets. */
export function readGmsh(content: string | Uint8Array): GmshMesh {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const mesh = MESHES.get(bytes) ?? meshOf(bytes);
  MESHES.set(bytes, mesh);
  return mesh;
}

function meshOf(bytes: Uint8Array): GmshMesh {
  if (bytes.length > MESH_FILE_LIMIT) fail(problems.meshFileTooLarge(MESH_FILE_LIMIT));
  const file = parseGmsh(bytes);
  const cells = cellsOfFile(file);
  const isCurved = cells.elements.some((element) => file.elements.types[element].order > 1);
  return {
    mesh: { ...cells.mesh, groups: groupsOfFile(file, cells) },
    notes: [
      ...(isCurved ? [problems.straightenedCells()] : []),
      ...(file.isPeriodic ? [problems.periodicMesh()] : []),
      ...notesOnLostGroups(file, cells.mesh.dimension),
    ],
    isBinary: file.isBinary,
  };
}
