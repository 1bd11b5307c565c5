import { cellDimension, type Point } from '../cells/referenceCell';
import { type Element, leavesOf } from '../elements/element';
import type { CellGeometry } from './cellGeometry';
import { pushForward } from './piola';

/** Evaluates Σ dofs[i]·φᵢ on a cell. The result is by point, component, then direction. */
export type MappedBasis = (cell: CellGeometry, dofs: ArrayLike<number>) => Float64Array;

/**
 * Tabulates the basis once at points of the reference cell, to evaluate functions at their images on many cells.
 * It gives the physical derivatives of one order, in all dⁿ directions, row-major: values for 0, gradients for 1.
 */
export function mappedBasis(element: Element, points: readonly Point[], order = 0): MappedBasis {
  const directions = directionsOf(cellDimension(element.cell), order);
  const orders = directions.map((axes) =>
    Array.from({ length: cellDimension(element.cell) }, (_, axis) => axes.filter((a) => a === axis).length),
  );
  const leaves = leavesOf(element).map((leaf) => ({
    ...leaf,
    tables: orders.map((derivative) => leaf.element.tabulate(derivative, points)),
  }));

  return (cell, dofs) => {
    // ∂/∂xᵢ = Σⱼ Kⱼᵢ ∂/∂Xⱼ, once for each order.
    const chainRule = directions.map((reference) =>
      directions.map((physical) => reference.reduce((product, j, k) => product * cell.K[j][physical[k]], 1)),
    );
    const values = new Float64Array(points.length * element.valueSize * directions.length);
    for (const { element: part, dofOffset, valueOffset, tables } of leaves) {
      const { dimension, valueSize, mapping } = part;
      tables.forEach((table, direction) => {
        for (let p = 0; p < points.length; p++) {
          for (let j = 0; j < valueSize; j++) {
            let reference = 0;
            for (let dof = 0; dof < dimension; dof++) {
              reference += dofs[dofOffset + dof] * table[(p * dimension + dof) * valueSize + j];
            }
            for (let i = 0; i < valueSize; i++) {
              const mapped = pushForward(mapping, cell, i, j) * reference;
              const at = (p * element.valueSize + valueOffset + i) * directions.length;
              for (let k = 0; k < directions.length; k++) values[at + k] += chainRule[direction][k] * mapped;
            }
          }
        }
      });
    }
    return values;
  };
}

/** Every sequence of `order` axes, the last fastest. */
function directionsOf(dimension: number, order: number): number[][] {
  if (order === 0) return [[]];
  return directionsOf(dimension, order - 1).flatMap((axes) =>
    Array.from({ length: dimension }, (_, axis) => [...axes, axis]),
  );
}
