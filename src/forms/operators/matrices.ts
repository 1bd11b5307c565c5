import { matrixTooLarge, wrongShape } from '../../diagnostics/catalogue/forms';
import { subject } from '../describe';
import { type Expr, makeExpr, type MatrixKind } from '../expr';
import { FORM_LIMITS } from '../limits';
import { type Operand, toValue } from '../operand';
import { sameShape } from '../shape';
import { failAt, type Site } from '../site';

export function transpose(site: Site, a: Operand): Expr {
  const matrix = toValue(site, a);
  if (matrix.shape.length === 0) return matrix;
  if (matrix.shape.length !== 2)
    failAt(site, wrongShape(site.wording.transpose, 'a matrix', subject(matrix)));
  return makeExpr(site, { kind: 'transpose' }, [matrix], { shape: matrix.shape.toReversed() });
}

export function trace(site: Site, a: Operand): Expr {
  const matrix = toSquare(site, site.wording.trace, a);
  return makeExpr(site, { kind: 'tr' }, [matrix], { shape: [] });
}

export function det(site: Site, a: Operand): Expr {
  const value = toValue(site, a);
  if (value.shape.length === 0) return value;
  return makeExpr(site, { kind: 'det' }, [toSmallSquare(site, 'det', value)], { shape: [] });
}

export function inv(site: Site, a: Operand): Expr {
  const value = toValue(site, a);
  return makeExpr(site, { kind: 'inv' }, [value.shape.length ? toSmallSquare(site, 'inv', value) : value]);
}

export function cofac(site: Site, a: Operand): Expr {
  return makeExpr(site, { kind: 'cofac' }, [toSmallSquare(site, 'cofac', a)]);
}

export function dev(site: Site, a: Operand): Expr {
  return makeExpr(site, { kind: 'dev' }, [toSquare(site, 'dev', a)]);
}

export function sym(site: Site, a: Operand): Expr {
  return makeExpr(site, { kind: 'sym' }, [toSquare(site, 'sym', a)]);
}

/** (A − Aᵀ)/2. */
export function skew(site: Site, a: Operand): Expr {
  return makeExpr(site, { kind: 'skew' }, [toSquare(site, 'skew', a)]);
}

/** As `skew`, but that of a 2×2 matrix is the one number (A₁₀ − A₀₁)/2. */
export function compactSkew(site: Site, a: Operand): Expr {
  const whole = skew(site, a);
  return whole.shape[0] === 2 ? { ...whole, shape: [] } : whole;
}

/** A vector of the plane, turned a quarter anticlockwise. */
export function perp(site: Site, a: Operand): Expr {
  const vector = toValue(site, a);
  if (!sameShape(vector.shape, [2]))
    failAt(site, wrongShape('perp', 'a vector of length 2', subject(vector)));
  return makeExpr(site, { kind: 'perp' }, [vector]);
}

function toSquare(site: Site, operator: string, a: Operand): Expr {
  const matrix = toValue(site, a);
  const [rows] = matrix.shape;
  if (!sameShape(matrix.shape, [rows, rows]))
    failAt(site, wrongShape(operator, 'a square matrix', subject(matrix)));
  return matrix;
}

function toSmallSquare(site: Site, operator: MatrixKind, a: Operand): Expr {
  const matrix = toSquare(site, operator, a);
  const limit = FORM_LIMITS.determinantSize;
  return matrix.shape[0] > limit ? failAt(site, matrixTooLarge(operator, limit, subject(matrix))) : matrix;
}
