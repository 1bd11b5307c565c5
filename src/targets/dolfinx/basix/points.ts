/** Where Basix puts the point values of its elements, and in what order. */
import { latticePoints } from '../../../cells/lattice';
import { lobattoWarp } from '../../../cells/lobatto';
import { type Point, simplexOf } from '../../../cells/polytope';
import type { ReferenceCell } from '../../../cells/referenceCell';
import { range } from '../../../common/shape';
import type { Functional } from '../../../elements/element';
import { lagrange } from '../../../elements/families/lagrange';
import { warped } from '../../../elements/familyElement';
import { pointValues } from '../../../elements/functionals';

/** Those of Lagrange's default variant, `gll_warped`: entity by entity, and within one with the first axis fastest. */
export function lobattoValues(cell: ReferenceCell, k: number): Functional[] {
  if (k === 0) return pointValues(cell, cell.dimension, latticePoints(cell.name, 0));
  const values = lagrange.functionals(cell, k);
  return k < 3 ? values : warped(values, cell.name, k);
}

/** Above this degree, Basix fills the slices of a hexahedron by a rule that is not `lobattoWarp`. */
export const HIGHEST_DPC_ON_HEXAHEDRA = 3;

/**
 * The points of DPC in its default variant, `diagonal_gll`. The box is cut in k + 1 equidistant slices across its
 * diagonal. Slice j holds a lattice of degree j, and they are taken from the two ends in turn.
 */
export function diagonalPoints({ name, dimension }: ReferenceCell, k: number): Point[] {
  if (k === 0) return latticePoints(name, 0);
  const slice = simplexOf(dimension - 1);
  const spacing = dimension === 2 ? (2 * k + 2) / (k * k + k + 1) : (3 * k) / (k * k + 1);
  return range(k + 1).flatMap((j) => {
    const [origin, ...ends] = sliceCorners(dimension, spacing * (j % 2 ? k - (j - 1) / 2 : j / 2));
    const lattice = j < 3 ? latticePoints(slice, j) : latticePoints(slice, j).map(lobattoWarp(slice, j));
    return lattice.map((parameters) =>
      origin.map((start, axis) => ends.reduce((x, end, i) => x + parameters[i] * (end[axis] - start), start)),
    );
  });
}

/** A simplex in the unit box, on which the coordinates add up to s. */
// prettier-ignore
function sliceCorners(dimension: number, s: number): Point[] {
  if (dimension === 2) return s < 1 ? [[s, 0], [0, s]] : [[s - 1, 1], [1, s - 1]];
  if (s < 1) return [[0, 0, s], [s, 0, 0], [0, s, 0]];
  if (s > 2) return [[1, 1, s - 2], [s - 2, 1, 1], [1, s - 2, 1]];
  return [[1, 0, s - 1], [s - 1, 1, 0], [0, s - 1, 1]];
}
