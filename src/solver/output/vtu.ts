import { isManifold, plainDomain } from '../../cells/domain';
import { type CellName, type Point, referenceCentroid, simplexOf } from '../../cells/polytope';
import { isSingleValued, leavesOf } from '../../elements/element';
import { mapAt } from '../../runtime/cellGeometry';
import { positionsAt } from '../mesh/cellMaps';
import { geometryOf, type Mesh, verticesOfCell } from '../mesh/mesh';
import { MIRRORED } from '../mesh/orientMesh';
import type { NamedPart } from '../problem/names';
import type { MeshFunction } from '../spaces/functionSpace';
import { degreeOf, samplersOf } from '../spaces/sample';
import { hasTrace } from '../spaces/traces';
import { bandOf, justInside, within } from './patches';
import { subdivision } from './subdivision';

/** VTK's numbers for the cells, whose vertices it orders as we do. */
const CELL_TYPES: Record<CellName, number> = {
  interval: 3,
  triangle: 5,
  quadrilateral: 9,
  tetrahedron: 10,
  hexahedron: 12,
};
const PIECE_LIMIT = 1_500_000;

/** A reference cell in small cells of some shape. */
interface Pieces {
  readonly shape: CellName;
  readonly points: readonly Point[];
  /** Where the value for each point is taken. */
  readonly samples: readonly Point[];
  readonly cells: readonly (readonly number[])[];
}

/**
 * The fields of a function as a VTK unstructured grid of linear cells, in pieces of text. Cells are cut up for a
 * higher degree or a curved shape. Only a continuous function on whole cells shares its points, so that jumps are kept.
 */
export function* vtuOf(f: MeshFunction, fields: readonly NamedPart[], comment: string): Generator<string> {
  const { mesh, element } = f.space;
  const pieces = piecesFor(f);
  const { points, cells } = pieces;
  const corners = cells[0].length;
  const isShared = cells.length === 1 && leavesOf(element).every((leaf) => isSingleValued(leaf.element));
  const pointCount = isShared ? mesh.entityCounts[0] : mesh.cellCount * points.length;
  const positions = new Float64Array(3 * pointCount);
  const values = new Float64Array(element.valueSize * pointCount);
  const connectivity = new Int32Array(mesh.cellCount * cells.length * corners);
  const [valuesOn, positionsOn, piecesOn] = [
    samplersOf(f)(pieces.samples),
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
  yield* dataArray('UInt8', 'types', 1, new Int32Array(pieceCount).fill(CELL_TYPES[pieces.shape]));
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

/** For a trace the cell is first cut into cones, each of which has the values of its facet. */
function piecesFor({ space: { mesh, element } }: MeshFunction): Pieces {
  const degree = Math.max(degreeOf(element), mesh.domain.degree);
  const limit = PIECE_LIMIT / mesh.cellCount;
  if (!hasTrace(element)) {
    const { points, cells } = subdivision(mesh.cell, degree, limit);
    return { shape: mesh.cell, points, samples: points, cells };
  }
  const [shape, cones] = [simplexOf(mesh.dimension) as CellName, bandOf(mesh.cell, 1)];
  const { points, cells } = subdivision(shape, degree, limit / cones.length);
  const byCone = cones.map((corners) => points.map((point) => within(corners, point)));
  return {
    shape,
    points: byCone.flat(),
    samples: byCone.flatMap((own, k) => justInside(cones[k], own)),
    cells: cones.flatMap((_, k) => cells.map((piece) => piece.map((point) => k * points.length + point))),
  };
}

/**
 * Gives the points of all the pieces of a cell. VTK wants them of positive volume, so those of a mirrored cell are
 * mirrored back. On a manifold they face as their cell does.
 */
function piecesOnCells(mesh: Mesh, { shape, points, cells }: Pieces): (cell: number) => number[] {
  const domain = plainDomain(shape);
  const [onPiece, onCell] = [domain, mesh.domain].map((each) => mapAt(each, referenceCentroid(each.cell)));
  const [upright, mirrored] = [1, -1].map((sign) =>
    cells.flatMap((piece) =>
      sign * onPiece.jacobian({ domain, nodes: piece.map((point) => points[point]) }).detJ > 0
        ? piece
        : MIRRORED[shape].map((k) => piece[k]),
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
