import { isSimplex } from '../../cells/polytope';
import type { CellName, Point } from '../../cells/referenceCell';
import { sizeOf } from '../../common/shape';
import { CELL_LIMIT } from '../limits';
import { createMesh, type Mesh } from '../mesh/mesh';
import { refuseAbove } from './sizes';

/** How squares are cut into triangles. The last two alternate from square to square. */
export type Diagonal = 'right' | 'left' | 'crossed' | 'right/left' | 'left/right';

/** The cells of one small box, by its corners, which are numbered with x fastest. Corner 4 of a square is its centre. */
const CUTS = {
  interval: '01',
  right: '013 023',
  left: '012 123',
  crossed: '014 024 134 234',
  quadrilateral: '0132',
  tetrahedron: '0137 0175 0574 0327 0647 0267',
  hexahedron: '01324576',
};

/** The box from `lower` to `upper` in `counts` equal steps along each axis. Vertices and cells run with x fastest. */
export function boxMesh(
  cell: CellName,
  lower: Point,
  upper: Point,
  counts: readonly number[],
  diagonal: Diagonal = 'right',
): Mesh {
  const dimension = counts.length;
  const [first, second = first] = (cell === 'triangle' ? diagonal.split('/') : [cell]).map((name) =>
    [...CUTS[name as keyof typeof CUTS].replaceAll(' ', '')].map(Number),
  );
  const boxCount = sizeOf(counts);
  refuseAbove(CELL_LIMIT, isSimplex(cell) ? (boxCount * first.length) / (dimension + 1) : boxCount, 'cells');

  const sides = counts.map((count) => count + 1);
  const gridSize = sizeOf(sides);
  const hasCentres = cell === 'triangle' && diagonal === 'crossed';
  const coordinates = new Float64Array((gridSize + (hasCentres ? boxCount : 0)) * dimension);
  const place = (vertex: number, steps: readonly number[], shift: number): void =>
    steps.forEach((step, axis) => {
      coordinates[vertex * dimension + axis] =
        lower[axis] + ((step + shift) * (upper[axis] - lower[axis])) / counts[axis];
    });
  for (let vertex = 0; vertex < gridSize; vertex++) place(vertex, stepsTo(vertex, sides), 0);

  const cells = new Int32Array(boxCount * first.length);
  const vertexAt = ([i, j = 0, k = 0]: readonly number[]): number => i + sides[0] * (j + (sides[1] ?? 0) * k);
  const offsets = Array.from({ length: 8 }, (_, corner) => vertexAt(stepsTo(corner, [2, 2, 2])));
  for (let box = 0, next = 0; box < boxCount; box++) {
    const steps = stepsTo(box, counts);
    const origin = vertexAt(steps);
    if (hasCentres) place(gridSize + box, steps, 0.5);
    for (const corner of (steps[0] + steps[1]) % 2 ? first : second)
      cells[next++] = hasCentres && corner === 4 ? gridSize + box : origin + offsets[corner];
  }
  return createMesh({ cell, geometricDimension: dimension }, coordinates, cells);
}

/** The position of a number in a grid whose first axis runs fastest. */
function stepsTo(number: number, sides: readonly number[]): number[] {
  let rest = number;
  return sides.map((side) => {
    const step = rest % side;
    rest = (rest - step) / side;
    return step;
  });
}
