import { codeOf } from './codeOf';

const IMPORT = /(?:^|;)[^\S\n]*(?:from|import(?:[\w., ]{1,200},)?)[^\S\n]+(?:fenics|dolfinx?|firedrake)\b/m;
const MESH =
  /\wMesh(?:\.create)?\s*\(|\b(?:generate_mesh|create_(?:unit_\w+|interval|rectangle|box|mesh)|read_from_msh|read_mesh|model_to_mesh)\s*\(/;
/** In UFL, `Mesh` takes a cell or a coordinate element. In the libraries it takes a file, or nothing. */
const MESH_OF_FILE =
  /\bMesh\((?!\s*[\w.]{0,50}(?:interval|triangle|tetrahedron|quadrilateral|hexahedron|[cC]ell|[eE]lement|coord))/;

/** Whether a source is a script to run, and no form file: it imports a solver's library, and builds a mesh. */
export function isScript(source: string): boolean {
  if (!/fenics|dolfin|firedrake/.test(source)) return false;
  const code = codeOf(source);
  return IMPORT.test(code) && (MESH.test(code) || MESH_OF_FILE.test(code));
}
