import { type Domain, domainName } from '../../cells/domain';
import * as problems from '../../diagnostics/catalogue/meshFile';
import { fail, type Problem } from '../../diagnostics/diagnostic';
import { MESH_FILE_LIMIT } from '../limits';
import type { OrientedMesh } from '../mesh/orientMesh';
import { cellsOfFile, type FileCells } from './cellsOfFile';
import type { GmshFile } from './gmshFile';
import { groupsOfFile, notesOnLostGroups } from './groupsOfFile';
import { parseGmsh } from './parseGmsh';

export interface GmshMesh extends OrientedMesh {
  /** What the file holds and the mesh does not. */
  readonly notes: readonly Problem[];
  readonly isBinary: boolean;
}

/** Every change of the problem data asks for the mesh again, so it is kept for as long as its bytes are. */
const MESHES = new WeakMap<Uint8Array, { key?: string; mesh: GmshMesh }>();

/**
 * The mesh in the text or the bytes of a Gmsh file, with its physical groups of cells and of facets. It is on the given
 * domain if that has the file's cell, and otherwise straight.
 */
export function readGmsh(content: string | Uint8Array, domain?: Domain): GmshMesh {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const [key, known] = [domain && domainName(domain), MESHES.get(bytes)];
  const mesh = known && known.key === key ? known.mesh : meshOf(bytes, domain);
  MESHES.set(bytes, { key, mesh });
  return mesh;
}

function meshOf(bytes: Uint8Array, domain?: Domain): GmshMesh {
  if (bytes.length > MESH_FILE_LIMIT) fail(problems.meshFileTooLarge(MESH_FILE_LIMIT));
  const file = parseGmsh(bytes);
  const cells = cellsOfFile(file, domain);
  return {
    mesh: { ...cells.mesh, groups: groupsOfFile(file, cells) },
    isOrientable: cells.isOrientable,
    notes: [
      ...notesOnDegree(file, cells),
      ...(file.isPeriodic ? [problems.periodicMesh()] : []),
      ...notesOnLostGroups(file, cells.mesh.dimension),
    ],
    isBinary: file.isBinary,
  };
}

function notesOnDegree({ elements: { types } }: GmshFile, { mesh, elements }: FileCells): Problem[] {
  const order = elements.reduce((highest, element) => Math.max(highest, types[element].order), 1);
  const { degree } = mesh.domain;
  if (order === degree) return [];
  return [degree === 1 ? problems.straightenedCells() : problems.otherGeometricDegree(order, degree)];
}
