import type { Domain } from '../../cells/domain';
import { cellDimension, isSimplex } from '../../cells/polytope';
import { sizeOf } from '../../common/shape';
import {
  badArgumentNumber,
  noCellNormal,
  noCircumradius,
  noFacetEdges,
  notSplittable,
} from '../../diagnostics/catalogue/forms';
import { createElement } from '../../elements/createElement';
import type { Element, ElementSpec } from '../../elements/element';
import type { Argument, Coefficient, Declaration, DeclarationRules } from '../declarations';
import { describe } from '../describe';
import { elementOf, type Expr, makeExpr, unnamed } from '../expr';
import { type GeometricQuantity, shapeOfQuantity } from '../geometry';
import { type Operand, toExpr, zero } from '../operand';
import { type Shape, tabulate } from '../shape';
import { failAt, type Site } from '../site';
import { components } from './indexing';

function declared(site: Site, declaration: Declaration): Expr {
  const { valueShape: shape, domain } = declaration.element;
  const varies = declaration.kind === 'argument' || declaration.role !== 'constant';
  const held: Argument[] = declaration.kind === 'argument' ? [declaration] : [];
  return makeExpr(site, { kind: 'function', declaration }, [], { shape, domain, varies, arguments: held });
}

/** Arguments are in the order of their numbers: 0 for the test function, and 1 for the trial function. */
export function argument(site: Site, element: Element, number: number, rules?: DeclarationRules): Expr {
  if (!Number.isInteger(number) || number < 0) failAt(site, badArgumentNumber(number));
  return declared(site, { kind: 'argument', number, element, ...rules });
}

/** `serial` rises with each declaration. */
export function coefficient(site: Site, element: Element, serial: number, rules?: DeclarationRules): Expr {
  return declared(site, { kind: 'coefficient', serial, element, role: 'function', ...rules });
}

export function geometry(site: Site, quantity: GeometricQuantity, domain: Domain): Expr {
  const { cell, geometricDimension } = domain;
  if (quantity === 'cell normal' && geometricDimension !== cellDimension(cell) + 1)
    failAt(site, noCellNormal());
  if (quantity === 'circumradius' && !isSimplex(cell)) failAt(site, noCircumradius(cell));
  if (quantity.endsWith('edge of the facet') && cellDimension(cell) < 3) failAt(site, noFacetEdges(cell));
  const shape = shapeOfQuantity(quantity, domain);
  return makeExpr(site, { kind: 'geometry', quantity }, [], { shape, domain, varies: true });
}

export function identity(site: Site, size: number): Expr {
  const { shape } = zero(site, [size, size]);
  return makeExpr(site, { kind: 'identity' }, [], { shape });
}

/** The sub-functions of a function on a mixed element. Any other function is its own only part, and a plain vector has its components. */
export function split(site: Site, operand: Operand): Expr[] {
  const whole = toExpr(site, operand);
  const isPlainVector =
    whole.shape.length === 1 &&
    ['list', 'as_tensor', 'indexed', 'geometry', 'grad'].includes(unnamed(whole).operation.kind);
  if (isPlainVector) return components(site, whole);
  const mixed = elementOf(whole) ?? failAt(site, notSplittable(describe(whole)));
  if (mixed.kind === 'simple') return [whole];
  let end = 0;
  return mixed.subElements.map((element, position) => {
    const offset = end;
    end += element.valueSize;
    return makeExpr(site, { kind: 'part', element, position, offset }, [whole], {
      shape: element.valueShape,
    });
  });
}

export function constantsOn({ cell }: Domain): ElementSpec {
  return { kind: 'family', family: 'Discontinuous Lagrange', cell, degree: 0 };
}

/** A coefficient with one value on each cell: a constant, or geometry that the caller supplies. */
export function piecewiseConstant(
  site: Site,
  domain: Domain,
  shape: Shape,
  serial: number,
  role: Coefficient['role'],
  rules?: DeclarationRules,
): Expr {
  const parts = tabulate(sizeOf(zero(site, shape).shape), () => constantsOn(domain));
  const spec: ElementSpec = shape.length > 1 ? { kind: 'mixed', parts, shape } : { kind: 'mixed', parts };
  const element = createElement(shape.length === 0 ? parts[0] : spec, domain);
  return declared(site, { kind: 'coefficient', serial, element, role, ...rules });
}
