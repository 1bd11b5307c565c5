import type { Point } from '../../cells/referenceCell';
import { type Element, leavesOf, type Mapping } from '../../elements/element';
import type { CellGeometry } from '../../runtime/cellGeometry';
import { pullBack } from '../../runtime/piola';
import { geometryOf, type Mesh } from '../mesh/mesh';
import type { FunctionSpace } from './functionSpace';

/**
 * A function on a mesh, with a flat value. Told the reference points at which it will be wanted, it gives the
 * value at the image `x` of one of them on a cell.
 */
export type MeshField = (
  points: readonly Point[],
) => (cell: number, point: number, x: Point) => readonly number[];

/** One summand of a functional: a weight times one reference component of a sub-element's value at a point. */
interface Term {
  readonly point: number;
  readonly weight: number;
  readonly component: number;
  readonly mapping: Mapping;
  readonly valueOffset: number;
}

/** The dofs of a field, or only those marked as wanted. One that cells share is computed once. */
export function interpolate(space: FunctionSpace, field: MeshField, wanted?: Uint8Array): Float64Array {
  const { mesh, cellDofs } = space;
  const { points, functionals } = termsOf(space.element);
  const valueAt = field(points);
  const placements = points.map((point) => placement(mesh, point));
  const samples = new Array<readonly number[]>(points.length);
  const sampledOn = new Int32Array(points.length).fill(-1);
  const pending = wanted?.slice() ?? new Uint8Array(space.size).fill(1);
  const dofs = new Float64Array(space.size);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    let geometry: CellGeometry | undefined;
    for (let local = 0; local < functionals.length; local++) {
      const dof = cellDofs[cell * functionals.length + local];
      if (!pending[dof]) continue;
      pending[dof] = 0;
      for (const { point, weight, component, mapping, valueOffset } of functionals[local]) {
        if (sampledOn[point] !== cell) samples[point] = valueAt(cell, point, placements[point](cell));
        sampledOn[point] = cell;
        if (mapping === 'identity') {
          dofs[dof] += weight * samples[point][valueOffset + component];
          continue;
        }
        geometry ??= geometryOf(mesh, cell);
        for (let j = 0; j < mesh.dimension; j++) {
          dofs[dof] += weight * pullBack(mapping, geometry, component, j) * samples[point][valueOffset + j];
        }
      }
    }
  }
  return dofs;
}

function termsOf(element: Element): { points: Point[]; functionals: Term[][] } {
  const points: Point[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (point: Point): number => {
    const number = numbers.get(String(point)) ?? points.push(point) - 1;
    numbers.set(String(point), number);
    return number;
  };
  const functionals = leavesOf(element).flatMap(({ element: { functionals, mapping }, valueOffset }) =>
    functionals.map((functional) =>
      functional.points.flatMap((point, p) =>
        functional.weights[p]
          .map((weight, component) => ({ point: numberOf(point), weight, component, mapping, valueOffset }))
          .filter(({ weight }) => weight !== 0),
      ),
    ),
  );
  return { points, functionals };
}

/**
 * The image of a reference point on each cell. Only vertices of the entity that the point lies on take part, so
 * that on a side such as y = 1 a test like `y == 1` holds exactly.
 */
function placement(
  { dimension, coordinates, cellEntities: [vertices] }: Mesh,
  point: Point,
): (cell: number) => Point {
  const weights = [point.reduce((rest, x) => rest - x, 1), ...point];
  const [base, ...others] = [...weights.keys()].filter((k) => Math.abs(weights[k]) > 1e-14);
  return (cell) => {
    const first = cell * (dimension + 1);
    const x = new Array<number>(dimension);
    for (let axis = 0; axis < dimension; axis++) {
      const origin = coordinates[vertices[first + base] * dimension + axis];
      x[axis] = origin;
      for (const k of others)
        x[axis] += weights[k] * (coordinates[vertices[first + k] * dimension + axis] - origin);
    }
    return x;
  };
}
