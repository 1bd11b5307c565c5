import * as problems from '../../diagnostics/catalogue/forms';
import { subject } from '../describe';
import { type Expr, makeExpr, type ProductKind } from '../expr';
import { type FreeIndex, unpairedIndices } from '../indices';
import { type Operand, toValue } from '../operand';
import { sameShape, type Shape } from '../shape';
import { failAt, type Site } from '../site';

/** An index that is free in both factors is summed. */
export function indicesOfProduct(site: Site, a: Expr, b: Expr): readonly FreeIndex[] {
  return b.freeIndices.length === 0
    ? a.freeIndices
    : unpairedIndices(site, [...a.freeIndices, ...b.freeIndices]);
}

export function product(site: Site, kind: ProductKind, a: Expr, b: Expr, shape: Shape): Expr {
  return makeExpr(site, { kind }, [a, b], { shape, freeIndices: indicesOfProduct(site, a, b) });
}

/** As `inner`, but a scalar may stand for a vector of length one. */
export function lenientInner(site: Site, a: Operand, b: Operand): Expr {
  const [p, q] = [toValue(site, a), toValue(site, b)];
  const areSingle = p.shape.length + q.shape.length === 1 && (p.shape[0] ?? q.shape[0]) === 1;
  return areSingle ? product(site, 'inner', p, q, []) : sumOverAllAxes(site, p, q);
}

/** Sums over all axes. */
export function inner(site: Site, a: Operand, b: Operand): Expr {
  return sumOverAllAxes(site, toValue(site, a), toValue(site, b));
}

/** Sums over the last axis of a and the first of b. */
export function contract(site: Site, a: Operand, b: Operand): Expr {
  const [p, q] = [toValue(site, a), toValue(site, b)];
  if (p.shape.length === 0 && q.shape.length === 0) return product(site, 'multiply', p, q, []);
  if (p.shape.length === 0 || q.shape.length === 0) {
    failAt(site, problems.productWithScalar('dot', subject(p), subject(q)));
  }
  if (p.shape.at(-1) !== q.shape[0]) failAt(site, problems.innerLengthsDiffer(subject(p), subject(q)));
  return product(site, 'contract', p, q, [...p.shape.slice(0, -1), ...q.shape.slice(1)]);
}

export function outer(site: Site, a: Operand, b: Operand): Expr {
  const [p, q] = [toValue(site, a), toValue(site, b)];
  const kind = p.shape.length === 0 || q.shape.length === 0 ? 'multiply' : 'outer';
  return product(site, kind, p, q, [...p.shape, ...q.shape]);
}

export function cross(site: Site, a: Operand, b: Operand): Expr {
  const [p, q] = [toValue(site, a), toValue(site, b)];
  const misfit = [p, q].find((vector) => !sameShape(vector.shape, [3]));
  if (misfit) failAt(site, problems.crossNeedsThree(subject(misfit)));
  return product(site, 'cross', p, q, [3]);
}

export function elemMult(site: Site, a: Operand, b: Operand): Expr {
  const [p, q] = [toValue(site, a), toValue(site, b)];
  if (!sameShape(p.shape, q.shape)) {
    failAt(site, problems.shapesDiffer('multiply, entry by entry,', subject(p), subject(q)));
  }
  return product(site, 'elem_mult', p, q, p.shape);
}

/** A scalar times anything, a matrix times a vector or a matrix, or two vectors entry by entry. */
export function mult(site: Site, a: Operand, b: Operand): Expr {
  const [p, q] = [toValue(site, a), toValue(site, b)];
  if (p.shape.length === 0 || q.shape.length === 0) return outer(site, p, q);
  if (p.shape.length > 1) return contract(site, p, q);
  return q.shape.length === 1
    ? elemMult(site, p, q)
    : failAt(site, problems.vectorTimesMatrix(subject(p), subject(q)));
}

function sumOverAllAxes(site: Site, a: Expr, b: Expr): Expr {
  const operator = site.wording.scalarProduct;
  const rank = a.shape.length + b.shape.length;
  if (rank === 0) return product(site, 'multiply', a, b, []);
  if (sameShape(a.shape, b.shape)) return product(site, 'inner', a, b, []);
  if (a.shape.length === 0 || b.shape.length === 0) {
    failAt(site, problems.productWithScalar(operator, subject(a), subject(b)));
  }
  const matrixProduct = a.shape.length === b.shape.length ? undefined : site.wording.matrixProduct;
  return failAt(site, problems.unequalFactors(operator, subject(a), subject(b), matrixProduct));
}
