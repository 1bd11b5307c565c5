import { wrongType } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import type { Expr } from '../../forms/expr';
import type { Subscript } from '../../forms/indices';
import { subscript, toExpr } from '../../forms/operators';
import type { Context } from '../python/context';
import { subscriptsOf } from '../python/sequence';
import { Slice } from '../python/slice';
import { nounOf, type Value } from '../python/value';
import { siteOf, toAxis } from './operands';

/** `A[0]`, `A[i, :]` or `v[1:]`. */
export function subscripted(context: Context, expr: Expr, key: Value): Expr {
  return pick(
    context,
    expr,
    subscriptsOf(context, key).map((part) => toSubscript(context, part)),
  );
}

function toSubscript(context: Context, key: Value): Subscript | Slice {
  if (key instanceof Slice) return key.bounds.every((bound) => bound === null) ? ':' : key;
  const cure =
    'Use a whole number, a slice, or a free index such as `i`. A variable may have taken the name of one.';
  return (
    toAxis(key) ??
    fail(
      wrongType(`This subscript is ${nounOf(key)}`, 'which picks no component', cure),
      context.site.operands?.[1],
    )
  );
}

/** A slice with bounds is a list of the components that it picks. */
function pick(context: Context, expr: Expr, keys: readonly (Subscript | Slice)[]): Expr {
  const site = siteOf(context);
  const whole = keys.map((key) => (key instanceof Slice ? ':' : key));
  const checked = subscript(site, expr, whole);
  if (!keys.some((key) => key instanceof Slice)) return checked;
  const [first, ...rest] = keys;
  const below = (entry: Subscript): Expr => {
    const part = subscript(siteOf(context), expr, [entry]);
    return rest.length === 0 ? part : pick(context, part, rest);
  };
  if (first !== ':' && !(first instanceof Slice)) return below(first);
  const slice = first === ':' ? new Slice([null, null, null]) : first;
  return toExpr(site, slice.positions(context, expr.shape[0]).map(below));
}
