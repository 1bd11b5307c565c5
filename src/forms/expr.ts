import { type Domain, domainName, sameDomain } from '../cells/domain';
import { sizeOf } from '../common/shape';
import { tensorTooLarge, twoCells } from '../diagnostics/catalogue/forms';
import type { Element } from '../elements/element';
import { type Argument, type Declaration, mergeArguments } from './declarations';
import type { GeometricQuantity } from './geometry';
import type { FreeIndex, Index, Subscript } from './indices';
import { FORM_LIMITS } from './limits';
import type { NodalOperator, Side } from './loweredForm';
import type { BesselFunction } from './scalar/scalar';
import type { Shape } from './shape';
import { failAt, type Site } from './site';
import { postOrder } from './traversal';

// prettier-ignore
export const POINTWISE_FUNCTIONS = [
  'abs', 'sqrt', 'exp', 'ln', 'sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh', 'asin', 'acos', 'atan', 'erf', 'sign',
] as const;
export type PointwiseFunction = (typeof POINTWISE_FUNCTIONS)[number];

export type Relation = 'lt' | 'le' | 'gt' | 'ge' | 'eq' | 'ne';

/** `contract` sums over the last axis of one operand and the first of the other; `inner` over all axes. */
export type ProductKind = 'multiply' | 'contract' | 'inner' | 'outer' | 'cross' | 'elem_mult';
export type MatrixKind = 'transpose' | 'tr' | 'det' | 'inv' | 'cofac' | 'dev' | 'sym' | 'skew' | 'perp';
export type DifferentialKind = 'grad' | 'nabla_grad' | 'div' | 'nabla_div' | 'curl' | 'curl_t';

/** What a node does to its operands. */
export type Operation =
  /** Every component has this value; only zero is ever more than a scalar. */
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'identity' }
  | { readonly kind: 'function'; readonly declaration: Declaration }
  | { readonly kind: 'geometry'; readonly quantity: GeometricQuantity }
  /** Sub-function `position` of a function on a mixed element. It starts at component `offset`. */
  | { readonly kind: 'part'; readonly element: Element; readonly position: number; readonly offset: number }
  /** The value of a variable of the user's. */
  | { readonly kind: 'named'; readonly name: string }
  /** A call of a function of the user's. The operands are its result, then what it was called with. */
  | { readonly kind: 'applied'; readonly name: string }
  | { readonly kind: 'list' | 'variable' | 'diff' }
  | { readonly kind: 'indexed'; readonly subscripts: readonly Subscript[] }
  /** Makes leading axes of free indices. */
  | { readonly kind: 'as_tensor'; readonly indices: readonly Index[] }
  | { readonly kind: 'add' | 'subtract' | 'negate' }
  /** A nodal quotient is the product with the function whose expansion coefficients are the divisor's, inverted. */
  | { readonly kind: 'divide'; readonly isNodal?: boolean }
  /** A polynomial power refuses any exponent but 0, 1, 2, …, unless its base is piecewise constant. */
  | { readonly kind: 'power'; readonly isPolynomial?: boolean }
  | { readonly kind: ProductKind | MatrixKind | DifferentialKind }
  | { readonly kind: 'partial'; readonly axis: number | Index }
  | { readonly kind: 'pointwise'; readonly name: PointwiseFunction }
  | { readonly kind: 'atan2' }
  | { readonly kind: 'bessel'; readonly name: BesselFunction; readonly order: number }
  /** The mean value over the cell, or over the facet. */
  | { readonly kind: 'cell_avg' | 'facet_avg' }
  | { readonly kind: 'nodal'; readonly operator: Exclude<NodalOperator, 'inverse'> }
  | { readonly kind: 'projection'; readonly element: Element }
  | { readonly kind: 'compare'; readonly relation: Relation }
  | { readonly kind: 'max_value' | 'min_value' | 'And' | 'Or' | 'Not' | 'conditional' }
  | { readonly kind: 'restricted'; readonly side: Side }
  /** If it extends to the boundary, it is there the value from inside. Otherwise it is an error there. */
  | { readonly kind: 'jump' | 'avg'; readonly extendsToBoundary?: boolean }
  /** The operands are what is transformed, then those of the transform. */
  | { readonly kind: 'transformed'; readonly transform: Transform };

