import { type Argument, declarationKey } from '../declarations';
import { type Expr, inputsOf, makeExpr, numberValue, type Transform } from '../expr';
import { functionPartOf } from '../functionNames';
import { memoisedPass } from '../traversal';

/** Zero is nothing. */
export type Rewrite = (expr: Expr) => Expr | undefined;

/** What a transform makes of an expression, in the user's own operators. */
export function rewriteFor(transform: Exclude<Transform, { kind: 'scale' | 'derivative' }>): Rewrite {
  if (transform.kind !== 'replace') return splitting(transform.trial, transform.kind === 'lhs');
  const values = new Map(
    transform.targets.map((target, k) => [declarationKey(target), transform.operands[k]]),
  );
  if (transform.isBlock) return blockOf(values);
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
  return linearRewrite(holds, (expr) => (holds(expr) === keepsTrial ? expr : undefined));
}

/** Keeps the terms in one part of each argument. `values` has, for each argument, the list of what becomes of its parts. */
function blockOf(values: ReadonlyMap<string, Expr>): Rewrite {
  const holds = (expr: Expr): boolean =>
    expr.arguments.some((argument) => values.has(declarationKey(argument)));
  const positionOf = (expr: Expr): number | undefined => {
    const path = expr.operation.kind === 'part' ? functionPartOf(expr)?.path : undefined;
    return path?.length === 1 ? path[0] : undefined;
  };
  const ofLeaf = (expr: Expr): Expr | undefined => {
    const [part, position] = [functionPartOf(expr), positionOf(expr)];
    const list = part && values.get(declarationKey(part.declaration));
    // What holds no argument can only be a factor, or a branch that is zero.
    if (!list) return undefined;
    const value = position === undefined ? list : list.operands[position];
    return numberValue(value) === 0 ? undefined : value;
  };
  return linearRewrite(holds, ofLeaf, (expr) => positionOf(expr) !== undefined);
}

/** Rewrites the leaves of an expression that is linear in the nodes that `holds` picks, and drops what becomes zero. */
function linearRewrite(
  holds: (expr: Expr) => boolean,
  ofLeaf: Rewrite,
  isLeaf?: (expr: Expr) => boolean,
): Rewrite {
  return memoisedPass<Expr, Expr | undefined>(
    (expr) => (holds(expr) && !isLeaf?.(expr) ? inputsOf(expr) : []),
    (expr, parts) => {
      const { operation, operands, site } = expr;
      if (parts.length === 0) return ofLeaf(expr);
      const [a, b] = parts;
      if (operation.kind === 'applied') return a === operands[0] ? expr : a;
      if (operation.kind === 'add' || operation.kind === 'subtract') {
        if (a && b) return rebuilt(expr, [a, b]);
        return a ?? (b && operation.kind === 'subtract' ? makeExpr(site, { kind: 'negate' }, [b]) : b);
      }
      const isAdditive = (k: number): boolean =>
        operation.kind === 'list' || (operation.kind === 'conditional' && k > 0);
      const varies = (k: number): boolean => isAdditive(k) || holds(operands[k]);
      const isZero = (k: number): boolean => varies(k) && !parts[k];
      const isSum = operation.kind === 'list' || operation.kind === 'conditional';
      if (isSum ? parts.every((_, k) => isZero(k) || !varies(k)) : parts.some((_, k) => isZero(k)))
        return undefined;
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
