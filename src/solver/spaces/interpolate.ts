import type { Point } from '../../cells/referenceCell';
import { needsOrientations } from '../../elements/dofTransformations';
import { type Element, leavesOf } from '../../elements/element';
import { type CellGeometry, mapAt } from '../../runtime/cellGeometry';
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

/** A dof that is one component of the value at one of the interpolator's points. */
interface PointValue {
  readonly point: number;
  readonly component: number;
}

/** The dofs of a field, or only those marked as wanted. One that cells share is computed once. */
export function interpolate(
  { mesh, element, size, cellDofs }: FunctionSpace,
  field: MeshField,
  wanted?: Uint8Array,
): Float64Array {
  const { points, dofsOf } = interpolator(element);
  const valueAt = field(points);
  const pointValues = pointValuesOf(element, points);
  const maps = pointValues ? points.map((point) => mapAt(mesh.domain, point)) : [];
  const samples = new Array<readonly number[]>(points.length);
  const sampledOn = new Int32Array(points.length).fill(-1);
  const pending = wanted?.slice() ?? new Uint8Array(size).fill(1);
  const dofs = new Float64Array(size);
  const allOn = (geometry: CellGeometry, cell: number): Float64Array =>
    dofsOf(
      geometry,
      (x, point) => valueAt(cell, point, x),
      (k) => pending[cellDofs[cell * element.dimension + k]] > 0,
    );
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    let geometry: CellGeometry | undefined;
    let local: Float64Array | undefined;
    for (let k = 0; k < element.dimension; k++) {
      const dof = cellDofs[cell * element.dimension + k];
      if (!pending[dof]) continue;
      geometry ??= geometryOf(mesh, cell);
      if (pointValues) {
        const { point, component } = pointValues[k];
        if (sampledOn[point] !== cell) samples[point] = valueAt(cell, point, maps[point].position(geometry));
        sampledOn[point] = cell;
        dofs[dof] = samples[point][component];
      } else dofs[dof] = (local ??= allOn(geometry, cell))[k];
      pending[dof] = 0;
    }
  }
  return dofs;
}

/** Nothing unless all dofs are plain values, as in Lagrange elements. Those are copied, which is several times as fast. */
function pointValuesOf(element: Element, points: readonly Point[]): PointValue[] | undefined {
  const numbers = new Map(points.map((point, number) => [String(point), number]));
  const values = leavesOf(element).flatMap(({ element: part, valueOffset }) =>
    part.mapping !== 'identity' || needsOrientations(part)
      ? []
      : part.functionals
          .filter(({ weights, physical }) => !physical && String(weights) === '1')
          .map(({ points: [point] }) => ({
            point: numbers.get(String(point)) as number,
            component: valueOffset,
          })),
  );
  return values.length === element.dimension ? values : undefined;
}
