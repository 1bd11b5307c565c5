import type { Vector } from './vectors';

/** How a dof is drawn, by the custom of the textbooks. Both diagnostics and the element explorer carry these. */
export type DofSymbol =
  /** A value, and a moment that has no one direction. */
  | { readonly kind: 'dot' | 'square' }
  /** One of all the derivatives of an order at a point: the first circle is the gradient, and the second the Hessian. */
  | { readonly kind: 'circle'; readonly order: number }
  /** Any other derivative, with a stroke for each order. */
  | { readonly kind: 'stroke'; readonly order: number; readonly direction: Vector }
  /** A component v·d of a vector, and the components nᵀSn and tᵀSt of a matrix. */
  | { readonly kind: 'arrow' | 'double arrow' | 'bar'; readonly direction: Vector };

export interface DrawnDof {
  readonly number: number;
  /** Its owner. */
  readonly entity: { readonly dimension: number; readonly index: number };
  readonly location: Vector;
  readonly symbol: DofSymbol;
  /** That of its simple element, which tells how close together the dofs lie. */
  readonly degree: number;
}
