import { type Declaration, declarationKey } from '../declarations';
import { type Expr, inputsOf, type Transform, unnamed } from '../expr';
import { product } from '../operators/products';
import type { Integral, Term } from '../terms';
import { memoisedPass, postOrder } from '../traversal';
import { type Rewrite, rewriteFor } from './rewrites';

/** Nodes visited for one form, after which operators are only shown. */
const MAX_VISITS = 50_000;

/** A form operator that is shown as such, with its operands as they are by the end. */
export interface Wrapper {
  readonly transform: Transform;
  readonly operands: readonly Expr[];
}

export interface ShownIntegral {
  readonly sign: number;
  readonly terms: readonly Term[];
  /** The innermost first. */
  readonly wrappers: readonly Wrapper[];
}

type Rewritable = Parameters<typeof rewriteFor>[0];

/**
 * Carries out `lhs`, `rhs`, `action`, `adjoint` and `replace` on what the user wrote, so that the result can be
 * typeset as if written by hand. This is for the eye only; where it cannot be done, the operator is shown.
 */
export class Rewriter {
  private readonly rewrites = new Map<Transform, Rewrite>();
  private visits = 0;

  apply({ terms, transforms }: Integral): ShownIntegral {
    const plain: ShownIntegral = { sign: 1, terms, wrappers: [] };
    return transforms.reduce((shown, transform) => this.step(shown, transform), plain);
  }

  private step(shown: ShownIntegral, transform: Transform): ShownIntegral {
    const wrapped = { ...shown, wrappers: [...shown.wrappers, { transform, operands: transform.operands }] };
    if (this.visits > MAX_VISITS) return wrapped;
    if (transform.kind === 'derivative')
      return { ...wrapped, terms: this.termsMovedBy(transform.operands[0], shown) };
    if (transform.kind !== 'scale')
      return this.canRewrite(shown, transform) ? this.rewritten(shown, transform) : wrapped;
    const scaled = (expr: Expr): Expr => product(transform.site, 'multiply', transform.operands[0], expr, []);
    const terms = shown.terms.map((term) => ({ ...term, expr: scaled(term.expr) }));
    return shown.wrappers.length > 0 ? wrapped : { ...shown, terms };
  }

  /** The others have no derivative. */
  private termsMovedBy(unknown: Expr, { terms, wrappers }: ShownIntegral): readonly Term[] {
    const declarations = postOrder([unknown], this.inputs).flatMap(({ operation }) =>
      operation.kind === 'function' ? [operation.declaration] : [],
    );
    const holds = this.holdingAnyOf(declarations);
    const brings = ({ transform, operands }: Wrapper): boolean =>
      operands.slice(transform.kind === 'derivative' ? 1 : 0).some(holds);
    return wrappers.some(brings) ? terms : terms.filter(({ expr }) => holds(expr));
  }

  /** A function cannot be exchanged where it is the unknown of a derivative, nor split under one. */
  private canRewrite({ terms, wrappers }: ShownIntegral, transform: Rewritable): boolean {
    const isReplacing = transform.kind === 'replace';
    const holds = this.holdingAnyOf(
      isReplacing ? transform.targets : transform.trial ? [transform.trial] : [],
    );
    const hides = (node: Expr): boolean => {
      if (node.operation.kind !== 'diff') return node.operation.kind === 'transformed' && holds(node);
      return holds(node) && !(isReplacing && unnamed(node.operands[1]).operation.kind === 'variable');
    };
    const covers = ({ transform: { kind }, operands }: Wrapper): boolean => {
      if (kind === 'derivative') return (isReplacing ? operands.slice(0, 1) : operands).some(holds);
      return kind !== 'scale' || operands.some(holds);
    };
    const roots = terms.map(({ expr }) => expr);
    return !wrappers.some(covers) && !postOrder(roots, this.inputs).some(hides);
  }

  private rewritten(shown: ShownIntegral, transform: Rewritable): ShownIntegral {
    const rewrite = this.rewrites.get(transform) ?? rewriteFor(transform);
    this.rewrites.set(transform, rewrite);
    const terms = shown.terms.flatMap((term) => {
      const expr = rewrite(term.expr);
      return expr ? [{ ...term, expr }] : [];
    });
    if (transform.kind === 'lhs') return { ...shown, terms };
    if (transform.kind === 'rhs') return { ...shown, terms, sign: -shown.sign };
    const wrappers = shown.wrappers.map((wrapper) => ({
      ...wrapper,
      operands: wrapper.operands.map((operand) => rewrite(operand) ?? operand),
    }));
    return { ...shown, terms, wrappers };
  }

  private holdingAnyOf(declarations: readonly Declaration[]): (expr: Expr) => boolean {
    const keys = new Set(declarations.map(declarationKey));
    return memoisedPass<Expr, boolean>(this.inputs, ({ operation }, operands) =>
      operation.kind === 'function'
        ? keys.has(declarationKey(operation.declaration))
        : operands.includes(true),
    );
  }

  private readonly inputs = (expr: Expr): readonly Expr[] => {
    this.visits++;
    return inputsOf(expr);
  };
}
