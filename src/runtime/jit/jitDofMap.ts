import { type Point, referenceCell } from '../../cells/referenceCell';
import {
  cellDofs,
  dofShifts,
  dofsPerEntity,
  entityDofs,
  facetDofs,
  globalNumbering,
} from '../../elements/dofMap';
import { type Element, leavesOf } from '../../elements/element';
import { toPhysical } from '../cellGeometry';
import { checkedCell, checkLength, checkNumber } from './checks';
import type { Vertices } from './jitElement';

/** The counterpart of `ufc::dof_map`. `entityCounts[d]` is the number of entities of dimension d in the mesh. */
export interface JitDofMap {
  readonly localDimension: number;
  /** By the dimension of the entity. Where it is 0, the counts and indices of that dimension are not read, but for vertices that orient dofs. */
  readonly dofsPerEntity: readonly number[];
  globalDimension(entityCounts: readonly number[]): number;
  /** The global dofs of the cell whose entity i of dimension d has the global index `entityIndices[d][i]`. */
  tabulateDofs(entityCounts: readonly number[], entityIndices: readonly (readonly number[])[]): number[];
  tabulateFacetDofs(facet: number): number[];
  tabulateEntityDofs(dimension: number, index: number): number[];
  /** Where each dof sits on a cell. */
  tabulateCoordinates(cell: Vertices): Point[];
}

export function jitDofMap(element: Element): JitDofMap {
  const { entities, facets } = referenceCell(element.cell);
  const perEntity = dofsPerEntity(element);
  const numbering = (entityCounts: readonly number[]): ReturnType<typeof globalNumbering> => {
    checkLength('`entityCounts`', entityCounts, entities.length, 'entries');
    return globalNumbering(element, entityCounts);
  };
  return {
    localDimension: element.dimension,
    dofsPerEntity: perEntity,
    globalDimension: (entityCounts) => numbering(entityCounts).globalDimension,
    tabulateDofs(entityCounts, entityIndices) {
      entities.forEach(({ length }, d) => {
        if (perEntity[d] > 0 || (d === 0 && dofShifts(element)))
          checkLength(`\`entityIndices[${d}]\``, entityIndices[d] ?? [], length, 'entries');
      });
      return cellDofs(numbering(entityCounts), entityIndices);
    },
    tabulateFacetDofs(facet) {
      checkNumber('facet', facet, facets.length);
      return facetDofs(element, facet);
    },
    tabulateEntityDofs(dimension, index) {
      checkNumber('dimension', dimension, entities.length);
      checkNumber('entity', index, entities[dimension].length);
      return entityDofs(element, dimension, index);
    },
    tabulateCoordinates(vertices) {
      const cell = checkedCell(element.domain, vertices);
      const functionals = leavesOf(element).flatMap((leaf) => leaf.element.functionals);
      return functionals.map(({ location }) => toPhysical(cell, location));
    },
  };
}
