import { globalNumbering } from '../../elements/dofMap';
import type { Element } from '../../elements/element';
import { numberDofs } from '../mesh/cellNodes';
import type { Mesh } from '../mesh/mesh';
import { determinedDofs } from './facetData';

/** An element on every cell of a mesh, with its dofs numbered as UFC does. */
export interface FunctionSpace {
  readonly mesh: Mesh;
  readonly element: Element;
  /** The number of dofs. */
  readonly size: number;
  /** The global dofs, by cell, then local dof. */
  readonly cellDofs: Int32Array;
}

/** Σ dofs[i]·φᵢ */
export interface MeshFunction {
  readonly space: FunctionSpace;
  readonly dofs: Float64Array;
}

export function dofCount(mesh: Mesh, element: Element): number {
  return globalNumbering(element, mesh.entityCounts).globalDimension;
}

export function functionSpace(mesh: Mesh, element: Element): FunctionSpace {
  return { mesh, element, ...numberDofs(mesh, element) };
}

/** The expansion coefficients of a function on one cell. */
export function dofsOnCell({ space, dofs }: MeshFunction, cell: number): number[] {
  const count = space.element.dimension;
  const local = new Array<number>(count);
  for (let k = 0; k < count; k++) local[k] = dofs[space.cellDofs[cell * count + k]];
  return local;
}

/** For each dof, 1 if the values on one of the facets determine it or, if `isClamped`, those and the normal derivative do. */
export function dofsOnFacets(
  { mesh, element, size, cellDofs }: FunctionSpace,
  facets: Iterable<number>,
  isClamped = false,
): Uint8Array {
  const localDofsOn = determinedDofs(mesh, element, isClamped);
  const marks = new Uint8Array(size);
  for (const facet of facets) {
    const first = mesh.facetCells[2 * facet] * element.dimension;
    for (const dof of localDofsOn(facet)) marks[cellDofs[first + dof]] = 1;
  }
  return marks;
}
