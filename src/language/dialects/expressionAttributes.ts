import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import type { Element } from '../../elements/element';
import { describe } from '../../forms/describe';
import type { Expr } from '../../forms/expr';
import { elementOf, geometricDimension, partial, transpose } from '../../forms/operators';
import type { Given } from '../python/builtin';
import { attributesOf } from '../python/methods';
import { tuple } from '../python/sequence';
import type { Value } from '../python/value';
import { readAxes, siteOf } from './operands';
import { MeshValue } from './cellValues';
import { ElementValue, SpaceValue } from './elementValues';
import { wrap } from './symbolic';

const SHARED = {
  'dx(*axes)': (expr: Expr, given: Given): Value =>
    wrap(partial(siteOf(given.context), expr, readAxes(given, 'axes'))),
  T: (expr: Expr, given: Given): Value => wrap(transpose(siteOf(given.context), expr)),
};

/** What follows the dot after an expression, in each dialect. */
export const expressionAttributes = {
  form: attributesOf<Expr>(SHARED),
  ufl: attributesOf<Expr>({
    ...SHARED,
    ufl_shape: (expr) => tuple(expr.shape.map(BigInt)),
    'geometric_dimension()': (expr, given) => BigInt(geometricDimension(siteOf(given.context), expr)),
    'ufl_element()': (expr) => new ElementValue(ownElement(expr)),
    'ufl_function_space()': (expr) => new SpaceValue(ownElement(expr)),
    'ufl_domain()': (expr) => (expr.domain ? new MeshValue(expr.domain) : null),
  }),
};

function ownElement(expr: Expr): Element {
  return (
    elementOf(expr) ??
    fail(wrongValue(`\`${describe(expr)}\` has no element`, 'Only a declared function has one.'))
  );
}
