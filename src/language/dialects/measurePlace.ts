import { measureInsideBracket } from '../../diagnostics/catalogue/dialects';
import { fail } from '../../diagnostics/diagnostic';
import { type Arithmetic, isExpr } from '../../forms/operators';
import { Builtin } from '../python/builtin';
import type { Context } from '../python/protocol';

/** The operators that can make a scalar of a vector, a matrix or a term with a free index. */
const CONTRACTIONS = new Set(
  'dot inner mult cross div nabla_div curl rot tr trace det jump avg D Dx'.split(' '),
);

/**
 * To be called before `factor` is multiplied by a measure. In `dot(grad(u), grad(v)*dx)` the product fails because
 * the factor is no scalar, but the mistake is where the bracket closes.
 */
export function checkMeasurePlace(context: Context, factor: Arithmetic): void {
  const { openCall, site, source } = context;
  const isScalar = isExpr(factor)
    ? factor.shape.length + factor.freeIndices.length === 0
    : !Array.isArray(factor);
  if (isScalar || !(openCall?.callee instanceof Builtin) || site.operands?.length !== 2) return;
  const [{ name }, call, [left, measure]] = [openCall.callee.signature, openCall.site.span, site.operands];
  if (!CONTRACTIONS.has(name) || site.span.start < call.start || site.span.end > call.end) return;
  const isLast = source.slice(measure.end, call.end).trim() === ')';
  const fix = {
    title: 'Move the measure out',
    span: { start: left.end, end: call.end },
    replacement: `)${source.slice(left.end, measure.end)}`,
  };
  fail(measureInsideBracket(context.textOf(measure) ?? 'dx', name, isLast ? [fix] : undefined), measure);
}
