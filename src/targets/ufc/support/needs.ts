/** What the elements of one domain ask of the support code. A header holds the code for these, and no more. */
import type { Domain } from '../../../cells/domain';
import { dofTransformations, needsOrientations } from '../../../elements/dofTransformations';
import type { Mapping, SimpleElement } from '../../../elements/element';
import { isPointValue } from '../../../elements/functional';
import { ownNodes } from './lagrangeNodes';

/** Plain data, so that the code can be cached by it. */
export interface Needs {
  readonly domain: Domain;
  /** Those other than the identity. */
  readonly mappings: readonly Mapping[];
  /** The most that any element has. */
  readonly degree: number;
  readonly referenceSize: number;
  readonly valueSize: number;
  /** Whether some basis is more than a list of Lagrange polynomials. */
  readonly combinations: boolean;
  /** Whether some dof is more than the value at a point. */
  readonly moments: boolean;
  readonly quadrature: boolean;
  /** Whether the orientation of an edge or a face changes the order of its dofs. */
  readonly reordering: boolean;
  /** Whether it changes more than their order. */
  readonly reorienting: boolean;
  /** Whether some dof is taken along directions on the physical cell. */
  readonly physicalDofs: boolean;
  readonly derivativeDofs: boolean;
  /** Whether some basis is a combination of the mapped reference functions that depends on the cell. */
  readonly dofChanges: boolean;
  readonly globalDofs: boolean;
  readonly traces: boolean;
}

export function needsOf(elements: readonly SimpleElement[]): Needs {
  const most = (size: (element: SimpleElement) => number): number => Math.max(...elements.map(size));
  const mappings = [...new Set(elements.map(({ mapping }) => mapping))].filter((it) => it !== 'identity');
  return {
    domain: elements[0].domain,
    mappings,
    degree: most(({ degree }) => degree),
    referenceSize: most(({ referenceSize }) => referenceSize),
    valueSize: most(({ valueSize }) => valueSize),
    combinations: mappings.length > 0 || elements.some((element) => !element.rule && !ownNodes(element)),
    moments: elements.some(hasMoments),
    quadrature: elements.some(({ rule }) => rule),
    reordering: elements.some(readsVertexNumbers),
    reorienting: elements.some(needsOrientations),
    physicalDofs: elements.some(hasPhysicalDofs),
    derivativeDofs: elements.some(hasDerivativeDofs),
    dofChanges: elements.some(hasDofChange),
    globalDofs: elements.some(({ isGlobal }) => isGlobal),
    traces: elements.some(({ livesOnFacets }) => livesOnFacets),
  };
}

export function hasMoments({ mapping, functionals }: SimpleElement): boolean {
  return mapping !== 'identity' || !functionals.every(isPointValue);
}

export function hasPhysicalDofs({ functionals }: SimpleElement): boolean {
  return functionals.some(({ physical }) => physical);
}

export function hasDerivativeDofs({ functionals }: SimpleElement): boolean {
  return functionals.some(({ physical }) => physical?.derivatives.length);
}

export function hasDofChange(element: SimpleElement): boolean {
  return needsOrientations(element) || hasPhysicalDofs(element);
}

export function readsVertexNumbers(element: SimpleElement): boolean {
  return dofTransformations(element).some(({ length }) => length > 0);
}
