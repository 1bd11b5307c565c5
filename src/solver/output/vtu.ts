import { leavesOf } from '../../elements/element';
import { plainDomain } from '../../cells/domain';
import { mapAt, toPhysical } from '../../runtime/cellGeometry';
import { geometryOf, verticesOfCell } from '../mesh/mesh';
import type { NamedPart } from '../problem/names';
import type { MeshFunction } from '../spaces/functionSpace';
import { degreeOf, samplersOf } from '../spaces/sample';
import { subdivision } from './subdivision';

/** VTK's numbers for a line, a triangle and a tetrahedron. */
const CELL_TYPES = [3, 5, 10];
const PIECE_LIMIT = 1_500_000;

/**
 * The fields of a function as a VTK unstructured grid of linear cells, in pieces of text. Cells are cut up for a
 * higher degree. Only a continuous function on whole cells shares its points, so that jumps are kept.
 */
export function* vtuOf(f: MeshFunction, fields: readonly NamedPart[], comment: string): Generator<string> {
  const { mesh, element } = f.space;
  const corners = mesh.dimension + 1;
  const { points, cells } = subdivision(mesh.dimension, degreeOf(element), 1, mesh.cellCount, PIECE_LIMIT);
  const isShared =
    points.length === corners && leavesOf(element).every((leaf) => leaf.element.sobolevSpace === 'H1');
  const pointCount = isShared ? mesh.entityCounts[0] : mesh.cellCount * points.length;
  const positions = new Float64Array(3 * pointCount);
  const values = new Float64Array(element.valueSize * pointCount);
  const connectivity = new Int32Array(mesh.cellCount * cells.length);
  const sampler = samplersOf(f)(points);
  const signs = Array.from(
    { length: cells.length / corners },
    (_, k) =>
      mapAt(plainDomain(mesh.cell), points[0]).jacobian({
        domain: plainDomain(mesh.cell),
        nodes: Array.from(cells.subarray(k * corners, (k + 1) * corners), (point) => points[point]),
      }).detJ,
  );
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const numbers = isShared ? verticesOfCell(mesh, cell) : points.map((_, p) => cell * points.length + p);
    const [geometry, samples] = [geometryOf(mesh, cell), sampler(cell)];
    numbers.forEach((number, p) => {
      positions.set(toPhysical(geometry, points[p]), 3 * number);
      values.set(
        samples.subarray(p * element.valueSize, (p + 1) * element.valueSize),
        number * element.valueSize,
      );
    });
    // VTK wants cells of positive volume, so a mirrored one swaps its first two corners.
    cells.forEach((_, place) => {
      const swaps =
        place % corners < 2 &&
        signs[Math.floor(place / corners)] * mapAt(geometry.domain, points[0]).jacobian(geometry).detJ < 0;
      connectivity[cell * cells.length + place] =
        numbers[cells[swaps ? place + 1 - 2 * (place % corners) : place]];
    });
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
  yield* dataArray('UInt8', 'types', 1, new Int32Array(pieceCount).fill(CELL_TYPES[mesh.dimension - 1]));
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
