import { elementKey } from '../../elements/createElement';
import { type Element, leavesOf } from '../../elements/element';
import type { Mesh } from '../mesh/mesh';
import { dofCount, functionSpace, type MeshFunction } from './functionSpace';

/** An element within a mixed one, or that element itself. */
export interface Part {
  /** The number of the sub-element to take at each level. */
  readonly path: readonly number[];
  readonly element: Element;
  /** Its first component in the flat value of the whole. */
  readonly valueOffset: number;
  /** The elements whose dofs come before its own. */
  readonly preceding: readonly Element[];
}

export function wholeOf(element: Element): Part {
  return { path: [], element, valueOffset: 0, preceding: [] };
}

function subParts({ path, element, valueOffset, preceding }: Part): Part[] {
  if (element.kind === 'simple') return [];
  return element.subElements.map((subElement, k) => {
    const before = element.subElements.slice(0, k);
    return {
      path: [...path, k],
      element: subElement,
      valueOffset: before.reduce((offset, { valueSize }) => offset + valueSize, valueOffset),
      preceding: [...preceding, ...before],
    };
  });
}

/** A part and all that lie within it, each before its own sub-parts. */
export function partsWithin(part: Part): Part[] {
  return [part, ...subParts(part).flatMap(partsWithin)];
}

/** The physical fields of an element, such as a velocity and a pressure. A vector or a tensor is one field. */
export function fieldsOf(element: Element): Part[] {
  return isOneField(element) ? [wholeOf(element)] : subParts(wholeOf(element));
}

function isOneField(element: Element): boolean {
  if (element.kind === 'simple' || element.valueShape.length > 1) return true;
  const { subElements } = element;
  const isComponent = (part: Element): boolean =>
    part.valueShape.length === 0 && elementKey(part) === elementKey(subElements[0]);
  return subElements.length === element.domain.geometricDimension && subElements.every(isComponent);
}

/** Whether it is made of Real elements alone, and so is a number or a few. */
export function isReal(element: Element): boolean {
  return leavesOf(element).every((leaf) => leaf.element.isGlobal);
}

/** The global dofs of a part are consecutive. */
export function dofRange(mesh: Mesh, part: Part): [start: number, end: number] {
  const start = part.preceding.reduce((count, element) => count + dofCount(mesh, element), 0);
  return [start, start + dofCount(mesh, part.element)];
}

export function partOfFunction({ space, dofs }: MeshFunction, part: Part): MeshFunction {
  if (part.path.length === 0) return { space, dofs };
  return {
    space: functionSpace(space.mesh, part.element),
    dofs: dofs.subarray(...dofRange(space.mesh, part)),
  };
}
