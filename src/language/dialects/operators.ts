/** What each dialect means by the signs and names that both have. */
import type { Domain } from '../../cells/domain';
import { factorOutsideIntegral } from '../../diagnostics/catalogue/forms';
import type { Dialect } from '../../diagnostics/diagnostic';
import type { Wording } from '../../diagnostics/wording';
import type { Element } from '../../elements/element';
import type { DeclarationRules } from '../../forms/declarations';
import { describe } from '../../forms/describe';
import { type Expr, numberValue } from '../../forms/expr';
import type { Form } from '../../forms/form';
import type { IntegralKind } from '../../forms/loweredForm';
import type { Measure } from '../../forms/measure';
import { type Arithmetic, type Operand, toValue } from '../../forms/operand';
import * as forms from '../../forms/operators';
import type { Shape } from '../../forms/shape';
import { failAt, type Site } from '../../forms/site';

export interface Operators {
  readonly wording: Wording;
  multiply(site: Site, a: Arithmetic, b: Arithmetic): Expr | Form;
  divide(site: Site, a: Arithmetic, b: Arithmetic): Expr | Form;
  power(site: Site, a: Arithmetic, b: Arithmetic): Expr;
  abs(site: Site, a: Operand): Expr;
  sqrt(site: Site, a: Operand): Expr;
  dot(site: Site, a: Operand, b: Operand): Expr;
  skew(site: Site, a: Operand): Expr;
  jump(site: Site, a: Operand, normal?: Operand): Expr;
  avg(site: Site, a: Operand): Expr;
  /** That of `dx`, `ds` or `dS` without a number. */
  measure(kind: IntegralKind): Measure;
  argument(site: Site, element: Element, number: number): Expr;
  coefficient(site: Site, element: Element, serial: number): Expr;
  constant(site: Site, domain: Domain, shape: Shape, serial: number): Expr;
  facetNormal(site: Site, domain: Domain, serial: number): Expr;
}

const FORM_RULES: DeclarationRules = { needsRestriction: true, countsIfWritten: true, staysSecond: true };

export const FORM_OPERATORS = {
  wording: {
    scalarProduct: 'dot',
    matrixProduct: 'mult',
    entrywiseProduct: 'mult',
    transpose: 'transp',
    trace: 'trace',
    coefficient: 'Function',
    argument: 'BasisFunction',
    mixingSign: '+',
    cureForNoCell: 'Use a function or a `Constant` in it.',
    cureForNonlinear: 'For a nonlinear problem, linearise about a known `Function`.',
    countsDegreesFromZero: true,
  },
  multiply: forms.multiply,
  divide: (site, a, b) => forms.divide(site, a, b, true),
  power(site, a, b) {
    // `v[i]**2` is `v[i]*v[i]`.
    const base = squared(site, a, b);
    const isIndexed = base?.shape.length === 0 && base.freeIndices.length > 0;
    return isIndexed ? forms.multiply(site, base, base) : forms.power(site, a, b, true);
  },
  abs: forms.nodalAbs,
  sqrt: forms.nodalSqrt,
  // On an interval the normal is a scalar, yet a gradient is a vector of length one.
  dot: forms.lenientInner,
  skew: forms.compactSkew,
  jump: (site, a, normal) => forms.jump(site, a, normal, true),
  avg: (site, a) => forms.avg(site, a, true),
  measure: (kind) => forms.measure(kind, 0),
  argument: (site, element, number) => forms.argument(site, element, number, FORM_RULES),
  coefficient: (site, element, serial) => forms.coefficient(site, element, serial, FORM_RULES),
  constant: (site, domain, shape, serial) =>
    forms.piecewiseConstant(site, domain, shape, serial, 'constant', FORM_RULES),
  facetNormal(site, domain, serial) {
    const shape = domain.geometricDimension === 1 ? [] : [domain.geometricDimension];
    return forms.piecewiseConstant(site, domain, shape, serial, 'facet normal', FORM_RULES);
  },
} satisfies Operators;

/** A `BasisFunction`. These follow the test and trial functions, in the order of declaration. */
export function basisFunction(site: Site, element: Element, serial: number): Expr {
  return FORM_OPERATORS.argument(site, element, 2 + serial);
}

export function meshSize(site: Site, domain: Domain, serial: number): Expr {
  return forms.piecewiseConstant(site, domain, [], serial, 'mesh size', FORM_RULES);
}

const UFL_OPERATORS: Operators = {
  wording: {
    scalarProduct: 'inner',
    matrixProduct: 'dot',
    entrywiseProduct: 'elem_mult',
    transpose: 'transpose',
    trace: 'tr',
    coefficient: 'Coefficient',
    argument: 'Argument',
    mixingSign: '*',
    cureForNoCell: 'Use a function or a `Constant` in it, or write `dx(domain=mesh)`.',
    cureForNonlinear:
      'For a nonlinear problem, declare the unknown with `Coefficient`, and linearise with `derivative`.',
    countsDegreesFromZero: false,
  },
  multiply(site, a, b) {
    if (forms.isOperand(a) && forms.isOperand(b)) {
      const [p, q] = [toValue(site, a), toValue(site, b)];
      const isMatrixProduct = p.shape.length === 2 && [1, 2].includes(q.shape.length);
      return isMatrixProduct ? forms.contract(site, p, q) : forms.multiply(site, p, q);
    }
    // A form times a function is its action on that function.
    if (forms.isForm(a) && a.arguments.length > 0 && forms.isExpr(b) && b.varies && b.arguments.length === 0)
      return forms.action(site, a, b);
    return withConstantFactor(site, forms.multiply(site, a, b));
  },
  divide: (site, a, b) => withConstantFactor(site, forms.divide(site, a, b)),
  power(site, a, b) {
    const base = squared(site, a, b);
    return base?.shape.length ? forms.inner(site, base, base) : forms.power(site, a, b);
  },
  abs: (site, a) => forms.pointwise(site, 'abs', a),
  sqrt: (site, a) => forms.pointwise(site, 'sqrt', a),
  dot: forms.contract,
  skew: forms.skew,
  jump: forms.jump,
  avg: forms.avg,
  measure: (kind) => forms.measure(kind, 'everywhere'),
  argument: forms.argument,
  coefficient: forms.coefficient,
  constant: (site, domain, shape, serial) => forms.piecewiseConstant(site, domain, shape, serial, 'constant'),
  facetNormal: (site, domain) => forms.geometry(site, 'facet normal', domain),
};

export const OPERATORS: Record<Dialect, Operators> = { form: FORM_OPERATORS, ufl: UFL_OPERATORS };

/** The base, if a power is the square of an expression. */
function squared(site: Site, base: Arithmetic, exponent: Arithmetic): Expr | undefined {
  const isSquare = (forms.isExpr(exponent) ? numberValue(exponent) : exponent) === 2;
  return isSquare && forms.isOperand(base) ? toValue(site, base) : undefined;
}

/** UFL lets only a constant multiply an integral from outside. */
function withConstantFactor(site: Site, product: Expr | Form): Expr | Form {
  if (product.type === 'expr' || product.content.kind !== 'transformed') return product;
  const [factor] = product.content.transform.operands;
  return factor.varies ? failAt(site, factorOutsideIntegral(describe(factor))) : product;
}
