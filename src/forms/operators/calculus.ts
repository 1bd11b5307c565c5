import * as problems from '../../diagnostics/catalogue/forms';
import { describe, subject } from '../describe';
import { declarationOf, type Expr, makeExpr, unnamed } from '../expr';
import { type Index, unpairedIndices } from '../indices';
import { geometricDimension, type Operand, toValue } from '../operand';
import { sameShape } from '../shape';
import { failAt, type Site } from '../site';

/** The direction of the derivative is the last axis. */
export function grad(site: Site, a: Operand): Expr {
  const field = toValue(site, a);
  return makeExpr(site, { kind: 'grad' }, [field], {
    shape: [...field.shape, geometricDimension(site, field)],
  });
}

/** The direction of the derivative is the first axis. */
export function nablaGrad(site: Site, a: Operand): Expr {
  const field = toValue(site, a);
  const shape = [geometricDimension(site, field), ...field.shape];
  return makeExpr(site, { kind: 'nabla_grad' }, [field], { shape });
}

/** Over the last axis, so row by row for a matrix. */
export function div(site: Site, a: Operand): Expr {
  const field = toValue(site, a);
  checkDivergence(site, 'div', field, field.shape.at(-1));
  return makeExpr(site, { kind: 'div' }, [field], { shape: field.shape.slice(0, -1) });
}

/** Over the first axis. */
export function nablaDiv(site: Site, a: Operand): Expr {
  const field = toValue(site, a);
  checkDivergence(site, 'nabla_div', field, field.shape.at(0));
  return makeExpr(site, { kind: 'nabla_div' }, [field], { shape: field.shape.slice(1) });
}

/** In the plane, the curl of a vector is a scalar and that of a scalar is a vector. */
export function curl(site: Site, a: Operand): Expr {
  const field = toValue(site, a);
  const dimension = geometricDimension(site, field);
  const result = (shape: number[]): Expr => makeExpr(site, { kind: 'curl' }, [field], { shape });
  if (dimension > 1 && sameShape(field.shape, [3])) return result([3]);
  if (dimension === 2 && sameShape(field.shape, [2])) return result([]);
  if (dimension === 2 && field.shape.length === 0) return result([2]);
  return failAt(site, problems.curlUndefined(subject(field), dimension));
}

/** The curl of a vector of the plane, as a vector of space. */
export function curlT(site: Site, a: Operand): Expr {
  const field = toValue(site, a);
  if (geometricDimension(site, field) !== 2 || !sameShape(field.shape, [2])) {
    failAt(site, problems.wrongShape('curl_t', 'a vector of length 2 on triangles', subject(field)));
  }
  return makeExpr(site, { kind: 'curl_t' }, [field], { shape: [3] });
}

/** The partial derivative along each of the axes in turn. */
export function partial(site: Site, a: Operand, axes: readonly (number | Index)[]): Expr {
  return axes.reduce((field: Expr, axis) => partialAlong(site, field, axis), toValue(site, a));
}

/** Marks an expression as something that `diff` can differentiate with respect to. */
export function variable(site: Site, a: Operand): Expr {
  const value = toValue(site, a);
  if (value.freeIndices.length > 0) failAt(site, problems.freeIndexNotAllowed('variable', subject(value)));
  return makeExpr(site, { kind: 'variable' }, [value]);
}

/** ∂a/∂v, with the axes of v last. v is a variable, a coefficient or the coordinate. */
export function diff(site: Site, a: Operand, v: Operand): Expr {
  const [value, unknown] = [toValue(site, a), toValue(site, v)];
  const { operation } = unnamed(unknown);
  const shape = [...value.shape, ...unknown.shape];
  if (operation.kind === 'geometry' && operation.quantity === 'coordinate') {
    return makeExpr(site, { kind: 'grad' }, [value], { shape, domain: unknown.domain });
  }
  if (operation.kind !== 'variable' && declarationOf(unknown)?.kind !== 'coefficient') {
    failAt(site, problems.notAVariable(describe(unknown)));
  }
  return makeExpr(site, { kind: 'diff' }, [value, unknown], { shape });
}

function partialAlong(site: Site, field: Expr, axis: number | Index): Expr {
  if (typeof axis === 'object') {
    const occurrences = [...field.freeIndices, { index: axis, range: geometricDimension(site, field) }];
    return makeExpr(site, { kind: 'partial', axis }, [field], {
      freeIndices: unpairedIndices(site, occurrences),
    });
  }
  const dimension = field.domain ? geometricDimension(site, field) : 3;
  if (!Number.isInteger(axis) || axis < 0 || axis >= dimension) {
    failAt(site, problems.directionOutOfRange(axis, dimension));
  }
  return makeExpr(site, { kind: 'partial', axis }, [field]);
}

function checkDivergence(site: Site, operator: string, field: Expr, length = 1): void {
  const dimension = field.domain || field.shape.length === 0 ? geometricDimension(site, field) : length;
  if (length !== dimension) failAt(site, problems.divergenceUndefined(operator, subject(field), dimension));
}
