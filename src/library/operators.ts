/** The operators of the manual's chapter 5. JavaScript cannot overload `+`, `*` or `[]`, so those are functions too. */
import { wrongInput } from '../diagnostics/catalogue/library';
import { fail } from '../diagnostics/diagnostic';
import type { Form as GraphForm } from '../forms/form';
import type { Index as GraphIndex } from '../forms/indices';
import type { Operand as GraphOperand } from '../forms/operand';
import * as forms from '../forms/operators';
import type { Site } from '../forms/site';
import { FORM_OPERATORS } from '../language/dialects/operators';
import {
  checkedElement,
  type Expression,
  type FiniteElement,
  type Form,
  type Index,
  type Measure,
  type Operand,
  operand,
  SITE,
} from './values';

type Term = Operand | Form | Measure;
type Unary = (a: Operand) => Expression;
type Binary = (a: Operand, b: Operand) => Expression;

function unary(operator: (site: Site, a: GraphOperand) => Expression): Unary {
  return (a) => operator(SITE, operand(a));
}

function binary(operator: (site: Site, a: GraphOperand, b: GraphOperand) => Expression): Binary {
  return (a, b) => operator(SITE, operand(a), operand(b));
}

export function add(...terms: readonly Operand[]): Expression;
export function add(...terms: readonly Form[]): Form;
export function add(...terms: readonly Term[]): Term {
  return (terms as forms.Arithmetic[]).reduce(
    (sum, term) => forms.add(SITE, sum, term),
    forms.zero(SITE, []),
  );
}

export function subtract(a: Operand, b: Operand): Expression;
export function subtract(a: Form, b: Form): Form;
export function subtract(a: Term, b: Term): Term {
  return forms.subtract(SITE, a as forms.Arithmetic, b as forms.Arithmetic);
}

/** A product of scalars and at most one vector or matrix. With a measure last, it is an integral. */
export function multiply(...factors: readonly Operand[]): Expression;
export function multiply(...factors: readonly [...Operand[], Measure | Form]): Form;
export function multiply(...factors: readonly Term[]): Term {
  const atLeastTwo = (factors.length < 2 ? [1, 1, ...factors] : factors) as forms.Arithmetic[];
  return atLeastTwo.reduce((product, factor) => forms.multiply(SITE, product, factor));
}

/** Dividing by a function inverts its expansion coefficients. */
export const divide: Binary = (a, b) => FORM_OPERATORS.divide(SITE, operand(a), operand(b)) as Expression;
export const power: Binary = binary(FORM_OPERATORS.power);
export const sqrt: Unary = unary(FORM_OPERATORS.sqrt);
export const modulus: Unary = unary(FORM_OPERATORS.abs);
export const mean: Unary = unary(forms.mean);

export function Projection(element: FiniteElement): Unary {
  return unary((site, f) => forms.project(site, checkedElement(element), f));
}

/** `v[i]`, or `A[i][j]`. */
export function component(a: Operand, ...subscripts: readonly (number | Index)[]): Expression {
  return forms.subscript(SITE, operand(a), subscripts.map(checkedSubscript));
}

/** The components of a vector, or the rows of a matrix. */
export function vec(a: Operand): Expression[] {
  return forms.components(SITE, operand(a));
}

export const dot: Binary = binary(FORM_OPERATORS.dot);
export const cross: Binary = binary(forms.cross);
export const outer: Binary = binary(forms.outer);
export const mult: Binary = binary(forms.mult);
export const transp: Unary = unary(forms.transpose);
export const trace: Unary = unary(forms.trace);
export const skew: Unary = unary(FORM_OPERATORS.skew);

export function D(a: Operand, ...axes: readonly (number | Index)[]): Expression {
  if (axes.length === 0) fail(wrongInput('The direction of `D`', 'given'));
  return forms.partial(SITE, operand(a), axes.map(checkedSubscript));
}

export const grad: Unary = unary(forms.grad);
export const div: Unary = unary(forms.div);
export const curl: Unary = unary(forms.curl);

/** `v('+')`. */
export function restrict(a: Operand, side: '+' | '-'): Expression {
  return forms.restrict(SITE, operand(a), String(side));
}

export function jump(a: Operand, normal?: Operand): Expression {
  return FORM_OPERATORS.jump(SITE, operand(a), normal === undefined ? undefined : operand(normal));
}

export const avg: Unary = unary(FORM_OPERATORS.avg);

export function lhs(form: Form): Form {
  return forms.lhs(SITE, checkedForm(form));
}

export function rhs(form: Form): Form {
  return forms.rhs(SITE, checkedForm(form));
}

export function checkedForm(value: unknown): GraphForm {
  if (forms.isForm(value)) return value;
  return forms.isExpr(value)
    ? forms.requireForm(SITE, value, 'form')
    : fail(wrongInput('The form', 'an integral, such as `multiply(v, u, dx)`'));
}

function checkedSubscript(value: number | Index): number | GraphIndex {
  return typeof value === 'number' || forms.isIndex(value)
    ? value
    : fail(wrongInput('A subscript', 'a number or an `Index`'));
}
