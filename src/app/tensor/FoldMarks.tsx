import { type ReactNode, useMemo } from 'react';
import { latticeIndices } from '../../cells/lattice';
import { type CellName, cellDimension, type Point } from '../../cells/polytope';
import { combination, difference } from '../../common/vectors';
import type { CellGeometry } from '../../runtime/cellGeometry';
import { type Fold, foldOf } from '../../runtime/folds';
import type { Projection } from '../scene/projection';
import { pathThrough } from './camera';

/** The part of a cell where det J has the wrong sign: a region of a flat cell, and dots in any other. */
export function FoldMarks({
  cell,
  camera,
}: {
  readonly cell: CellGeometry;
  readonly camera: Projection;
}): ReactNode {
  const fold = useMemo(() => foldOf(cell), [cell]);
  if (!fold) return null;
  const isRegion = cellDimension(cell.domain.cell) === 2;
  const parts = isRegion
    ? trianglesOf(cell.domain.cell, fold.steps).map((triangle) => negativePart(fold, triangle))
    : fold.positions.filter((_, k) => fold.values[k] < 0).map((position) => [position]);
  const path = parts.flatMap((part) => (part.length > 0 ? [`${pathThrough(camera, part)}Z`] : []));
  return <path className={`tensor-fold${isRegion ? '' : ' dots'}`} d={path.join('')} />;
}

/** The small triangles of a lattice, by the numbers of their points. */
function trianglesOf(cell: CellName, steps: number): number[][] {
  const indices = latticeIndices(cell, steps);
  const numbers = new Map(indices.map((index, k) => [String(index), k]));
  const at = (i: number, j: number): number => numbers.get(`${i},${j}`) ?? -1;
  return indices
    .flatMap(([i, j]) => [
      [at(i, j), at(i + 1, j), at(i, j + 1)],
      [at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)],
    ])
    .filter((triangle) => !triangle.includes(-1));
}

/** The polygon within a small triangle where det J, taken to be linear there, is negative. */
function negativePart({ values, positions }: Fold, triangle: readonly number[]): Point[] {
  return triangle.flatMap((from, k) => {
    const to = triangle[(k + 1) % 3];
    const [a, b] = [values[from], values[to]];
    const corner = a < 0 ? [positions[from]] : [];
    if (a < 0 === b < 0) return corner;
    return [
      ...corner,
      combination(positions[from], [a / (a - b)], [difference(positions[to], positions[from])]),
    ];
  });
}
