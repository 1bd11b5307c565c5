import type { QuadratureRule } from '../cells/quadratureRule';
import type { Point, SimplexName } from '../cells/referenceCell';
import type { Mapping } from './mapping';
import type { PolynomialSpace } from './polynomialSpace';

export type FamilyName =
  | 'Lagrange'
  | 'Discontinuous Lagrange'
  | 'Crouzeix-Raviart'
  | 'Raviart-Thomas'
  | 'Brezzi-Douglas-Marini'
  | 'Brezzi-Douglas-Fortin-Marini'
  | 'Nedelec'
  | 'Nedelec 2nd kind H(curl)'
  | 'Bubble';

/** Plain data from which an element can be built, so it can cross into a worker or a link. */
export type ElementSpec =
  /** The degree is that of the polynomials, so 1 for the lowest Raviart-Thomas and Nedelec elements. */
  | {
      readonly kind: 'family';
      readonly family: FamilyName;
      readonly cell: SimplexName;
      readonly degree: number;
    }
  | { readonly kind: 'quadrature'; readonly cell: SimplexName; readonly pointsPerAxis: number }
  | { readonly kind: 'enriched'; readonly parts: readonly ElementSpec[] }
  /** Vector and tensor elements too. Without a shape the value is one flat vector. */
  | { readonly kind: 'mixed'; readonly parts: readonly ElementSpec[]; readonly shape?: readonly number[] };

export type { Mapping };

export type SobolevSpace = 'L2' | 'H1' | 'HDiv' | 'HCurl';

/** A degree of freedom on the reference cell: v ↦ Σ_p weights[p] · v(points[p]). */
export interface Functional {
  readonly kind: 'value' | 'normal moment' | 'tangential moment' | 'interior moment';
  readonly entity: { readonly dimension: number; readonly index: number };
  readonly points: readonly Point[];
  /** By point, then component. */
  readonly weights: readonly (readonly number[])[];
  /** Where the dof sits: its point or, for a moment, the point of its entity around which it weighs most. */
  readonly location: Point;
  /** The direction of the component that a moment measures. */
  readonly direction?: Point;
}

interface ElementCommon {
  readonly spec: ElementSpec;
  /** As UFC reports it. */
  readonly signature: string;
  readonly cell: SimplexName;
  /** The number of dofs. */
  readonly dimension: number;
  readonly valueShape: readonly number[];
  readonly valueSize: number;
}

/** An element that is not mixed. Its functionals and basis are computed when first asked for. */
export interface SimpleElement extends ElementCommon {
  readonly kind: 'simple';
  /** The highest degree of its polynomials; 0 for a quadrature element. */
  readonly degree: number;
  readonly mapping: Mapping;
  readonly sobolevSpace: SobolevSpace;
  /** The dofs of each entity, by dimension and then index. */
  readonly entityDofs: readonly (readonly (readonly number[])[])[];
  readonly functionals: readonly Functional[];
  /** Dual to the functionals. */
  readonly basis: PolynomialSpace;
  /** Only a quadrature element has one: dof i is the value at point i, and there is no basis to tabulate. */
  readonly rule?: QuadratureRule;
  /**
   * A derivative of the reference basis, by point, then dof, then component.
   * `derivative[k]` is the order along axis k.
   */
  tabulate(derivative: readonly number[], points: readonly Point[]): Float64Array;
}

export interface MixedElement extends ElementCommon {
  readonly kind: 'mixed';
  readonly subElements: readonly Element[];
}

export type Element = SimpleElement | MixedElement;

/** A simple element in its place within a mixed one. */
export interface Leaf {
  readonly element: SimpleElement;
  readonly dofOffset: number;
  readonly valueOffset: number;
}

/** The simple elements of which `element` is made, in order. */
export function leavesOf(element: Element): Leaf[] {
  const leaves: Leaf[] = [];
  let [dofOffset, valueOffset] = [0, 0];
  const visit = (part: Element): void => {
    if (part.kind === 'mixed') return part.subElements.forEach(visit);
    leaves.push({ element: part, dofOffset, valueOffset });
    dofOffset += part.dimension;
    valueOffset += part.valueSize;
  };
  visit(element);
  return leaves;
}

/** The leaf that holds a component of the flattened value. */
export function leafOfComponent(element: Element, component: number): Leaf {
  return leavesOf(element).findLast((leaf) => leaf.valueOffset <= component) as Leaf;
}
