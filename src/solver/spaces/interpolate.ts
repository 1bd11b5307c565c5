import type { Point } from '../../cells/referenceCell';
import { largestMagnitude } from '../../common/numbers';
import { range } from '../../common/shape';
import { realVaries } from '../../diagnostics/catalogue/solver';
import { fail } from '../../diagnostics/diagnostic';
import { needsOrientations } from '../../elements/dofTransformations';
import { type Element, type Leaf, leavesOf } from '../../elements/element';
import { derivativeOrder } from '../../elements/functional';
import { type CellGeometry, mapAt } from '../../runtime/cellGeometry';
import { interpolator, orientDofs } from '../../runtime/interpolator';
import { positionsAt } from '../mesh/cellMaps';
import { geometryOf, type Mesh, numbersWhere } from '../mesh/mesh';
import { derivativeDofs } from './derivativeDofs';
import type { FunctionSpace } from './functionSpace';
import type { MeshField } from './meshField';

export type { MeshField };

/** Values of a constant that differ by less than this share of it do so by rounding. */
const ROUNDING = 1e-12;

/** A dof that is one component of the value at one of the interpolator's points. */
interface PointValue {
  readonly point: number;
  readonly component: number;
}

/** The dofs of a field, or only those marked as wanted. One that cells share is computed once. */
export function interpolate(space: FunctionSpace, field: MeshField, wanted?: Uint8Array): Float64Array {
  const { mesh, element, size, cellDofs } = space;
  const { points, dofsOf } = interpolator(element);
  const valueAt = field(points);
  const pointValues = pointValuesOf(element, points);
  const maps = pointValues ? points.map((point) => mapAt(mesh.domain, point)) : [];
  const samples = new Array<readonly number[]>(points.length);
  const sampledOn = new Int32Array(points.length).fill(-1);
  const pending = wanted?.slice() ?? new Uint8Array(size).fill(1);
  const dofs = new Float64Array(size);
  const isPending = (cell: number, k: number): boolean => pending[cellDofs[cell * element.dimension + k]] > 0;
  const leaves = leavesOf(element);
  for (const leaf of leaves) {
    if (leaf.element.isGlobal && isPending(0, leaf.dofOffset)) checkConstant(mesh, leaf, field);
  }
  const derivatives = leaves.flatMap((leaf) => derivativeWriter(mesh, leaf, field, isPending) ?? []);
  const oriented = leaves.filter((leaf) => needsOrientations(leaf.element));
  const allOn = (geometry: CellGeometry, cell: number): Float64Array => {
    const local = dofsOf(
      { ...geometry, vertexNumbers: undefined },
      (x, point) => valueAt(cell, point, x),
      (k) => isPending(cell, k) && !derivatives.some(({ owns }) => owns.has(k)),
    );
    for (const { write } of derivatives) write(cell, local);
    for (const leaf of oriented) orientDofs(local, leaf, geometry);
    return local;
  };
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

/** Writes the pending derivative dofs of a leaf, if it has any, among the local dofs of a cell. */
function derivativeWriter(
  mesh: Mesh,
  leaf: Leaf,
  field: MeshField,
  isPending: (cell: number, dof: number) => boolean,
): { owns: Set<number>; write: (cell: number, local: Float64Array) => void } | undefined {
  const { element, dofOffset } = leaf;
  const { functionals, entityDofs } = element;
  const dofs = range(element.dimension).filter((dof) => derivativeOrder(functionals[dof]) > 0);
  if (dofs.length === 0) return undefined;
  // Orientation may mix the dofs of an entity.
  const isOriented = needsOrientations(element);
  const usersOf = functionals.map(({ entity }, dof) =>
    isOriented ? entityDofs[entity.dimension][entity.index] : [dof],
  );
  const neededOn = (cell: number): number[] =>
    dofs.filter((dof) => usersOf[dof].some((user) => isPending(cell, dofOffset + user)));
  const cells = numbersWhere(mesh.cellCount, (cell) => neededOn(cell).length > 0);
  const valuesOf = derivativeDofs(mesh, leaf, field, cells);
  return {
    owns: new Set(dofs.map((dof) => dofOffset + dof)),
    write(cell, local) {
      const needed = neededOn(cell);
      valuesOf(cell, needed).forEach((value, k) => (local[dofOffset + needed[k]] = value));
    },
  };
}

/** A Real element has one dof for all cells, so they must agree on it. */
function checkConstant(mesh: Mesh, { element, valueOffset }: Leaf, field: MeshField): void {
  const points = [element.functionals[0].location];
  const [valueAt, positionsOn] = [field(points), positionsAt(mesh, points)];
  const values = new Float64Array(mesh.cellCount).map(
    (_, cell) => valueAt(cell, 0, positionsOn(cell)[0])[valueOffset],
  );
  if (largestMagnitude(values.map((value) => value - values[0])) > ROUNDING * Math.abs(values[0]))
    fail(realVaries());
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
