import { wrongValue } from '../../diagnostics/catalogue/python';
import { type Dialect, fail } from '../../diagnostics/diagnostic';
import type { Element } from '../../elements/element';
import { describe } from '../../forms/describe';
import type { Expr } from '../../forms/expr';
import { elementOf, geometricDimension, partial, transpose } from '../../forms/operators';
import type { Given } from '../python/builtin';
import { attributesOf } from '../python/methods';
import type { Attributes, Context, Value } from '../python/protocol';
import { tuple } from '../python/sequence';
import { cellAttributes } from './cellAttributes';
import { domainOf, MeshValue } from './cellValues';
import { elementAttributes } from './elementAttributes';
import { ElementValue, SpaceValue } from './elementValues';
import { formAttributes } from './formParts';
import { readAxes } from './operands';
import { siteOf } from './session';
import { ExprValue, FormValue, wrap } from './symbolic';

/** UFL has turned these from methods into properties, one release after another. Both spellings work. */
export const CALLABLE_PROPERTIES: ReadonlySet<string> = new Set(
  'cellname cell_name geometric_dimension topological_dimension num_vertices num_edges num_facets is_simplex dim cell degree value_shape num_sub_elements sub_elements'.split(
    ' ',
  ),
);

const SHARED = {
  'dx(*axes)': (expr: Expr, given: Given): Value =>
    wrap(partial(siteOf(given.context), expr, readAxes(given, 'axes'))),
  T: (expr: Expr, given: Given): Value => wrap(transpose(siteOf(given.context), expr)),
};

const expressionAttributes = {
  form: attributesOf<Expr>(SHARED),
  ufl: attributesOf<Expr>({
    ...SHARED,
    ufl_shape: (expr) => tuple(expr.shape.map(BigInt)),
    geometric_dimension: (expr, given) => BigInt(geometricDimension(siteOf(given.context), expr)),
    'ufl_element()': (expr) => new ElementValue(ownElement(expr)),
    'ufl_function_space()': (expr) => new SpaceValue(ownElement(expr)),
    'ufl_domain()': (expr) => (expr.domain ? new MeshValue(expr.domain) : null),
  }),
};

/** What follows the dot after a value of the form language. */
export function dialectAttributes(context: Context, owner: Value, dialect: Dialect): Attributes | undefined {
  if (owner instanceof ExprValue) return expressionAttributes[dialect](context, owner.expr);
  if (owner instanceof ElementValue) return elementAttributes(context, owner.element);
  if (owner instanceof FormValue && dialect === 'ufl') return formAttributes(context, owner.form);
  const domain = domainOf(owner);
  return domain && cellAttributes(context, domain);
}

function ownElement(expr: Expr): Element {
  return (
    elementOf(expr) ??
    fail(wrongValue(`\`${describe(expr)}\` has no element`, 'Only a declared function has one.'))
  );
}
