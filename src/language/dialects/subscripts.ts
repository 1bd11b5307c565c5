import type { Expr } from '../../forms/expr';
import type { Subscript } from '../../forms/indices';
import { subscript, toExpr } from '../../forms/operators';
import type { Context } from '../python/protocol';
import { Slice } from '../python/slice';
import { siteOf } from './session';

/** The components that some keys pick. A slice with bounds is a list of the components that it picks. */
export function pick(context: Context, expr: Expr, keys: readonly (Subscript | Slice)[]): Expr {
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
