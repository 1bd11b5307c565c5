import type { Argument, Declaration } from './declarations';
import { type Expr, makeExpr } from './expr';
import type { Site } from './site';

/** What a form operator does to every integrand of a form. */
export type Transform = {
  readonly site: Site;
  readonly operands: readonly Expr[];
  /** Those of the result. */
  readonly arguments: readonly Argument[];
} & (
  | { readonly kind: 'scale' } // The operand is the factor.
  | { readonly kind: 'lhs' | 'rhs'; readonly trial?: Argument }
  | { readonly kind: 'replace'; readonly targets: readonly Declaration[] } // The operands replace them.
  | { readonly kind: 'derivative' } // The operands are the unknown and the direction.
);

export function transformed(expr: Expr, transform: Transform): Expr {
  return makeExpr(transform.site, { kind: 'transformed', transform }, [expr, ...transform.operands], {
    arguments: transform.arguments,
  });
}
