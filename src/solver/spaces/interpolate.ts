import type { Point } from '../../cells/referenceCell';
import { interpolator } from '../../runtime/interpolator';
import { geometryOf } from '../mesh/mesh';
import type { FunctionSpace } from './functionSpace';

/**
 * A function on a mesh, with a flat value. Told the reference points at which it will be wanted, it gives the
 * value at the image `x` of one of them on a cell.
 */
export type MeshField = (
  points: readonly Point[],
) => (cell: number, point: number, x: Point) => readonly number[];

/** The dofs of a field, or only those marked as wanted. One that cells share is computed once. */
export function interpolate(
  { mesh, element, size, cellDofs }: FunctionSpace,
  field: MeshField,
  wanted?: Uint8Array,
): Float64Array {
  const { points, dofsOf } = interpolator(element);
  const valueAt = field(points);
  const pending = wanted?.slice() ?? new Uint8Array(size).fill(1);
  const dofs = new Float64Array(size);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const global = cellDofs.subarray(cell * element.dimension, (cell + 1) * element.dimension);
    if (!global.some((dof) => pending[dof])) continue;
    const local = dofsOf(
      geometryOf(mesh, cell),
      (x, point) => valueAt(cell, point, x),
      (dof) => pending[global[dof]] > 0,
    );
    global.forEach((dof, k) => {
      if (pending[dof]) [dofs[dof], pending[dof]] = [local[k], 0];
    });
  }
  return dofs;
}
