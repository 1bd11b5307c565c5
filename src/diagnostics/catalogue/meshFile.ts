import { count } from '../../common/counts';
import type { Problem } from '../diagnostic';

const EXPORT_AGAIN = 'Export the mesh from Gmsh again.';
const AS_ASCII = 'Export the mesh from Gmsh as “Version 4 ASCII” or “Version 2 ASCII”.';

const atLine = (line: number, code: string, cause: string, cure: string): Problem => ({
  code,
  message: `Line ${line} of the mesh file: ${cause}`,
  cure,
});

const quoted = (text: string): string => {
  const printable = text.replace(/[\p{C}`]/gu, '?');
  return `\`${printable.length > 40 ? `${printable.slice(0, 40)}…` : printable}\``;
};

export const meshFileTooLarge = (limit: number): Problem => ({
  code: 'mesh-file-too-large',
  message: `The mesh file is longer than the limit of ${count(limit)} characters, which keeps it small enough for a link.`,
  cure: 'Make a coarser mesh.',
});

export const notAMeshFile = (line: number): Problem =>
  atLine(
    line,
    'mesh-not-gmsh',
    'a Gmsh mesh begins with `$MeshFormat`, and this file does not.',
    `Open a \`.msh\` file, not a \`.geo\` file. ${AS_ASCII}`,
  );

export const meshVersion = (line: number, version: string): Problem =>
  atLine(
    line,
    'mesh-version',
    `the format has version ${quoted(version)}, and only 2.2 and 4.1 can be read.`,
    AS_ASCII,
  );

export const binaryMesh = (line: number): Problem =>
  atLine(line, 'mesh-binary', 'the file is binary.', AS_ASCII);

export const partitionedMesh = (line: number): Problem =>
  atLine(line, 'mesh-partitioned', 'the mesh is partitioned.', 'Export it without partitions.');

export const unexpectedInMesh = (line: number, expected: string, found: string): Problem =>
  atLine(
    line,
    'mesh-syntax',
    `expected ${expected}, but found ${found === '' ? 'the end of the line' : quoted(found)}.`,
    /^-?\d+,\d/.test(found)
      ? 'Write decimals with a point.'
      : 'Mend that line or the count above it, or export the mesh from Gmsh again.',
  );

export const meshCutOff = (line: number, expected: string): Problem =>
  atLine(
    line,
    'mesh-cut-off',
    `the file ends where ${expected} should follow.`,
    `It may have been cut off. ${EXPORT_AGAIN}`,
  );

export const repeatedNode = (line: number, node: number): Problem =>
  atLine(line, 'mesh-repeated-node', `node ${node} is defined a second time.`, EXPORT_AGAIN);

export const unknownNode = (line: number, node: number): Problem =>
  atLine(line, 'mesh-unknown-node', `node ${node} is not among the \`$Nodes\`.`, EXPORT_AGAIN);

export const notASimplex = (line: number, type: number): Problem =>
  atLine(
    line,
    'mesh-not-simplex',
    `elements of type ${type} are not lines, triangles or tetrahedra of order 1 to 3.`,
    'Mesh without “Recombine”, so that there are no quadrangles, hexahedra or prisms.',
  );

export const meshWithoutCells = (line: number): Problem =>
  atLine(
    line,
    'mesh-empty',
    'the file ends without any lines, triangles or tetrahedra.',
    'Generate the mesh before you export it, and put its surface or volume in a physical group.',
  );

export const meshNotFlat = (line: number, dimension: number): Problem =>
  atLine(
    line,
    'mesh-not-flat',
    dimension === 1
      ? 'the mesh has only lines, and this one does not run along the x axis.'
      : 'the mesh has no tetrahedra, and this triangle is not parallel to the xy plane.',
    `Gmsh saves only what is in physical groups: add a \`Physical ${dimension === 1 ? 'Surface' : 'Volume'}\` if one is missing. Curved manifolds cannot be solved on.`,
  );

export const flatCell = (line: number): Problem =>
  atLine(
    line,
    'mesh-flat-cell',
    'this element has no size, or is flat.',
    'Check its nodes and their coordinates.',
  );

export const overlappingCell = (line: number): Problem =>
  atLine(
    line,
    'mesh-overlap',
    'this element shares a facet with two others.',
    'Remove the parts of the geometry that overlap, and mesh it again.',
  );

export const strayFacet = (line: number): Problem =>
  atLine(
    line,
    'mesh-stray-facet',
    'this element is in a physical group, but is not a facet of any cell.',
    'Embed it in the surface or volume, or take it out of the group.',
  );

export const tooManyGroups = (line: number, limit: number): Problem =>
  atLine(
    line,
    'mesh-too-many-groups',
    `this element takes the number of physical groups past the limit of ${limit}.`,
    'Merge groups that get the same conditions.',
  );

export const straightenedCells = (): Problem => ({
  code: 'mesh-straightened',
  message:
    'The mesh file has elements of higher order. Only their corners are used, so their edges are straight.',
});
