import type { Point } from '../cells/referenceCell';
import { type Element, leavesOf } from '../elements/element';
import { type CellGeometry, toPhysical } from './cellGeometry';
import { pullBack } from './piola';

/** A function of a physical point. Its value is flat, and as long as that of the element. */
export type Field = (x: Point) => ArrayLike<number>;

/** Applies every functional of an element to a field on a cell. */
export type Interpolator = (cell: CellGeometry, field: Field) => Float64Array;

/** Prepares interpolation on many cells. The field is called once for each distinct point of the functionals. */
export function interpolator(element: Element): Interpolator {
  const points = new Map<string, { readonly index: number; readonly point: Point }>();
  const indexOf = (point: Point): number => {
    const known = points.get(String(point)) ?? { index: points.size, point };
    points.set(String(point), known);
    return known.index;
  };
  const leaves = leavesOf(element).map((leaf) => ({
    ...leaf,
    pointsOfDof: leaf.element.functionals.map((functional) => functional.points.map(indexOf)),
  }));
  const samples = new Float64Array(points.size * element.valueSize);

  return (cell, field) => {
    for (const { index, point } of points.values()) {
      samples.set(field(toPhysical(cell, point)), index * element.valueSize);
    }
    const dofs = new Float64Array(element.dimension);
    for (const { element: part, dofOffset, valueOffset, pointsOfDof } of leaves) {
      for (let i = 0; i < part.valueSize; i++) {
        for (let j = 0; j < part.valueSize; j++) {
          const factor = pullBack(part.mapping, cell, i, j);
          if (factor === 0) continue;
          part.functionals.forEach(({ weights }, dof) => {
            pointsOfDof[dof].forEach((point, p) => {
              dofs[dofOffset + dof] +=
                weights[p][i] * factor * samples[point * element.valueSize + valueOffset + j];
            });
          });
        }
      }
    }
    return dofs;
  };
}
