import { type Point, referenceCell } from '../cells/referenceCell';
import { range } from '../common/shape';
import { dot, normalised } from '../common/vectors';
import {
  dofTransformations,
  entityOrientations,
  needsOrientations,
  orientedEntities,
} from '../elements/dofTransformations';
import { type Element, type Leaf, leavesOf } from '../elements/element';
import { outerProduct, type PhysicalFunctional, vectorOf } from '../elements/functional';
import { NUMBERS, pullBack } from '../elements/mapping';
import { type CellGeometry, mapAt } from './cellGeometry';
import { derivativeSampler } from './derivativeSampler';

/** A function of a physical point x, which is the image of the interpolator's point of this number. Its value is flat. */
export type Field = (x: Point, point: number) => ArrayLike<number>;

export interface Interpolator {
  /** The distinct points of the functionals, on the reference cell. */
  readonly points: readonly Point[];
  /** The dofs of a field on a cell. It is called at most once for each point. Dofs that are not wanted may be left zero. */
  dofsOf(cell: CellGeometry, field: Field, isWanted?: (dof: number) => boolean): Float64Array;
}

/** Prepares the functionals of an element, to be applied on many cells. */
export function interpolator(element: Element): Interpolator {
  const points: Point[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (point: Point): number => {
    const number = numbers.get(String(point)) ?? points.push(point) - 1;
    numbers.set(String(point), number);
    return number;
  };
  const leaves = leavesOf(element).map((leaf) => ({
    ...leaf,
    isOriented: needsOrientations(leaf.element),
    pointsOfDof: leaf.element.functionals.map((functional) => functional.points.map(numberOf)),
    derivatives: derivativeSampler(leaf.element, numberOf),
  }));
  const maps = points.map((point) => mapAt(element.domain, point));

  function dofsOf(cell: CellGeometry, field: Field, isWanted?: (dof: number) => boolean): Float64Array {
    const dofs = new Float64Array(element.dimension);
    const samples: ArrayLike<number>[] = [];
    for (const leaf of leaves) {
      const { element: part, dofOffset, valueOffset } = leaf;
      const pulledBack: number[][] = [];
      const valueAt = (point: number): number[] => {
        const sample = (samples[point] ??= Array.from(field(maps[point].position(cell), point)));
        return range(part.valueSize).map((component) => sample[valueOffset + component]);
      };
      const physicalDof = ({ weights, components, derivatives }: PhysicalFunctional, dof: number): number =>
        leaf.pointsOfDof[dof].reduce((sum, point, p) => {
          const { J } = maps[point].jacobian(cell);
          const vectors = [...components, ...derivatives].map((direction) =>
            vectorOf(direction, (tangent) => J.map((row) => dot(row, tangent))),
          );
          const along = outerProduct(
            vectors.map((vector, k) => (k < components.length ? vector : normalised(vector))),
          );
          const tensor = derivatives.length
            ? leaf.derivatives(cell, dof, valueAt).slice(p * along.length)
            : valueAt(point);
          return sum + weights[p] * dot(along, tensor);
        }, 0);
      const referenceValue = (point: number): number[] => {
        const value = valueAt(point);
        if (part.mapping === 'identity') return value;
        const { scale, matrix } = pullBack(
          NUMBERS,
          part.mapping,
          part.referenceSize,
          maps[point].jacobian(cell),
        );
        return matrix.map((row) => scale * dot(row, value));
      };
      part.functionals.forEach(({ weights, physical }, dof) => {
        if (isWanted && !leaf.isOriented && !isWanted(dofOffset + dof)) return;
        if (physical) return void (dofs[dofOffset + dof] = physicalDof(physical, dof));
        leaf.pointsOfDof[dof].forEach(
          (point, p) =>
            (dofs[dofOffset + dof] += dot(weights[p], (pulledBack[point] ??= referenceValue(point)))),
        );
      });
      if (leaf.isOriented) orientDofs(dofs, leaf, cell);
    }
    return dofs;
  }

  return { points, dofsOf };
}

/** Turns the cell's own dofs into those that the mesh shares, in place. */
export function orientDofs(
  dofs: Float64Array,
  { element, dofOffset }: Leaf,
  { domain, vertexNumbers }: CellGeometry,
): void {
  if (!vertexNumbers) return;
  const cell = referenceCell(domain.cell);
  const orientations = entityOrientations(cell, vertexNumbers);
  orientedEntities(cell).forEach(({ dimension, index }, k) => {
    const places = element.entityDofs[dimension][index].map((dof) => dofOffset + dof);
    const own = places.map((place) => dofs[place]);
    dofTransformations(element)[dimension][orientations[k]]?.toMesh?.forEach(
      (row, i) => (dofs[places[i]] = dot(row, own)),
    );
  });
}
