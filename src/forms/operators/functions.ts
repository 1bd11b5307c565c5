import * as problems from '../../diagnostics/catalogue/forms';
import { createElement } from '../../elements/createElement';
import { type Element, leavesOf } from '../../elements/element';
import { describe, subject } from '../describe';
import { type Expr, makeExpr, numberValue, type PointwiseFunction, type Relation } from '../expr';
import { FORM_LIMITS } from '../limits';
import { alike, isCondition, type Operand, toExpr, toScalar, toValue } from '../operand';
import type { BesselFunction } from '../scalar/scalar';
import { sameShape, shapeInWords } from '../shape';
import { failAt, type Site } from '../site';
import { constantsOn } from './terminals';

export function pointwise(site: Site, name: PointwiseFunction, a: Operand): Expr {
  const operand = name === 'abs' ? toValue(site, a) : toScalar(site, name, a);
  return makeExpr(site, { kind: 'pointwise', name }, [operand]);
}

/** The function whose expansion coefficients are the square roots of those of `a`. */
export function nodalSqrt(site: Site, a: Operand): Expr {
  return makeExpr(site, { kind: 'nodal', operator: 'sqrt' }, [toScalar(site, 'sqrt', a)]);
}

/** The function whose expansion coefficients are the absolute values of those of `a`. */
export function nodalAbs(site: Site, a: Operand): Expr {
  return makeExpr(site, { kind: 'nodal', operator: 'modulus' }, [toValue(site, a)]);
}

/** The angle of the point (x, y), from −π to π. */
export function atan2(site: Site, y: Operand, x: Operand): Expr {
  return makeExpr(site, { kind: 'atan2' }, plainScalars(site, 'atan2', y, x));
}

export function bessel(site: Site, name: BesselFunction, order: Operand, a: Operand): Expr {
  const given = toValue(site, order);
  const n = numberValue(given) ?? NaN;
  if (!Number.isInteger(n) || Math.abs(n) > FORM_LIMITS.besselOrder)
    failAt(site, problems.besselOrder(describe(given), FORM_LIMITS.besselOrder));
  const value = makeExpr(site, { kind: 'bessel', name, order: Math.abs(n) }, [
    toScalar(site, name.replace('bessel', 'bessel_'), a),
  ]);
  // J₋ₙ = (−1)ⁿ Jₙ, and so for Y. I and K are even in their order.
  const changesSign = n % 2 === -1 && (name === 'besselJ' || name === 'besselY');
  return changesSign ? makeExpr(site, { kind: 'negate' }, [value]) : value;
}

/** The mean of any expression over each cell. */
export function cellAverage(site: Site, a: Operand): Expr {
  return makeExpr(site, { kind: 'cell_avg' }, [toValue(site, a)]);
}

export function facetAverage(site: Site, a: Operand): Expr {
  return makeExpr(site, { kind: 'facet_avg' }, [toValue(site, a)]);
}

export function maxValue(site: Site, a: Operand, b: Operand): Expr {
  return makeExpr(site, { kind: 'max_value' }, plainScalars(site, 'max_value', a, b));
}

export function minValue(site: Site, a: Operand, b: Operand): Expr {
  return makeExpr(site, { kind: 'min_value' }, plainScalars(site, 'min_value', a, b));
}

export function compare(site: Site, relation: Relation, a: Operand, b: Operand): Expr {
  return makeExpr(site, { kind: 'compare', relation }, plainScalars(site, relation, a, b));
}

export function and(site: Site, a: Operand, b: Operand): Expr {
  return makeExpr(site, { kind: 'And' }, [toCondition(site, 'And', a), toCondition(site, 'And', b)]);
}

export function or(site: Site, a: Operand, b: Operand): Expr {
  return makeExpr(site, { kind: 'Or' }, [toCondition(site, 'Or', a), toCondition(site, 'Or', b)]);
}

export function not(site: Site, a: Operand): Expr {
  return makeExpr(site, { kind: 'Not' }, [toCondition(site, 'Not', a)]);
}

/** It selects, so the branch that is not taken may be NaN. */
export function conditional(site: Site, condition: Operand, ifTrue: Operand, ifFalse: Operand): Expr {
  const test = toCondition(site, 'conditional', condition);
  const branches = alike(site, 'choose between', [toValue(site, ifTrue), toValue(site, ifFalse)]);
  const { shape, freeIndices } = branches[0];
  return makeExpr(site, { kind: 'conditional' }, [test, ...branches], { shape, freeIndices });
}

/** The L² projection onto an element, cell by cell. A scalar element serves every component. */
export function project(site: Site, element: Element, f: Operand): Expr {
  const value = toValue(site, f);
  if (
    leavesOf(element).some(
      ({ element: leaf }) =>
        leaf.valueShape.length > 0 ||
        leaf.rule ||
        leaf.isGlobal ||
        leaf.livesOnFacets ||
        leaf.mapping !== 'identity' ||
        leaf.functionals.some(({ physical }) => physical),
    )
  ) {
    failAt(site, problems.projectionElement());
  }
  if (element.kind === 'mixed' && !sameShape(element.valueShape, value.shape)) {
    failAt(site, problems.wrongShape('Projection', shapeInWords(element.valueShape), subject(value)));
  }
  return makeExpr(site, { kind: 'projection', element }, [value], { domain: element.domain });
}

/** The mean value over each cell. */
export function mean(site: Site, f: Operand): Expr {
  const value = toValue(site, f);
  return value.domain ? project(site, createElement(constantsOn(value.domain), value.domain), value) : value;
}

function plainScalars(site: Site, operator: string, ...operands: Operand[]): Expr[] {
  return operands.map((operand) => {
    const scalar = toScalar(site, operator, operand);
    return scalar.freeIndices.length
      ? failAt(site, problems.freeIndexNotAllowed(operator, subject(scalar)))
      : scalar;
  });
}

function toCondition(site: Site, operator: string, operand: Operand): Expr {
  const expr = toExpr(site, operand);
  return isCondition(expr) ? expr : failAt(site, problems.notACondition(operator, describe(expr)));
}
