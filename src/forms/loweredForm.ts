import type { Domain } from '../cells/domain';
import { type CellName, facetShape, type Polytope } from '../cells/polytope';
import type { QuadratureRule } from '../cells/quadratureRule';
import type { Diagnostic, Span } from '../diagnostics/diagnostic';
import type { Element } from '../elements/element';
import type { GeometricQuantity } from './geometry';
import type { Scalar } from './scalar/scalar';

export const INTEGRAL_KINDS = ['cell', 'exterior facet', 'interior facet', 'vertex'] as const;
export type IntegralKind = (typeof INTEGRAL_KINDS)[number];

/** The dimension of what an integral runs over, in a mesh whose cells have some dimension. */
export function dimensionOfKind(kind: IntegralKind, cellDimension: number): number {
  return kind === 'vertex' ? 0 : kind === 'cell' ? cellDimension : cellDimension - 1;
}

/** The reference cell of its quadrature rules. */
export function shapeOfKind(kind: IntegralKind, cell: CellName): Polytope {
  return kind === 'vertex' ? 'point' : kind === 'cell' ? cell : facetShape(cell);
}

/** The `'+'` cell is 0 and the `'-'` cell is 1. Outside interior facet integrals there is only side 0. */
export type Side = 0 | 1;

export interface FormArgument {
  /** As in the source; `(v, q)` if only its parts have names. */
  readonly name: string;
  /** The user's names for the sub-functions of a mixed element, where the form uses some of them. */
  readonly partNames?: readonly (string | undefined)[];
  readonly element: Element;
}

export interface FormCoefficient {
  /** As in the source, or `w0` and so on if it has none. Distinct within a form, but any Unicode text. */
  readonly name: string;
  readonly partNames?: FormArgument['partNames'];
  readonly element: Element;
  /** All are alike to generated code. The playground fills the last two from the geometry. */
  readonly role: 'function' | 'constant' | 'mesh size' | 'facet normal';
  /** That of its declaration, by which a script finds its values. */
  readonly serial?: number;
}

export type NodalOperator = 'inverse' | 'modulus' | 'sqrt';

/** A function Σ wᵢφᵢ, by where its expansion coefficients wᵢ come from. */
export type Expansion =
  /** `index` counts in the coefficients of the form. */
  | { readonly kind: 'coefficient'; readonly index: number }
  | { readonly kind: 'nodal'; readonly operator: NodalOperator; readonly operand: Expansion }
  /** The cell-wise L² projection of one component onto a scalar element that has a basis. */
  | {
      readonly kind: 'projection';
      readonly element: Element;
      readonly operand: Expansion;
      readonly component: number;
    };

/** A physical partial derivative of one component of a flattened value. */
export interface PartialDerivative {
  readonly component: number;
  /** The axes along which it is differentiated, the first one first. They are sorted, except on a curved manifold, where tangential derivatives do not commute. */
  readonly derivative: readonly number[];
  readonly side: Side;
}

export type Terminal =
  /** `index` counts in the arguments of the form. */
  | ({ readonly kind: 'argument'; readonly index: number } & PartialDerivative)
  | ({ readonly kind: 'function'; readonly expansion: Expansion } & PartialDerivative)
  | ({ readonly kind: 'geometry'; readonly quantity: GeometricQuantity } & PartialDerivative)
  | Average;

/** The mean of a scalar over the cell on one side, or over the facet. It holds at most one argument, and is linear in that. */
export interface Average {
  readonly kind: 'average';
  readonly over: 'cell' | 'facet';
  readonly side: Side;
  /** Also the one operand of the terminal, so that passes over a graph see it. */
  readonly integrand: Scalar<Terminal>;
}

/** One summand of a form, as the user would count them: `(p + q)*dx - r*ds` has three. */
export interface LoweredTerm {
  readonly kind: IntegralKind;
  /** An unnumbered UFL integral counts everywhere; in a `.form` file it is subdomain 0. */
  readonly subdomain: number | 'everywhere';
  /** Set if the measure fixes it. */
  readonly quadratureDegree?: number;
  /** Set if the measure fixes the points and the weights themselves. */
  readonly rule?: QuadratureRule;
  /**
   * Linear in every argument, or zero. Arguments are found only under sums, products, numerators, averages
   * and the branches of `select`.
   */
  readonly integrand: Scalar<Terminal>;
  readonly span?: Span;
}

/**
 * A form that has passed every check of the language, written out in scalars: indices are summed,
 * and derivatives and restrictions have moved down to the terminals.
 */
export interface LoweredForm {
  readonly name: string;
  readonly domain: Domain;
  /** The test function first. */
  readonly arguments: readonly FormArgument[];
  /** Those that the form uses, in the order of declaration. */
  readonly coefficients: readonly FormCoefficient[];
  readonly terms: readonly LoweredTerm[];
  readonly warnings: readonly Diagnostic[];
  readonly span?: Span;
}

/**
 * A form as a sum of at most two: its terms that count everywhere, and its numbered terms. The kernel of a
 * subdomain holds both, as UFC asks. Compiled apart they can be added, so subdomains may overlap.
 */
export function splitOffNumberedTerms(form: LoweredForm): LoweredForm[] {
  const everywhere = form.terms.filter(({ subdomain }) => subdomain === 'everywhere');
  const numbered = form.terms.filter(({ subdomain }) => subdomain !== 'everywhere');
  if (everywhere.length === 0 || numbered.length === 0) return [form];
  return [everywhere, numbered].map((terms) => ({ ...form, terms }));
}
