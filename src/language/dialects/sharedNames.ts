import type { Domain } from '../../cells/domain';
import { sizeOf } from '../../common/shape';
import type { Dialect } from '../../diagnostics/diagnostic';
import { MEASURE_NAMES } from '../../diagnostics/measureNames';
import { MAX_ELEMENT_DIMENSION } from '../../elements/createElement';
import type { Element } from '../../elements/element';
import type { Expr, PointwiseFunction } from '../../forms/expr';
import { INTEGRAL_KINDS } from '../../forms/loweredForm';
import type { Operand } from '../../forms/operand';
import * as forms from '../../forms/operators';
import { SCALAR_FUNCTIONS } from '../../forms/scalar/scalar';
import type { Shape } from '../../forms/shape';
import type { Site } from '../../forms/site';
import { realFunction, SERIES_STEPS } from '../modules/math';
import { defineAll, type Definitions, type Given } from '../python/builtin';
import type { Value } from '../python/protocol';
import { tuple } from '../python/sequence';
import { isNumeric } from '../python/value';
import { readDomain } from './cellValues';
import { CIARLET_DEFINITIONS } from './ciarlet/ciarletNames';
import { combination } from './elementConstructors';
import { readElement } from './elementValues';
import { operator, readAxes, readForm, readOperand, readOptionalOperand, readShape } from './operands';
import { OPERATORS } from './operators';
import { NODE_STEPS, operatorsOf, sessionOf, siteOf } from './session';
import { IndexValue, MeasureValue, wrap } from './symbolic';

type Run = (given: Given) => Value;

/** The names that both dialects spell alike. Where they mean different things, `OPERATORS` says which. */
export function sharedNames(dialect: Dialect, indices: string): [string, Value][] {
  const own = OPERATORS[dialect];
  return [
    ...INTEGRAL_KINDS.map((kind): [string, Value] => [
      MEASURE_NAMES[kind],
      new MeasureValue(own.measure(kind)),
    ]),
    ...[...indices].map((name): [string, Value] => [name, new IndexValue(forms.freeIndex(name))]),
    ...defineAll({
      ...CIARLET_DEFINITIONS,
      'MixedElement(*elements)': combination('mixed'),
      ...declarations('TestFunction', 'element', (site, element) => own.argument(site, element, 0)),
      ...declarations('TrialFunction', 'element', (site, element) => own.argument(site, element, 1)),
      'FacetNormal(domain)': onCell(own.facetNormal),
      'Index(value=None)': (given) =>
        given.has('value') ? given.bigInteger('value') : new IndexValue(forms.freeIndex()),
      'Identity(n)': (given) => wrap(forms.identity(siteOf(given.context), given.integer('n'))),
      'rank(v)': rank,
      'dot(a, b)': operator(own.dot),
      'cross(a, b)': operator(forms.cross),
      'outer(a, b)': operator(forms.outer),
      'skew(A)': operator(own.skew),
      'grad(v)': operator(forms.grad),
      'div(v)': operator(forms.div),
      'curl(v)': operator(forms.curl),
      'rot(v)': operator(forms.curl),
      'sqrt(f)': ofNumberOr('sqrt', operator(own.sqrt)),
      'avg(v)': operator(own.avg),
      'jump(v, n=None)': (given) =>
        wrap(own.jump(siteOf(given.context), readOperand(given, 'v'), readOptionalOperand(given, 'n'))),
      'lhs(F)': (given) => wrap(forms.lhs(siteOf(given.context), readForm(given, 'F'))),
      'rhs(F)': (given) => wrap(forms.rhs(siteOf(given.context), readForm(given, 'F'))),
    }),
  ];
}

/** A function on an element, and the plural that gives its parts on a mixed element. */
export function declarations(
  name: string,
  parameters: string,
  declare: (site: Site, element: Element, serial: number, given: Given) => Expr,
): Definitions {
  const whole = (given: Given): Expr => {
    const { context } = given;
    const [session, element] = [sessionOf(context), readElement(given, 'element')];
    if (!session.usedElements.has(element))
      session.usedElements.set(element, context.textOf(given.spanOf('element')) ?? 'element');
    return declare(siteOf(context), element, session.nextSerial(), given);
  };
  return {
    [`${name}(${parameters})`]: (given) => wrap(whole(given)),
    [`${name}s(${parameters})`]: (given) => parts(given, whole(given)),
  };
}

export function parts(given: Given, whole: Operand): Value {
  const all = forms.split(siteOf(given.context), whole);
  given.context.spend(NODE_STEPS * all.length);
  return tuple(all.map(wrap));
}

export function onCell(declare: (site: Site, domain: Domain, serial: number) => Expr): Run {
  return (given) =>
    wrap(declare(siteOf(given.context), readDomain(given, 'domain'), sessionOf(given.context).nextSerial()));
}

/** `shapeIn` is given the geometric dimension. */
export function constant(given: Given, shapeIn: (dimension: number) => Shape): Value {
  return onCell((site, domain, serial) => {
    const shape = shapeIn(domain.geometricDimension);
    given.context.spend(NODE_STEPS * Math.min(sizeOf(shape), MAX_ELEMENT_DIMENSION));
    return operatorsOf(given.context).constant(site, domain, shape, serial);
  })(given);
}

export function vectorConstant(given: Given): Value {
  return constant(given, (dimension) => (given.has('dim') ? readShape(given, 'dim') : [dimension]));
}

export function partialDerivative(given: Given): Value {
  return wrap(forms.partial(siteOf(given.context), readOperand(given, 'v'), readAxes(given, 'axes')));
}

export function shapeOfArgument(given: Given): Shape {
  return forms.toExpr(siteOf(given.context), readOperand(given, 'v')).shape;
}

export function rank(given: Given): Value {
  return BigInt(shapeOfArgument(given).length);
}

/** Of a plain number, a function gives a plain number. */
export function ofNumberOr(name: PointwiseFunction, otherwise: Run): Run {
  const plain = realFunction(name, SCALAR_FUNCTIONS[name], name === 'erf' ? SERIES_STEPS : 0);
  return (given) =>
    isNumeric(given.value('f'))
      ? plain.call(given.context, { positional: [given.value('f')] })
      : otherwise(given);
}
