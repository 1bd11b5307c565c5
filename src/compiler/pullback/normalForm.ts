/** The types of an integrand on the reference cell, from its unknowns to the normal form that kernels are written from. */
import type { QuadratureRule } from '../../cells/quadratureRule';
import type { Span } from '../../diagnostics/diagnostic';
import type { SimpleElement } from '../../elements/element';
import type { NodalOperator, Side } from '../../forms/loweredForm';
import type { ScalarGraph } from '../../forms/scalar/graph';
import type { Scalar } from '../../forms/scalar/scalar';
import type { IndexLike } from '../kernel/build';
import type { Value } from '../kernel/kernel';
import type { Basis } from './basis';

/** The expansion coefficients of a function in a simple element, on one cell. */
export interface Dofs {
  /** A C identifier, unique in the kernel. */
  readonly name: string;
  readonly notation: Notation;
  readonly element: SimpleElement;
  /** Set for x(X) − x(0), from which J comes. */
  readonly isGeometry?: boolean;
  /** Set if a constant was added to each dof, which relies on the basis summing to one. */
  readonly holdsConstant?: boolean;
  at(index: IndexLike): Value;
  /** A dof straight from the kernel's inputs, where `at` reads a copy. */
  given?(index: number): Value;
}

/** What a quantity is called in mathematics, for the Stages view. */
export interface Notation {
  /** The user's name for a coefficient, LaTeX of our own, or a formula in the dofs of other functions. */
  readonly name: { readonly user: string } | { readonly latex: string } | { readonly formula: Node };
  readonly subscript?: string;
  /** What was done to its expansion coefficients, innermost first. */
  readonly operations?: readonly (NodalOperator | 'projected')[];
  /** The component and reference derivative that is meant. */
  readonly basis?: Basis;
  readonly side: Side;
}

/** An abbreviation, such as det J, which keeps its name in the code. */
export interface Named {
  readonly name: string;
  readonly notation: Notation;
  /** Whether it is computed from the nodes alone, and so can come first. */
  readonly isGeometry: boolean;
  /** The degree that it counts for in estimates, if not 0. */
  readonly estimate?: number;
  /** Set if it is the magnitude of a polynomial whose sign is a constant of the cell. */
  readonly magnitudeOf?: { readonly value: Node; sign(): Node };
}

/** An unknown of an integrand on the reference cell. */
export type Unknown =
  /** A number that the kernel is given, or looks up. */
  | { readonly kind: 'input'; readonly value: Value }
  | ({ readonly kind: 'named' } & Named)
  /** A function of the point: Σₖ dofs[k]·basisₖ(X). */
  | { readonly kind: 'field'; readonly dofs: Dofs; readonly basis: Basis }
  /** Any one basis function of the argument with this index. */
  | { readonly kind: 'argument'; readonly index: number; readonly factor: Factor }
  /** dofs[k], in a loop over k. In the geometry tensor each slot has a loop of its own. */
  | { readonly kind: 'dof'; readonly dofs: Dofs; readonly slot: number }
  /** In the quadrature representation, the weight of the point. */
  | { readonly kind: 'weight' };

export type Node = Scalar<Unknown>;
export type Graph = ScalarGraph<Unknown>;

/** Such a node is computed once, before all loops. */
export function isCellConstant(node: Node): boolean {
  return !node.varies;
}

/** A product, with the part that is constant on the cell kept apart so that it stays out of loops. */
export interface Separated {
  readonly constant: Node;
  readonly varying: Node;
}

/** A reference derivative of the basis of one simple element of an argument. */
export interface Factor {
  /** Where the dofs of that element, on its side, start on the argument's axis of the tensor. */
  readonly offset: number;
  /** The distance between them. */
  readonly stride: number;
  readonly basis: Basis;
}

/** A term of the source, and what it adds to a coefficient. */
export interface Origin {
  readonly span?: Span;
  readonly varying: Node;
}

/** The integrand on the reference cell is a sum of these: coefficient · Π factors, a factor an argument. */
export interface NormalTerm {
  readonly factors: readonly Factor[];
  /** It includes the scale of the measure. */
  readonly coefficient: Separated;
  /** That of a quadrature element in the term, or the one that its measure spells out. */
  readonly elementRule?: QuadratureRule;
  /** The degree that its measure asks for. */
  readonly measureDegree?: number;
  readonly origins: readonly Origin[];
}
