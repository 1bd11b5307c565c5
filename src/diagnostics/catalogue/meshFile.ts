import { count } from '../../common/counts';
import type { Problem } from '../diagnostic';

const EXPORT_AGAIN = 'Export the mesh from Gmsh again.';
const ONE_SHAPE =
  'Mesh without “Recombine”, or set `Mesh.SubdivisionAlgorithm` to 1 for quadrilaterals alone or 2 for hexahedra alone.';
const AS_KNOWN_VERSION = 'Export the mesh from Gmsh as “Version 4” or “Version 2”, ASCII or binary.';

/** The place is a line of a text file, or a byte of a binary one. */
const atPlace = (place: string, code: string, cause: string, cure: string): Problem => ({
  code,
  message: `${place} of the mesh file: ${cause}`,
  cure,
});

const quoted = (text: string): string => {
  const printable = text.replace(/[\p{C}`]/gu, '?');
  return `\`${printable.length > 40 ? `${printable.slice(0, 40)}…` : printable}\``;
};

/** The first few names, in quotes. */
const listed = (names: readonly string[]): string =>
  names.slice(0, 5).map(quoted).join(', ') + (names.length > 5 ? ` and ${count(names.length - 5)} more` : '');

export const meshFileTooLarge = (limit: number): Problem => ({
  code: 'mesh-file-too-large',
  message: `The mesh file is larger than the limit of ${count(limit / 1e6)} MB.`,
  cure: 'Make a coarser mesh.',
});

export const tooManyInMesh = (what: 'nodes' | 'elements', limit: number): Problem => ({
  code: 'mesh-file-too-large',
  message: `The mesh file has more ${what} than the limit of ${count(limit)}.`,
  cure: 'Make a coarser mesh.',
});

export const notAMeshFile = (place: string): Problem =>
  atPlace(
    place,
    'mesh-not-gmsh',
    'a Gmsh mesh begins with `$MeshFormat`, and this file does not.',
    `Open a \`.msh\` file, not a \`.geo\` file. ${AS_KNOWN_VERSION}`,
  );

export const meshVersion = (place: string, version: string): Problem =>
  atPlace(
    place,
    'mesh-version',
    `the format has version ${quoted(version)}, and only 2.2 and 4.1 can be read.`,
    AS_KNOWN_VERSION,
  );

export const notReallyBinary = (place: string): Problem =>
  atPlace(
    place,
    'mesh-not-binary',
    'the file calls itself binary, but what follows is not.',
    `It may have been saved by a text editor. ${EXPORT_AGAIN}`,
  );

export const unexpectedInMesh = (place: string, expected: string, found: string): Problem =>
  atPlace(
    place,
    'mesh-syntax',
    `expected ${expected}, but found ${found === '' ? 'the end of the line' : quoted(found)}.`,
    place.startsWith('Byte')
      ? `The file is damaged. ${EXPORT_AGAIN}`
      : /^-?\d+,\d/.test(found)
        ? 'Write decimals with a point.'
        : 'Mend that line or the count above it, or export the mesh from Gmsh again.',
  );

export const meshCutOff = (place: string, expected: string): Problem =>
  atPlace(
    place,
    'mesh-cut-off',
    `the file ends where ${expected} should follow.`,
    `It may have been cut off. ${EXPORT_AGAIN}`,
  );

export const repeatedNode = (place: string, node: number): Problem =>
  atPlace(place, 'mesh-repeated-node', `node ${node} is defined a second time.`, EXPORT_AGAIN);

export const unknownNode = (place: string, node: number): Problem =>
  atPlace(place, 'mesh-unknown-node', `node ${node} is not among the \`$Nodes\`.`, EXPORT_AGAIN);

export const unknownElementType = (place: string, type: number): Problem =>
  atPlace(place, 'mesh-element-type', `${type} is no type of element that can be read.`, EXPORT_AGAIN);

export const notACell = (place: string, shape: string): Problem =>
  atPlace(
    place,
    'mesh-not-a-cell',
    `this element is a ${shape}, and the solver takes only lines, triangles, quadrilaterals, tetrahedra and hexahedra.`,
    ONE_SHAPE,
  );

export const mixedCells = (place: string, shape: string, first: string): Problem =>
  atPlace(
    place,
    'mesh-mixed-cells',
    `this element is a ${shape} and the first is a ${first}, but all the cells of a mesh must have one shape.`,
    ONE_SHAPE,
  );

export const meshWithoutCells = (place: string): Problem =>
  atPlace(
    place,
    'mesh-empty',
    'the file ends without any cells.',
    'Generate the mesh before you export it, and put its surface or volume in a physical group.',
  );

export const meshNotFlat = (place: string, cell: string, geometricDimension: number): Problem =>
  atPlace(
    place,
    'mesh-not-flat',
    `the forms are in ${geometricDimension}D, and this element ${geometricDimension === 1 ? 'does not run along the x axis' : 'is not parallel to the xy plane'}.`,
    `To solve on a ${cell === 'interval' ? 'curve' : 'surface'} in space, use \`Mesh(VectorElement("P", ${cell}, 1, dim=3))\` in UFL. If you meant what it encloses, add a \`Physical ${cell === 'interval' ? 'Surface' : 'Volume'}\`: Gmsh saves only what is in physical groups.`,
  );

export const foldedCell = (
  place: string,
  shape: string,
  corners: readonly number[],
  isCurved: boolean,
): Problem =>
  atPlace(
    place,
    'mesh-folded-cell',
    `the ${shape} with the corners ${corners.join(', ')} folds over itself.`,
    isCurved
      ? 'Make the mesh finer where it bends, or set `Mesh.HighOrderOptimize = 2` in Gmsh.'
      : 'Its corners must be in order around it, with no angle above 180°. Smooth the mesh, or make it finer.',
  );

export const flatCell = (place: string): Problem =>
  atPlace(
    place,
    'mesh-flat-cell',
    'this element has no size, or is flat.',
    'Check its nodes and their coordinates.',
  );

export const overlappingCell = (place: string): Problem =>
  atPlace(
    place,
    'mesh-overlap',
    'this element shares a facet with two others.',
    'Remove the parts of the geometry that overlap, and mesh it again.',
  );

export const strayFacet = (place: string): Problem =>
  atPlace(
    place,
    'mesh-stray-facet',
    'this element is in a physical group, but is not a facet of any cell.',
    'Embed it in the surface or volume, or take it out of the group.',
  );

export const tooManyGroups = (place: string, limit: number): Problem =>
  atPlace(
    place,
    'mesh-too-many-groups',
    `this element takes the number of physical groups past the limit of ${limit}.`,
    'Merge groups that get the same conditions.',
  );

export const straightenedCells = (): Problem => ({
  code: 'mesh-straightened',
  message:
    'The mesh file has elements of higher order. The forms are on straight cells, so only the corners are used.',
  cure: 'To keep the curves, give the forms a mesh of higher degree in UFL, such as `Mesh(VectorElement("P", triangle, 2))`.',
});

export const otherGeometricDegree = (order: number, degree: number): Problem => ({
  code: 'mesh-other-degree',
  message:
    `The mesh file has elements of order ${order}, and the forms are on cells of degree ${degree}. ` +
    (order > degree
      ? `Each element is interpolated with degree ${degree}.`
      : `The cells keep the shape of the elements, so they ${order === 1 ? 'are straight' : 'follow the geometry no better'}.`),
  cure: `Export the mesh from Gmsh with \`-order ${degree}\`, or change the degree of the forms’ mesh.`,
});

export const periodicMesh = (): Problem => ({
  code: 'mesh-periodic',
  message:
    'The mesh file pairs periodic sides, but the solution is not made periodic: they are ordinary sides here.',
});

export const emptyGroups = (names: readonly string[]): Problem => ({
  code: 'mesh-empty-groups',
  message: `The mesh file names physical groups that hold no elements, so they are left out: ${listed(names)}.`,
  cure: 'In version 2, “Save all elements” (`-save_all`) empties every group. Export without it, or as version 4.',
});

export const groupsBelowFacets = (names: readonly string[]): Problem => ({
  code: 'mesh-groups-below-facets',
  message: `Physical groups that hold neither cells nor facets are left out: ${listed(names)}.`,
});
