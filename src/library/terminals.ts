import { plainDomain } from '../cells/domain';
import { wrongInput } from '../diagnostics/catalogue/library';
import { fail } from '../diagnostics/diagnostic';
import type { Expr } from '../forms/expr';
import { INTEGRAL_KINDS, type IntegralKind } from '../forms/loweredForm';
import * as forms from '../forms/operators';
import { basisFunction, FORM_OPERATORS, meshSize } from '../language/dialects/operators';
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
  return withName(FORM_OPERATORS.argument(SITE, checkedElement(element), 0), name);
}

export function TrialFunction(element: FiniteElement, name?: string): Expression {
  return withName(FORM_OPERATORS.argument(SITE, checkedElement(element), 1), name);
}

export function BasisFunction(element: FiniteElement, name?: string): Expression {
  return withName(basisFunction(SITE, checkedElement(element), declarationCount++), name);
}

/** The manual's `Function`, a name that JavaScript has taken. */
export function Coefficient(element: FiniteElement, name?: string): Expression {
  return withName(FORM_OPERATORS.coefficient(SITE, checkedElement(element), declarationCount++), name);
}

export function Constant(cell: Cell, name?: string): Expression {
  return withName(
    FORM_OPERATORS.constant(SITE, plainDomain(checkedCell(cell)), [], declarationCount++),
    name,
  );
}

export function VectorConstant(cell: Cell, name?: string, size?: number): Expression {
  const domain = plainDomain(checkedCell(cell));
  return withName(
    FORM_OPERATORS.constant(SITE, domain, [size ?? domain.geometricDimension], declarationCount++),
    name,
  );
}

export function MeshSize(cell: Cell, name = 'h'): Expression {
  return withName(meshSize(SITE, plainDomain(checkedCell(cell)), declarationCount++), name);
}

export function FacetNormal(cell: Cell, name = 'n'): Expression {
  return withName(FORM_OPERATORS.facetNormal(SITE, plainDomain(checkedCell(cell)), declarationCount++), name);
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
  return forms.refineMeasure(SITE, FORM_OPERATORS.measure(choose('kind of integral', kind, INTEGRAL_KINDS)), {
    subdomain,
  });
}

export const dx: Measure = Integral('cell');
export const ds: Measure = Integral('exterior facet');
export const dS: Measure = Integral('interior facet');
