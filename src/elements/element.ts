/** What an element is: the data that describes one, and what is built from that data. */
import type { Domain } from '../cells/domain';
import type { QuadratureRule } from '../cells/quadratureRule';
import type { CellName, Point, ReferenceCell } from '../cells/referenceCell';
import type { CustomSpec } from './custom/definition';
import type { Functional } from './functional';
import type { Mapping } from './mapping';
import type { PolynomialSpace } from './polynomialSpace';
import type { ProductBasis } from './productBasis';

export type { Functional, Mapping };

/** Plain data from which an element can be built, so it can cross into a worker or a link. */
export type ElementSpec =
  /** The degree is as UFL counts it, so 1 for the lowest Raviart-Thomas and Nedelec elements. */
  | {
      readonly kind: 'family';
      readonly family: string;
      readonly cell: CellName;
      readonly degree: number;
      readonly variant?: PointVariant;
    }
  | CustomSpec
  /** These three have one part. That of a symmetric tensor is scalar, and the matrix has `size` rows. */
  | { readonly kind: 'broken'; readonly parts: readonly ElementSpec[] }
  | { readonly kind: 'restricted'; readonly parts: readonly ElementSpec[]; readonly to: Restriction }
  | { readonly kind: 'symmetric'; readonly parts: readonly ElementSpec[]; readonly size: number }
  | { readonly kind: 'quadrature'; readonly cell: CellName; readonly pointsPerAxis: number }
  | { readonly kind: 'enriched'; readonly parts: readonly ElementSpec[] }
  /** Vector and tensor elements too. Without a shape the value is one flat vector. */
  | {
      readonly kind: 'mixed';
      readonly parts: readonly ElementSpec[];
      readonly shape?: readonly number[];
      /** Equal parts are the components of one vector or tensor, unless this says that each is a field of its own. */
      readonly separate?: boolean;
    };

/** Where the points of a Lagrange element are. The default is the first, and up to degree 2 they agree. */
export const POINT_VARIANTS = ['equispaced', 'gll_warped'] as const;
export type PointVariant = (typeof POINT_VARIANTS)[number];

/** The interior alone, or the entities of a kind with all that lies on them. */
export const RESTRICTIONS = ['interior', 'facet', 'face', 'edge', 'vertex'] as const;
export type Restriction = (typeof RESTRICTIONS)[number];

/** The last two are matrices whose normal-normal, or tangential-tangential, component is continuous. */
export type SobolevSpace = 'L2' | 'H1' | 'H2' | 'HDiv' | 'HCurl' | 'HDivDiv' | 'HEin';

/** What sets a few elements apart. */
export interface ElementTraits {
  /** Its dofs are shared by all cells of the mesh. */
  readonly isGlobal?: boolean;
  /** Each basis function has values on its own facet only, and is tabulated as zero elsewhere. */
  readonly livesOnFacets?: boolean;
  /** It would lose its continuity on other cells. */
  readonly needsAffineCells?: boolean;
}

interface ElementCommon {
  readonly spec: ElementSpec;
  /** As UFC reports it. Simple elements with one signature are equal. */
  readonly signature: string;
  /** The cells that it is mapped to. */
  readonly domain: Domain;
  readonly cell: CellName;
  /** The number of dofs. */
  readonly dimension: number;
  /** Of its value on a physical cell. */
  readonly valueShape: readonly number[];
  readonly valueSize: number;
}

/** An element that is not mixed. Its functionals and basis are computed when first asked for. */
export interface SimpleElement extends ElementCommon, ElementTraits {
  readonly kind: 'simple';
  readonly referenceCell: ReferenceCell;
  /** Of its value on the reference cell. On a surface, a vector there has two components and its image three. */
  readonly referenceShape: readonly number[];
  readonly referenceSize: number;
  /** The highest degree of its polynomials: in total on a simplex, and in each variable on a box. 0 for a quadrature element. */
  readonly degree: number;
  readonly mapping: Mapping;
  readonly sobolevSpace: SobolevSpace;
  /** The dofs of each entity, by dimension and then index. */
  readonly entityDofs: readonly (readonly (readonly number[])[])[];
  readonly functionals: readonly Functional[];
  /** Dual to the functionals. */
  readonly basis: PolynomialSpace;
  /** Set if each basis function is the Lagrange polynomial of its dof's point: the points of all those polynomials. */
  readonly nodes?: readonly Point[];
  /** Set if each basis function is a product of one polynomial in each variable. */
  readonly product?: ProductBasis;
  /** Only a quadrature element has one: dof i is the value at point i, and there is no basis to tabulate. */
  readonly rule?: QuadratureRule;
  /**
   * A derivative of the reference basis, by point, then dof, then reference component.
   * `derivative[k]` is the order along axis k.
   */
  tabulate(derivative: readonly number[], points: readonly Point[]): Float64Array;
}

export interface MixedElement extends ElementCommon {
  readonly kind: 'mixed';
  readonly subElements: readonly Element[];
  /** Whether it is a vector or a tensor of one element. It equals the mixture of so many copies, but DOLFINx orders the dofs of the two differently. */
  readonly isBlocked: boolean;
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

export function cellOfSpec(spec: ElementSpec): CellName {
  return 'parts' in spec ? cellOfSpec(spec.parts[0]) : spec.cell;
}

/** Whether its functions have one value on each facet, whichever side that is seen from. */
export function isSingleValued({ sobolevSpace, livesOnFacets }: SimpleElement): boolean {
  return sobolevSpace === 'H1' || sobolevSpace === 'H2' || Boolean(livesOnFacets);
}
