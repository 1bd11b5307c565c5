import { plainDomain } from '../cells/domain';
import { wrongInput } from '../diagnostics/catalogue/library';
import { fail } from '../diagnostics/diagnostic';
import type { Expr } from '../forms/expr';
import { INTEGRAL_KINDS, type IntegralKind } from '../forms/loweredForm';
import * as forms from '../forms/operators';
import { checkedCell } from './elements';
import {
  type Cell,
  checkedElement,
  choose,
  type Expression,
  type FiniteElement,
  type Index as FreeIndex,
  type Measure,
  operand,
  SITE,
} from './values';

/** The language orders arguments and coefficients by declaration. Only the order of these numbers is ever used. */
let declarationCount = 0;

function withName(expr: Expr, name?: string): Expression {
  if (name === undefined) return expr;
  return typeof name === 'string'
    ? forms.named(expr, name)
    : fail(wrongInput('The name, which comes second,', 'a string'));
}

export function TestFunction(element: FiniteElement, name?: string): Expression {
  return withName(forms.testFunction(SITE, checkedElement(element)), name);
}

export function TrialFunction(element: FiniteElement, name?: string): Expression {
  return withName(forms.trialFunction(SITE, checkedElement(element)), name);
}

export function BasisFunction(element: FiniteElement, name?: string): Expression {
  return withName(forms.basisFunction(SITE, checkedElement(element), declarationCount++), name);
}

/** The manual's `Function`, a name that JavaScript has taken. */
export function Coefficient(element: FiniteElement, name?: string): Expression {
  return withName(forms.coefficient(SITE, checkedElement(element), declarationCount++), name);
}

export function Constant(cell: Cell, name?: string): Expression {
  return withName(forms.constant(SITE, plainDomain(checkedCell(cell)), [], declarationCount++), name);
}

export function VectorConstant(cell: Cell, name?: string, size?: number): Expression {
  const domain = plainDomain(checkedCell(cell));
  return withName(
    forms.constant(SITE, domain, [size ?? domain.geometricDimension], declarationCount++),
    name,
  );
}

export function MeshSize(cell: Cell, name = 'h'): Expression {
  return withName(forms.meshSize(SITE, plainDomain(checkedCell(cell)), declarationCount++), name);
}

export function FacetNormal(cell: Cell, name = 'n'): Expression {
  return withName(forms.facetNormal(SITE, plainDomain(checkedCell(cell)), declarationCount++), name);
}

/** The parts of a function on a mixed element: `split(TestFunction(W))` is the manual's `TestFunctions(W)`. */
export function split(f: Expression): Expression[] {
  return forms.split(SITE, operand(f));
}

export function Identity(size: number): Expression {
  return forms.identity(SITE, size);
}

export type Index = FreeIndex;

/** A free index. One that occurs twice in a term is summed. */
export function Index(name?: string): FreeIndex {
  return forms.freeIndex(name);
}

export function Integral(kind: IntegralKind, subdomain = 0): Measure {
  return forms.refineMeasure(SITE, forms.measure(SITE, choose('kind of integral', kind, INTEGRAL_KINDS)), {
    subdomain,
  });
}

export const dx: Measure = Integral('cell');
export const ds: Measure = Integral('exterior facet');
export const dS: Measure = Integral('interior facet');
