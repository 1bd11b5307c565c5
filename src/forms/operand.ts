import * as problems from '../diagnostics/catalogue/forms';
import { describe, subject } from './describe';
import { checkSize, type Expr, makeExpr, numberValue, unnamed } from './expr';
import type { Form } from './form';
import { type Index, sameIndices } from './indices';
import { FORM_LIMITS } from './limits';
import type { Measure } from './measure';
import { sameShape, type Shape } from './shape';
import { failAt, type Site } from './site';

/** What operators accept. A list is a vector, and a list of lists a matrix. */
export type Operand = Expr | number | readonly Operand[];

/** What `+`, `-`, `*` and `/` accept. */
export type Arithmetic = Operand | Form | Measure;

function hasType(value: unknown, type: string): boolean {
  return typeof value === 'object' && value !== null && 'type' in value && value.type === type;
}

export const isExpr = (value: unknown): value is Expr => hasType(value, 'expr');
export const isForm = (value: unknown): value is Form => hasType(value, 'form');
export const isMeasure = (value: unknown): value is Measure => hasType(value, 'measure');
export const isIndex = (value: unknown): value is Index => hasType(value, 'index');

export function isOperand(value: Arithmetic): value is Operand {
  return !isForm(value) && !isMeasure(value);
}

export function isCondition(expr: Expr): boolean {
  const { kind } = unnamed(expr).operation;
  return kind === 'compare' || kind === 'And' || kind === 'Or' || kind === 'Not';
}

export function toExpr(site: Site, operand: Operand): Expr {
  return convert(site, operand, 0);
}

/** As `toExpr`, for an operand that is computed with, so may not be a condition. */
export function toValue(site: Site, operand: Operand): Expr {
  const expr = toExpr(site, operand);
  return isCondition(expr) ? failAt(site, problems.conditionAsValue(describe(expr))) : expr;
}

export function toScalar(site: Site, operator: string, operand: Operand): Expr {
  const expr = toValue(site, operand);
  return expr.shape.length ? failAt(site, problems.wrongShape(operator, 'a scalar', subject(expr))) : expr;
}

export function zero(site: Site, shape: Shape): Expr {
  if (!shape.every((length) => Number.isInteger(length) && length > 0)) failAt(site, problems.badSize());
  return makeExpr(site, { kind: 'number', value: 0 }, [], { shape });
}

/** A plain 0 stands for the zero of any shape and indices, as Python's `sum` needs. */
export function isPlainZero(expr: Expr): boolean {
  return expr.shape.length === 0 && numberValue(expr) === 0;
}

/** Checks that expressions which are added, listed or chosen between are alike, and widens zeros to fit. */
export function alike(site: Site, verb: string, exprs: readonly Expr[]): Expr[] {
  const model = exprs.find((expr) => numberValue(expr) !== 0) ?? exprs.find((expr) => !isPlainZero(expr));
  if (!model) return [...exprs];
  const { shape, freeIndices } = model;
  return exprs.map((expr) => {
    const fits = sameShape(expr.shape, shape);
    if (fits && sameIndices(expr.freeIndices, freeIndices)) return expr;
    if (numberValue(expr) === 0 && (fits || (isPlainZero(expr) && verb !== 'list'))) {
      return makeExpr(site, { kind: 'number', value: 0 }, [], { shape, freeIndices });
    }
    const problem = fits ? problems.freeIndicesDiffer : problems.shapesDiffer;
    return failAt(site, problem(verb, subject(model), subject(expr)));
  });
}

export function geometricDimension(site: Site, operand: Operand): number {
  const expr = toExpr(site, operand);
  return expr.domain
    ? expr.domain.geometricDimension
    : failAt(site, problems.noCell(describe(expr), site.wording));
}

function convert(site: Site, operand: Operand, depth: number): Expr {
  if (typeof operand === 'number') {
    if (!Number.isFinite(operand)) failAt(site, problems.notFinite());
    return makeExpr(site, { kind: 'number', value: operand }, []);
  }
  if (isExpr(operand)) return operand;
  if (!Array.isArray(operand)) failAt(site, problems.notAnExpression());
  if (operand.length === 0) failAt(site, problems.emptyList());
  if (depth > FORM_LIMITS.rank) {
    failAt(site, problems.tensorTooLarge(FORM_LIMITS.rank, FORM_LIMITS.components));
  }
  const entries = operand.map((item: Operand) => {
    const entry = toValue(site, convert(site, item, depth + 1));
    checkSize(site, [operand.length, ...entry.shape]);
    return entry;
  });
  const operands = alike(site, 'list', entries);
  return makeExpr(site, { kind: 'list' }, operands, { shape: [operands.length, ...operands[0].shape] });
}
