import { plainDomain } from '../../cells/domain';
import { CELL_NAMES } from '../../cells/referenceCell';
import { changeTo, constantWithValue } from '../../diagnostics/catalogue/dialects';
import type { Form } from '../../forms/form';
import { type GeometricQuantity, QUANTITIES } from '../../forms/geometry';
import type { Operand } from '../../forms/operand';
import * as forms from '../../forms/operators';
import { defineAll, type Definitions, type Given } from '../python/builtin';
import { Dict } from '../python/dict';
import type { Names, Value } from '../python/protocol';
import { Sequence, tuple } from '../python/sequence';
import { isNumeric } from '../python/value';
import { CellValue } from './cellValues';
import { extractBlocks } from './formParts';
import { newMeasure } from './measures';
import { operator, readForm, readOperand, readOptionalOperand, readShape } from './operands';
import { NODE_STEPS, sessionOf, siteOf } from './session';
import {
  constant,
  declarations,
  ofNumberOr,
  onCell,
  partialDerivative,
  parts,
  shapeOfArgument,
  sharedNames,
  vectorConstant,
} from './sharedNames';
import { FormValue, IndexValue, toOperand, wrap } from './symbolic';
import { SPACE_DEFINITIONS } from './uflSpaces';

const TERMINALS: Definitions = {
  ...declarations('Argument', 'element, number', (site, element, _serial, given) =>
    forms.argument(site, element, given.integer('number')),
  ),
  ...declarations('Coefficient', 'element, name=None', (site, element, serial) =>
    forms.coefficient(site, element, serial),
  ),
  ...Object.fromEntries(
    (Object.keys(QUANTITIES) as GeometricQuantity[]).map((quantity) => [
      `${QUANTITIES[quantity].name}(domain)`,
      onCell((site, domain) => forms.geometry(site, quantity, domain)),
    ]),
  ),
  'split(w)': (given) => parts(given, readOperand(given, 'w')),
  'Constant(domain, shape=())': anyConstant,
  'VectorConstant(domain, dim=None)': vectorConstant,
  'TensorConstant(domain, shape=None)': (given) =>
    constant(given, (d) => (given.has('shape') ? readShape(given, 'shape') : [d, d])),
  'zero(*shape)': (given) => {
    const shape = given.spread('shape').map((length) => (typeof length === 'bigint' ? Number(length) : NaN));
    return wrap(forms.zero(siteOf(given.context), shape));
  },
};

const ALGEBRA: Definitions = {
  'inner(a, b)': operator(forms.inner),
  'elem_mult(a, b)': operator(forms.elemMult),
  'transpose(A)': operator(forms.transpose),
  'tr(A)': operator(forms.trace),
  'det(A)': operator(forms.det),
  'inv(A)': operator(forms.inv),
  'cofac(A)': operator(forms.cofac),
  'dev(A)': operator(forms.dev),
  'sym(A)': operator(forms.sym),
  'perp(v)': operator(forms.perp),
  'shape(v)': (given) => tuple(shapeOfArgument(given).map(BigInt)),
  'as_ufl(f)': operator(forms.toExpr),
  'conj(f)': operator(forms.toExpr),
  'real(f)': operator(forms.toExpr),
  'as_vector(components, indices=None)': (given) => tensor(given, 1),
  'as_matrix(components, indices=None)': (given) => tensor(given, 2),
  'as_tensor(components, indices=None)': (given) => tensor(given),
  'unit_vector(i, n)': (given) => {
    const site = siteOf(given.context);
    return wrap(forms.subscript(site, forms.identity(site, given.integer('n')), [given.integer('i')]));
  },
  'indices(n)': (given) => {
    const length = Math.max(0, given.integer('n'));
    given.context.spend(NODE_STEPS * length);
    return tuple(Array.from({ length }, () => new IndexValue(forms.freeIndex())));
  },
};

const CALCULUS: Definitions = {
  'nabla_grad(v)': operator(forms.nablaGrad),
  'nabla_div(v)': operator(forms.nablaDiv),
  'Dx(v, *axes)': partialDerivative,
  'Dn(v)': operator((site, v) => {
    const gradient = forms.grad(site, v);
    return gradient.domain
      ? forms.contract(site, gradient, forms.geometry(site, 'facet normal', gradient.domain))
      : gradient;
  }),
  'variable(f)': operator(forms.variable),
  'diff(f, x)': operator(forms.diff),
};

const FUNCTIONS: Definitions = {
  ...Object.fromEntries(
    forms.POINTWISE_FUNCTIONS.filter((name) => name !== 'abs' && name !== 'sqrt').map((name) => [
      `${name}(f)`,
      ofNumberOr(
        name,
        operator((site, f) => forms.pointwise(site, name, f)),
      ),
    ]),
  ),
  ...Object.fromEntries(
    (['lt', 'le', 'gt', 'ge', 'eq', 'ne'] as const).map((relation) => [
      `${relation}(a, b)`,
      operator((site, a, b) => forms.compare(site, relation, a, b)),
    ]),
  ),
  'atan2(y, x)': atan2,
  'atan_2(y, x)': atan2,
  ...Object.fromEntries(
    (['J', 'Y', 'I', 'K'] as const).map((kind) => [
      `bessel_${kind}(nu, f)`,
      operator((site, order, f) => forms.bessel(site, `bessel${kind}`, order, f)),
    ]),
  ),
  'cell_avg(f)': operator(forms.cellAverage),
  'facet_avg(f)': operator(forms.facetAverage),
  'max_value(a, b)': operator(forms.maxValue),
  'min_value(a, b)': operator(forms.minValue),
  'Max(a, b)': operator(forms.maxValue),
  'Min(a, b)': operator(forms.minValue),
  'And(p, q)': operator(forms.and),
  'Or(p, q)': operator(forms.or),
  'Not(p)': operator(forms.not),
  'conditional(condition, a, b)': conditional,
};