/** What a form operator does to every integrand of a form. */
export type Transform = {
  readonly site: Site;
  readonly operands: readonly Expr[];
  /** Those of the result. */
  readonly arguments: readonly Argument[];
} & (
  | { readonly kind: 'scale' } // The operand is the factor.
  | { readonly kind: 'lhs' | 'rhs'; readonly trial?: Argument }
  /** The operands replace the targets. In a block, each is a list of one argument and zeros, by part. */
  | { readonly kind: 'replace'; readonly targets: readonly Declaration[]; readonly isBlock?: boolean }
  | { readonly kind: 'derivative' } // The operands are the unknown and the direction.
);

/** An immutable tensor-valued expression, as the user wrote it. Nodes are shared, so it is a graph. */
export interface Expr {
  readonly type: 'expr';
  readonly operation: Operation;
  readonly operands: readonly Expr[];
  readonly shape: Shape;
  readonly freeIndices: readonly FreeIndex[];
  /** Expressions in numbers alone have none. */
  readonly domain?: Domain;
  /** Whether it holds anything but numbers and `Constant`s. */
  readonly varies: boolean;
  /** The basis functions that it holds, in order. */
  readonly arguments: readonly Argument[];
  readonly site: Site;
}

/** What a node does not simply inherit. By default it has the shape and indices of its first operand. */
type Traits = Partial<Pick<Expr, 'shape' | 'freeIndices' | 'domain' | 'varies' | 'arguments'>>;

const NONE: readonly never[] = [];

export function makeExpr(
  site: Site,
  operation: Operation,
  operands: readonly Expr[],
  own: Traits = {},
): Expr {
  const shape = own.shape ?? operands[0]?.shape ?? NONE;
  const freeIndices = own.freeIndices ?? operands[0]?.freeIndices ?? NONE;
  checkSize(site, freeIndices.length ? [...shape, ...freeIndices.map(({ range }) => range)] : shape);
  let { domain, varies = false } = own;
  let held: readonly Argument[] = NONE;
  for (const operand of operands) {
    domain = commonDomain(site, domain, operand.domain);
    if (own.varies === undefined) varies ||= operand.varies;
    if (!own.arguments) held = mergeArguments(site, held, operand.arguments);
  }
  return {
    type: 'expr',
    operation,
    operands,
    shape,
    freeIndices,
    domain,
    varies,
    arguments: own.arguments ?? held,
    site,
  };
}

export function checkSize(site: Site, shape: Shape): void {
  if (shape.length > FORM_LIMITS.rank || sizeOf(shape) > FORM_LIMITS.components) {
    failAt(site, tensorTooLarge(FORM_LIMITS.rank, FORM_LIMITS.components));
  }
}

export function commonDomain(site: Site, a?: Domain, b?: Domain): Domain | undefined {
  if (a && b && !sameDomain(a, b)) failAt(site, twoCells(domainName(a), domainName(b)));
  return a ?? b;
}

/** The node that a variable, or a call of a user's function, stands for. */
export function unnamed(expr: Expr): Expr {
  let node = expr;
  while (node.operation.kind === 'named' || node.operation.kind === 'applied') node = node.operands[0];
  return node;
}

export function numberValue(expr: Expr): number | undefined {
  const { operation } = unnamed(expr);
  return operation.kind === 'number' ? operation.value : undefined;
}

export function declarationOf(expr: Expr): Declaration | undefined {
  const { operation } = unnamed(expr);
  return operation.kind === 'function' ? operation.declaration : undefined;
}

/** The element of a function, or of a part of one. */
export function elementOf(expr: Expr): Element | undefined {
  const { operation } = unnamed(expr);
  return operation.kind === 'part' ? operation.element : declarationOf(expr)?.element;
}

/** The operands that a node's value depends on. */
export function inputsOf(expr: Expr): readonly Expr[] {
  return expr.operation.kind === 'applied' ? expr.operands.slice(0, 1) : expr.operands;
}

/** Every node that the roots depend on, once, operands first. */
export function subexpressions(roots: readonly Expr[]): Expr[] {
  return postOrder(roots, inputsOf);
}

export function transformed(expr: Expr, transform: Transform): Expr {
  return makeExpr(transform.site, { kind: 'transformed', transform }, [expr, ...transform.operands], {
    arguments: transform.arguments,
  });
}
