/**
 * How dofs are numbered over a mesh: one simple element after another and, within each, by the dimension of the
 * entity, then its global index, then the position in the entity, in the orientation on which its cells agree.
 */
import type { VertexNumbers } from '../cells/orientation';
import { type Entity, referenceCell } from '../cells/referenceCell';
import { dofTransformations, entityOrientations, orientedEntities } from './dofTransformations';
import { type Element, leavesOf } from './element';

/** How many dofs each entity has, by its dimension. */
export function dofsPerEntity(element: Element): number[] {
  return referenceCell(element.cell).entities.map((_, dimension) => entityDofs(element, dimension, 0).length);
}

/** The local dofs that belong to an entity itself, and not to its boundary. */
export function entityDofs(element: Element, dimension: number, index: number): number[] {
  return leavesOf(element).flatMap((leaf) =>
    leaf.element.entityDofs[dimension][index].map((dof) => leaf.dofOffset + dof),
  );
}

/** The local dofs of a facet and of the entities on it, in rising order. Facet i of an interval is vertex i. */
export function facetDofs(element: Element, facet: number): number[] {
  const { entities, dimension } = referenceCell(element.cell);
  const onFacet = (vertex: number): boolean => entities[dimension - 1][facet].includes(vertex);
  return entities
    .flatMap((row, e) =>
      row.flatMap((vertices, i) => (vertices.every(onFacet) ? entityDofs(element, e, i) : [])),
    )
    .sort((a, b) => a - b);
}

/** The global number of a local dof is offset + stride × (the global index of its entity), plus its shift. A dof of the whole mesh has stride 0. */
export interface DofPlace {
  readonly entity: Entity;
  readonly offset: number;
  readonly stride: number;
}

export interface GlobalNumbering {
  readonly globalDimension: number;
  /** By local dof. */
  readonly places: readonly DofPlace[];
  readonly shifts?: DofShifts;
}

/** The numbering on a mesh with `entityCounts[d]` entities of dimension d. Counts that no dof needs are not read. */
export function globalNumbering(element: Element, entityCounts: ArrayLike<number>): GlobalNumbering {
  const places: DofPlace[] = [];
  let globalDimension = 0;
  for (const leaf of leavesOf(element)) {
    leaf.element.entityDofs.forEach((entities, dimension) => {
      const count = entities[0].length;
      const stride = leaf.element.isGlobal ? 0 : count;
      entities.forEach((dofs, index) =>
        dofs.forEach((_, position) =>
          places.push({ entity: { dimension, index }, offset: globalDimension + position, stride }),
        ),
      );
      globalDimension += stride > 0 ? stride * entityCounts[dimension] : count;
    });
  }
  return { globalDimension, places, shifts: dofShifts(element) };
}

/** Gives what the orientations of a cell's edges and faces add to the global number of each local dof. */
export type DofShifts = (vertexNumbers: VertexNumbers) => Int32Array;

/** Nothing if no orientation reorders the element's dofs. The array that the function gives is only lent. */
export function dofShifts(element: Element): DofShifts | undefined {
  const cell = referenceCell(element.cell);
  const reordered = leavesOf(element).flatMap(({ element: part, dofOffset }) =>
    orientedEntities(cell).flatMap(({ dimension, index }, entity) => {
      const byOrientation = dofTransformations(part)[dimension];
      return byOrientation.length
        ? [{ entity, byOrientation, first: dofOffset + part.entityDofs[dimension][index][0] }]
        : [];
    }),
  );
  if (reordered.length === 0) return undefined;
  const shifts = new Int32Array(element.dimension);
  return (vertexNumbers) => {
    const orientations = entityOrientations(cell, vertexNumbers);
    for (const { entity, byOrientation, first } of reordered)
      byOrientation[orientations[entity]].positions.forEach(
        (position, k) => (shifts[first + k] = position - k),
      );
    return shifts;
  };
}

/** The global dofs of a cell whose entity i of dimension d has the global index `entityIndices[d][i]`. */
export function cellDofs(
  { places, shifts }: GlobalNumbering,
  entityIndices: readonly ArrayLike<number>[],
): number[] {
  const shift = shifts?.(entityIndices[0]);
  return places.map(
    ({ entity, offset, stride }, dof) =>
      offset + (stride && stride * entityIndices[entity.dimension][entity.index]) + (shift?.[dof] ?? 0),
  );
}