const FORMS: Definitions = {
  'Measure(kind, domain=None, subdomain_id=None, metadata=None, subdomain_data=None, degree=None, scheme=None)':
    (given) => wrap(newMeasure(given)),
  'system(F)': (given) => tuple(forms.system(siteOf(given.context), readForm(given, 'F')).map(wrap)),
  'extract_blocks(F, i=None, j=None)': extractBlocks,
  'adjoint(a)': (given) => wrap(forms.adjoint(siteOf(given.context), readForm(given, 'a'))),
  'action(a, f=None)': action,
  'energy_norm(a, f)': (given) => {
    const [site, f] = [siteOf(given.context), readOperand(given, 'f')];
    return wrap(forms.action(site, forms.action(site, readForm(given, 'a'), f), f));
  },
  'replace(F, mapping)': (given) =>
    wrap(forms.replace(siteOf(given.context), formOrOperand(given), readPairs(given))),
  'derivative(F, u, du=None)': (given) =>
    wrap(
      forms.derivative(
        siteOf(given.context),
        formOrOperand(given),
        readOperand(given, 'u'),
        readOptionalOperand(given, 'du'),
      ),
    ),
};

/** The names of a `.ufl` file. */
export const UFL_NAMES: Names = new Map<string, Value>([
  ...sharedNames('ufl', 'ijklpqrs'),
  ...CELL_NAMES.map((cell) => [cell, new CellValue(plainDomain(cell))] as const),
  ['pi', Math.PI],
  ...[SPACE_DEFINITIONS, TERMINALS, ALGEBRA, CALCULUS, FUNCTIONS, FORMS].flatMap(defineAll),
]);

/** Tutorials write DOLFIN's `Constant(1.0)` and DOLFINx's `Constant(mesh, 1.0)` within their forms. */
function anyConstant(given: Given): Value {
  const { context, site } = given;
  const second = given.value('shape');
  const isShape =
    second === null ||
    (second instanceof Sequence &&
      second.kind === 'tuple' &&
      second.items.every((n) => typeof n === 'bigint' && n > 0));
  const name =
    toOperand(context, given.value('domain')) !== undefined ? 'domain' : isShape ? undefined : 'shape';
  if (!name) return constant(given, () => (second === null ? [] : readShape(given, 'shape')));
  const span = given.spanOf(name);
  const written = span && context.source.slice(span.start, span.end);
  const plain = isNumeric(given.value(name))
    ? /^[\w.]+$/.test(written ?? '')
      ? written
      : `(${written})`
    : `as_tensor(${written})`;
  context.warn(constantWithValue(context.textOf(site.span) ?? '', changeTo(plain, span && site.span)));
  return wrap(forms.toExpr(siteOf(context), readOperand(given, name)));
}

function tensor(given: Given, rank?: number): Value {
  const value = given.value('indices');
  const all = value === null ? [] : value instanceof IndexValue ? [value] : given.items('indices');
  const indices = all.map((each) =>
    each instanceof IndexValue ? each.index : given.refuse('indices', 'free indices'),
  );
  return wrap(forms.asTensor(siteOf(given.context), readOperand(given, 'components'), indices, rank));
}

/** Of plain numbers, it is a plain number. */
function atan2(given: Given): Value {
  const arePlain = isNumeric(given.value('y')) && isNumeric(given.value('x'));
  return arePlain ? Math.atan2(given.number('y'), given.number('x')) : operator(forms.atan2)(given);
}

function conditional(given: Given): Value {
  const span = given.spanOf('condition');
  const condition = given.value('condition');
  if (typeof condition !== 'boolean') return operator(forms.conditional)(given);
  // Python answers `f == 0` at once, and for functions never point by point.
  if (span && /[=!]=/.test(given.context.textOf(span) ?? '')) {
    given.refuse(
      'condition',
      'a condition on values',
      'Write `eq(a, b)` for `a == b`, and `ne(a, b)` for `a != b`.',
    );
  }
  return given.value(condition ? 'a' : 'b');
}

/** Without a function, it acts on a new coefficient. */
function action(given: Given): Value {
  const [site, form] = [siteOf(given.context), readForm(given, 'a')];
  const last = form.arguments.at(-1);
  const fresh = last && forms.coefficient(site, last.element, sessionOf(given.context).nextSerial());
  return wrap(forms.action(site, form, readOptionalOperand(given, 'f') ?? fresh ?? 0));
}

function formOrOperand(given: Given): Form | Operand {
  const value = given.value('F');
  return value instanceof FormValue ? value.form : readOperand(given, 'F');
}

function readPairs(given: Given): [Operand, Operand][] {
  const mapping = given.value('mapping');
  const refuse = (): never => given.refuse('mapping', 'a dict of functions', 'Write it as `{u: w}`.');
  const operandOf = (value: Value): Operand => toOperand(given.context, value) ?? refuse();
  if (!(mapping instanceof Dict)) return refuse();
  given.context.spend(NODE_STEPS * mapping.length());
  return mapping.entries().map(([old, value]) => [operandOf(old), operandOf(value)]);
}
