import { type Argument, declarationKey } from '../declarations';
import { type Expr, inputsOf, makeExpr, subexpressions, unnamed } from '../expr';
import { product } from '../operators/products';
import type { Integral, Term } from '../terms';
import type { Transform } from '../transform';
import { memoisedPass } from '../traversal';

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

/** Zero is nothing. */
type Rewrite = (expr: Expr) => Expr | undefined;

/**
 * Carries out `lhs`, `rhs`, `action`, `adjoint` and `replace` on what the user wrote, so that the result can be
 * typeset as if written by hand. This is for the eye only; where it cannot be done, the operator is shown.
 */
export class Rewriter {
  private readonly rewrites = new Map<Transform, Rewrite>();

  apply({ terms, transforms }: Integral): ShownIntegral {
    return transforms.reduce((shown: ShownIntegral, transform) => this.step(shown, transform), {
      sign: 1,
      terms,
      wrappers: [],
    });
  }

  private step(shown: ShownIntegral, transform: Transform): ShownIntegral {
    const wrapped = { ...shown, wrappers: [...shown.wrappers, { transform, operands: transform.operands }] };
    if (transform.kind === 'scale') {
      const scaled = (term: Term): Term => ({
        ...term,
        expr: product(transform.site, 'multiply', transform.operands[0], term.expr, []),
      });
      return shown.wrappers.length > 0 ? wrapped : { ...shown, terms: shown.terms.map(scaled) };
    }
    if (transform.kind === 'derivative') {
      const unknowns = keysIn([transform.operands[0]]);
      const isMoved = (exprs: readonly Expr[]): boolean =>
        [...keysIn(exprs)].some((key) => unknowns.has(key));
      if (
        shown.wrappers.some((wrapper) => wrapper.transform.kind !== 'derivative' && isMoved(wrapper.operands))
      )
        return wrapped;
      return { ...wrapped, terms: shown.terms.filter(({ expr }) => isMoved([expr])) };
    }
    const targets =
      transform.kind === 'replace' ? transform.targets : transform.trial ? [transform.trial] : [];
    const keys = new Set(targets.map(declarationKey));
    if (!isTransparent(shown, keys, transform.kind === 'replace')) return wrapped;
    const rewrite = this.rewrites.get(transform) ?? rewriteFor(transform);
    this.rewrites.set(transform, rewrite);
    const terms = shown.terms.flatMap((term) => {
      const expr = rewrite(term.expr);
      return expr ? [{ ...term, expr }] : [];
    });
    if (transform.kind !== 'replace')
      return { ...shown, terms, sign: transform.kind === 'rhs' ? -shown.sign : shown.sign };
    const wrappers = shown.wrappers.map((wrapper) => ({
      ...wrapper,
      operands: wrapper.operands.map((operand) => rewrite(operand) ?? operand),
    }));
    return { ...shown, terms, wrappers };
  }
}

function keysIn(exprs: readonly Expr[]): Set<string> {
  return new Set(
    subexpressions(exprs).flatMap(({ operation }) =>
      operation.kind === 'function' ? [declarationKey(operation.declaration)] : [],
    ),
  );
}

/** Whether the functions can be rewritten where they stand, which is not so under some derivatives. */
function isTransparent(
  { terms, wrappers }: ShownIntegral,
  keys: ReadonlySet<string>,
  isReplacing: boolean,
): boolean {
  const opaque = subexpressions(terms.map(({ expr }) => expr)).filter(
    ({ operation }) => operation.kind === 'diff' || operation.kind === 'transformed',
  );
  const hidden = [
    ...opaque.map((node) =>
      isReplacing && node.operation.kind === 'diff' && isVariable(node.operands[1]) ? [] : node.operands,
    ),
    ...wrappers.map(({ transform, operands }) =>
      isReplacing && transform.kind === 'derivative' ? operands.slice(0, 1) : operands,
    ),
  ];
  const isCovered = wrappers.some(
    ({ transform }) => transform.kind !== 'derivative' && transform.kind !== 'scale',
  );
  return !isCovered && ![...keysIn(hidden.flat())].some((key) => keys.has(key));
}

function isVariable(expr: Expr): boolean {
  return unnamed(expr).operation.kind === 'variable';
}

function rewriteFor(transform: Exclude<Transform, { kind: 'scale' | 'derivative' }>): Rewrite {
  if (transform.kind !== 'replace') return splitting(transform.trial, transform.kind === 'lhs');
  const values = new Map(
    transform.targets.map((target, k) => [declarationKey(target), transform.operands[k]]),
  );
  return memoisedPass<Expr, Expr>(
    (expr) => expr.operands,
    (expr, operands) => {
      const { operation } = expr;
      if (operation.kind === 'function') return values.get(declarationKey(operation.declaration)) ?? expr;
      return rebuilt(expr, operands);
    },
  );
}

/** Keeps either the part of an expression that is linear in the trial function, or the rest. */
function splitting(trial: Argument | undefined, keepsTrial: boolean): Rewrite {
  const holds = (expr: Expr): boolean => expr.arguments.some(({ number }) => number === trial?.number);
  return memoisedPass<Expr, Expr | undefined>(
    (expr) => (holds(expr) ? inputsOf(expr) : []),
    (expr, parts) => {
      const { operation, operands, site } = expr;
      if (parts.length === 0) return holds(expr) === keepsTrial ? expr : undefined;
      const [a, b] = parts;
      if (operation.kind === 'applied') return a === operands[0] ? expr : a;
      if (operation.kind === 'add' || operation.kind === 'subtract') {
        if (a && b) return rebuilt(expr, [a, b]);
        return a ?? (b && operation.kind === 'subtract' ? makeExpr(site, { kind: 'negate' }, [b]) : b);
      }
      const isAdditive = (k: number): boolean =>
        operation.kind === 'list' || (operation.kind === 'conditional' && k > 0);
      const varies = (k: number): boolean => isAdditive(k) || holds(operands[k]);
      if (parts.every((part, k) => !part || !varies(k))) return undefined;
      const zero = makeExpr(site, { kind: 'number', value: 0 }, []);
      return rebuilt(
        expr,
        operands.map((operand, k) => (varies(k) ? (parts[k] ?? zero) : operand)),
      );
    },
  );
}

/** A variable whose value has changed loses its name. */
function rebuilt(expr: Expr, operands: readonly Expr[]): Expr {
  if (operands.every((operand, k) => operand === expr.operands[k])) return expr;
  if (expr.operation.kind === 'named') return operands[0];
  return makeExpr(expr.site, expr.operation, operands, { shape: expr.shape, freeIndices: expr.freeIndices });
}
