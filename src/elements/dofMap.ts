/**
 * How dofs are numbered over a mesh: one simple element after another and, within each, by the dimension of the
 * entity, then its global index, then the position in the entity.
 */
import { referenceCell } from '../cells/referenceCell';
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

/** The global number of a local dof is offset + stride × (the global index of its entity). */
export interface DofPlace {
  readonly entity: { readonly dimension: number; readonly index: number };
  readonly offset: number;
  readonly stride: number;
}

export interface GlobalNumbering {
  readonly globalDimension: number;
  /** By local dof. */
  readonly places: readonly DofPlace[];
}

/** The numbering on a mesh with `entityCounts[d]` entities of dimension d. Counts that no dof needs are not read. */
export function globalNumbering(element: Element, entityCounts: ArrayLike<number>): GlobalNumbering {
  const places: DofPlace[] = [];
  let globalDimension = 0;
  for (const leaf of leavesOf(element)) {
    leaf.element.entityDofs.forEach((entities, dimension) => {
      const stride = entities[0].length;
      entities.forEach((dofs, index) =>
        dofs.forEach((_, position) =>
          places.push({ entity: { dimension, index }, offset: globalDimension + position, stride }),
        ),
      );
      if (stride > 0) globalDimension += stride * entityCounts[dimension];
    });
  }
  return { globalDimension, places };
}

/** The global dofs of a cell whose entity i of dimension d has the global index `entityIndices[d][i]`. */
export function cellDofs({ places }: GlobalNumbering, entityIndices: readonly ArrayLike<number>[]): number[] {
  return places.map(
    ({ entity, offset, stride }) => offset + stride * entityIndices[entity.dimension][entity.index],
  );
}
