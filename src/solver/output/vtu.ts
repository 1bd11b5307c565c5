import { isManifold, plainDomain } from '../../cells/domain';
import { type CellName, referenceCentroid } from '../../cells/polytope';
import { leavesOf } from '../../elements/element';
import { mapAt } from '../../runtime/cellGeometry';
import { positionsAt } from '../mesh/cellMaps';
import { geometryOf, type Mesh, verticesOfCell } from '../mesh/mesh';
import { MIRRORED } from '../mesh/orientMesh';
import type { NamedPart } from '../problem/names';
import type { MeshFunction } from '../spaces/functionSpace';
import { degreeOf, samplersOf } from '../spaces/sample';
import { type Subdivision, subdivision } from './subdivision';

/** VTK's numbers for the cells, whose vertices it orders as we do. */
const CELL_TYPES: Record<CellName, number> = {
  interval: 3,
  triangle: 5,
  quadrilateral: 9,
  tetrahedron: 10,
  hexahedron: 12,
};
const PIECE_LIMIT = 1_500_000;

/**
 * The fields of a function as a VTK unstructured grid of linear cells, in pieces of text. Cells are cut up for a
 * higher degree or a curved shape. Only a continuous function on whole cells shares its points, so that jumps are kept.
 */
export function* vtuOf(f: MeshFunction, fields: readonly NamedPart[], comment: string): Generator<string> {
  const { mesh, element } = f.space;
  const degree = Math.max(degreeOf(element), mesh.domain.degree);
  const pieces = subdivision(mesh.cell, degree, PIECE_LIMIT / mesh.cellCount);
  const { points, cells } = pieces;
  const corners = cells[0].length;
  const isShared =
    cells.length === 1 && leavesOf(element).every((leaf) => leaf.element.sobolevSpace === 'H1');
  const pointCount = isShared ? mesh.entityCounts[0] : mesh.cellCount * points.length;
  const positions = new Float64Array(3 * pointCount);
  const values = new Float64Array(element.valueSize * pointCount);
  const connectivity = new Int32Array(mesh.cellCount * cells.length * corners);
  const [valuesOn, positionsOn, piecesOn] = [
    samplersOf(f)(points),
    positionsAt(mesh, points),
    piecesOnCells(mesh, pieces),
  ];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const numbers = isShared ? verticesOfCell(mesh, cell) : points.map((_, p) => cell * points.length + p);
    const samples = valuesOn(cell);
    positionsOn(cell).forEach((position, p) => {
      positions.set(position, 3 * numbers[p]);
      values.set(
        samples.subarray(p * element.valueSize, (p + 1) * element.valueSize),
        numbers[p] * element.valueSize,
      );
    });
    connectivity.set(
      piecesOn(cell).map((point) => numbers[point]),
      cell * cells.length * corners,
    );
  }

  const pieceCount = connectivity.length / corners;
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<!-- ${comment} -->\n<VTKFile type="UnstructuredGrid" version="0.1">\n<UnstructuredGrid>\n`;
  yield `<Piece NumberOfPoints="${pointCount}" NumberOfCells="${pieceCount}">\n<Points>\n`;
  yield* dataArray('Float64', 'Points', 3, positions);
  yield '</Points>\n<Cells>\n';
  yield* dataArray('Int32', 'connectivity', 1, connectivity);
  yield* dataArray(
    'Int32',
    'offsets',
    1,
    new Int32Array(pieceCount).map((_, k) => (k + 1) * corners),
  );
  yield* dataArray('UInt8', 'types', 1, new Int32Array(pieceCount).fill(CELL_TYPES[mesh.cell]));
  yield '</Cells>\n<PointData>\n';
  for (const {
    name,
    valueOffset,
    element: { valueSize },
  } of fields) {
    // A vector has three components in VTK.
    const width = valueSize === 2 ? 3 : valueSize;
    const data = new Float64Array(width * pointCount).map((_, k) =>
      k % width < valueSize
        ? values[Math.floor(k / width) * element.valueSize + valueOffset + (k % width)]
        : 0,
    );
    yield* dataArray('Float64', name, width, data);
  }
  yield '</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n';
}

/**
 * Gives the points of all the pieces of a cell. VTK wants them of positive volume, so those of a mirrored cell are
 * mirrored back. On a manifold they face as their cell does.
 */
function piecesOnCells(mesh: Mesh, { points, cells }: Subdivision): (cell: number) => number[] {
  const domain = plainDomain(mesh.cell);
  const [onPiece, onCell] = [domain, mesh.domain].map((each) => mapAt(each, referenceCentroid(mesh.cell)));
  const [upright, mirrored] = [1, -1].map((sign) =>
    cells.flatMap((piece) =>
      sign * onPiece.jacobian({ domain, nodes: piece.map((point) => points[point]) }).detJ > 0
        ? piece
        : MIRRORED[mesh.cell].map((k) => piece[k]),
    ),
  );
  return (cell) =>
    isManifold(mesh.domain) || onCell.jacobian(geometryOf(mesh, cell)).detJ > 0 ? upright : mirrored;
}

function* dataArray(
  type: string,
  name: string,
  width: number,
  data: Float64Array | Int32Array,
): Generator<string> {
  const escaped = name
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/\p{C}/gu, '?');
  yield `<DataArray type="${type}" Name="${escaped}" NumberOfComponents="${width}" format="ascii">\n`;
  for (let k = 0; k < data.length; k += 12 * width) yield `${data.subarray(k, k + 12 * width).join(' ')}\n`;
  yield '</DataArray>\n';
}
