import type { Domain } from '../../cells/domain';
import { cellDimension, isSimplex } from '../../cells/polytope';
import { sizeOf } from '../../common/shape';
import {
  badArgumentNumber,
  noCellNormal,
  noCircumradius,
  notSplittable,
} from '../../diagnostics/catalogue/forms';
import { createElement } from '../../elements/createElement';
import type { Element, ElementSpec } from '../../elements/element';
import type { Argument, Coefficient, Declaration } from '../declarations';
import { describe } from '../describe';
import { elementOf, type Expr, makeExpr } from '../expr';
import { type GeometricQuantity, isVectorQuantity } from '../loweredForm';
import { type Operand, toExpr, zero } from '../operand';
import { type Shape, tabulate } from '../shape';
import { failAt, type Site } from '../site';

function declared(site: Site, declaration: Declaration): Expr {
  const { valueShape: shape, domain } = declaration.element;
  const varies = declaration.kind === 'argument' || declaration.role !== 'constant';
  const held: Argument[] = declaration.kind === 'argument' ? [declaration] : [];
  return makeExpr(site, { kind: 'function', declaration }, [], { shape, domain, varies, arguments: held });
}

export function argument(site: Site, element: Element, number: number): Expr {
  if (!Number.isInteger(number) || number < 0) failAt(site, badArgumentNumber(number));
  return declared(site, { kind: 'argument', number, element });
}

export function testFunction(site: Site, element: Element): Expr {
  return argument(site, element, 0);
}

export function trialFunction(site: Site, element: Element): Expr {
  return argument(site, element, 1);
}

/** `serial` rises with each declaration. Basis functions follow the test and trial functions, in that order. */
export function basisFunction(site: Site, element: Element, serial: number): Expr {
  return argument(site, element, 2 + serial);
}

export function coefficient(site: Site, element: Element, serial: number): Expr {
  return declared(site, { kind: 'coefficient', serial, element, role: 'function' });
}

export function constant(site: Site, domain: Domain, shape: Shape, serial: number): Expr {
  return piecewiseConstant(site, domain, shape, serial, 'constant');
}

export function meshSize(site: Site, domain: Domain, serial: number): Expr {
  return piecewiseConstant(site, domain, [], serial, 'mesh size');
}

/** In UFL it is computed from the cell. In a `.form` file it is a coefficient, and a scalar on intervals. */
export function facetNormal(site: Site, domain: Domain, serial: number): Expr {
  if (site.dialect === 'ufl') return geometry(site, 'facet normal', domain);
  const shape = domain.cell === 'interval' ? [] : [domain.geometricDimension];
  return piecewiseConstant(site, domain, shape, serial, 'facet normal');
}

export function geometry(site: Site, quantity: GeometricQuantity, domain: Domain): Expr {
  const { cell, geometricDimension } = domain;
  if (quantity === 'cell normal' && geometricDimension !== cellDimension(cell) + 1)
    failAt(site, noCellNormal());
  if (quantity === 'circumradius' && !isSimplex(cell)) failAt(site, noCircumradius(cell));
  const shape = isVectorQuantity(quantity) ? [geometricDimension] : [];
  return makeExpr(site, { kind: 'geometry', quantity }, [], { shape, domain, varies: true });
}

export function identity(site: Site, size: number): Expr {
  const { shape } = zero(site, [size, size]);
  return makeExpr(site, { kind: 'identity' }, [], { shape });
}

/** The sub-functions of a function on a mixed element. Any other function is its own only part. */
export function split(site: Site, operand: Operand): Expr[] {
  const whole = toExpr(site, operand);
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

function piecewiseConstant(
  site: Site,
  domain: Domain,
  shape: Shape,
  serial: number,
  role: Coefficient['role'],
): Expr {
  const parts = tabulate(sizeOf(zero(site, shape).shape), () => constantsOn(domain));
  const spec: ElementSpec = shape.length > 1 ? { kind: 'mixed', parts, shape } : { kind: 'mixed', parts };
  const element = createElement(shape.length === 0 ? parts[0] : spec, domain);
  return declared(site, { kind: 'coefficient', serial, element, role });
}
