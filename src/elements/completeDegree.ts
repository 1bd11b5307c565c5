import { latticeSize } from '../cells/lattice';
import { range } from '../common/shape';
import type { SimpleElement } from './element';
import { orthonormalRows } from './matrix';
import { polynomialIndices } from './polynomials';

const NEGLIGIBLE = 1e-8;

/** The highest degree up to which the element holds all polynomials, or all symmetric ones if its values are. −1 if not even the constants. */
export function completeDegree({
  basis,
  referenceShape,
  referenceSize,
  degree,
  cell,
}: SimpleElement): number {
  const space = orthonormalRows(basis.basis);
  const size = latticeSize(cell, degree);
  const [rows, columns] = referenceShape;
  const partnerOf = (c: number): number => (c % columns) * columns + Math.floor(c / columns);
  const isSymmetric =
    referenceShape.length === 2 &&
    rows === columns &&
    space.every((row) =>
      row.every(
        (entry, k) => Math.abs(entry - row[partnerOf(Math.floor(k / size)) * size + (k % size)]) < NEGLIGIBLE,
      ),
    );
  const holds = (polynomial: number, component: number): boolean => {
    const places = [...new Set(isSymmetric ? [component, partnerOf(component)] : [component])].map(
      (c) => c * size + polynomial,
    );
    const projected = space.reduce(
      (sum, row) => sum + places.reduce((along, place) => along + row[place], 0) ** 2,
      0,
    );
    return projected > places.length - NEGLIGIBLE;
  };
  const missing = polynomialIndices(cell, degree).flatMap((index, n) =>
    range(referenceSize).every((component) => holds(n, component))
      ? []
      : [index.reduce((sum, power) => sum + power, 0)],
  );
  return Math.min(degree + 1, ...missing) - 1;
}
