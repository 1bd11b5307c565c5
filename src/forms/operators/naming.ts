import { sameDomain } from '../../cells/domain';
import { elementOf, type Expr, makeExpr, unnamed } from '../expr';
import type { Index } from '../indices';
import { isExpr, type Operand, toExpr } from '../operand';
import type { Site } from '../site';

/** The same value, remembering the variable that it was assigned to. The first name stays. */
export function named(value: Expr, name: string): Expr;
export function named(value: Index, name: string): Index;
export function named(value: Expr | Index, name: string): Expr | Index;
export function named(value: Expr | Index, name: string): Expr | Index {
  if (value.type === 'index') return value.name === undefined ? { ...value, name } : value;
  if (value.operation.kind === 'named') return value;
  return { ...value, operation: { kind: 'named', name }, operands: [value] };
}

/** The result of a user's function, remembering the call, if that can be shown as an operator on functions. */
export function applied(site: Site, name: string, parameters: readonly Operand[], result: Expr): Expr {
  const isShowable = (parameter: Operand): boolean =>
    isExpr(parameter)
      ? !parameter.domain || (result.domain !== undefined && sameDomain(parameter.domain, result.domain))
      : Number.isFinite(parameter);
  if (!parameters.some(isExpr) || !parameters.every(isShowable) || elementOf(result)) return result;
  const operands = [unnamed(result), ...parameters.map((parameter) => toExpr(site, parameter))];
  return makeExpr(site, { kind: 'applied', name }, operands, {
    varies: result.varies,
    arguments: result.arguments,
  });
}
