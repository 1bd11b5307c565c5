import { sizeOf } from '../../common/shape';
import * as problems from '../../diagnostics/catalogue/forms';
import { createElement } from '../../elements/createElement';
import type { Element } from '../../elements/element';
import { type Argument, type Declaration, declarationKey, mergeArguments } from '../declarations';
import { describe, subject } from '../describe';
import { declarationOf, elementOf, type Expr, makeExpr, type Transform, transformed, unnamed } from '../expr';
import { type Form, transformedForm } from '../form';
import { isExpr, isForm, isPlainZero, type Operand, toValue, zero } from '../operand';
import { sameShape, shapeInWords } from '../shape';
import { failAt, type Site } from '../site';
import { argument } from './terminals';

/** The terms of a residual that hold the trial function. */
export function lhs(site: Site, form: Form): Form {
  if (form.arguments.length !== 2) failAt(site, problems.wrongArity('lhs', form.arguments.length));
  const trial = form.arguments[1];
  return transformedForm(form, { kind: 'lhs', site, trial, operands: [], arguments: form.arguments });
}

/** The other terms, with their sign changed. */
export function rhs(site: Site, form: Form): Form {
  const [test, trial, ...others] = form.arguments;
  if (!test || others.length > 0) failAt(site, problems.wrongArity('rhs', form.arguments.length));
  return transformedForm(form, { kind: 'rhs', site, trial, operands: [], arguments: [test] });
}

export function system(site: Site, form: Form): [Form, Form] {
  return [lhs(site, form), rhs(site, form)];
}

/** The form with f in place of its last argument. */
export function action(site: Site, form: Form, f: Operand): Form {
  const last = form.arguments.at(-1) ?? failAt(site, problems.actionOfFunctional());
  return transformedForm(form, replacement(site, form, [last], [toValue(site, f)]));
}

/** The bilinear form with its arguments swapped. */
export function adjoint(site: Site, form: Form): Form {
  if (form.arguments.length !== 2) failAt(site, problems.wrongArity('adjoint', form.arguments.length));
  const [test, trial] = form.arguments;
  const swapped = [argument(site, test.element, trial.number), argument(site, trial.element, test.number)];
  return transformedForm(form, replacement(site, form, form.arguments, swapped));
}

type Pairs = readonly (readonly [Operand, Operand])[];

/** Replaces functions by expressions, all at once. */
export function replace(site: Site, target: Form, pairs: Pairs): Form;
export function replace(site: Site, target: Form | Operand, pairs: Pairs): Form | Expr;
export function replace(site: Site, target: Form | Operand, pairs: Pairs): Form | Expr {
  const operand = isForm(target) ? target : toValue(site, target);
  const targets = pairs.map(([key]) => {
    const old = toValue(site, key);
    return declarationOf(old) ?? failAt(site, problems.notReplaceable(describe(old)));
  });
  const values = pairs.map(([, value]) => toValue(site, value));
  return apply(operand, replacement(site, operand, targets, values));
}

/**
 * The Gateaux derivative with respect to a coefficient, a part of one or a list of them.
 * The default direction is a new argument, which comes last.
 */
export function derivative(site: Site, target: Form, w: Operand, direction?: Operand): Form;
export function derivative(site: Site, target: Form | Operand, w: Operand, direction?: Operand): Form | Expr;
export function derivative(site: Site, target: Form | Operand, w: Operand, direction?: Operand): Form | Expr {
  const operand = isForm(target) ? target : toValue(site, target);
  const unknown = joined(site, w);
  checkUnknown(site, unknown);
  const number = (operand.arguments.at(-1)?.number ?? -1) + 1;
  const step = direction === undefined ? argument(site, spaceOf(site, w), number) : joined(site, direction);
  const fits = isExpr(w)
    ? sameShape(step.shape, unknown.shape)
    : sizeOf(step.shape) === sizeOf(unknown.shape);
  if (!fits || step.freeIndices.length > 0)
    failAt(site, problems.directionMisfit(subject(unknown), subject(step)));
  const taken = step.arguments.find((a) => operand.arguments.some((b) => a.number === b.number));
  if (taken) failAt(site, problems.directionTaken(describe(step)));
  const held = mergeArguments(site, operand.arguments, step.arguments);
  return apply(operand, { kind: 'derivative', site, operands: [unknown, step], arguments: held });
}

function apply(operand: Form | Expr, transform: Transform): Form | Expr {
  return isForm(operand) ? transformedForm(operand, transform) : transformed(operand, transform);
}

export function replacement(
  site: Site,
  operand: Form | Expr,
  targets: readonly Declaration[],
  values: readonly Expr[],
): Extract<Transform, { kind: 'replace' }> {
  const operands = values.map((value, k) => {
    const { valueShape } = targets[k].element;
    if (isPlainZero(value)) return zero(site, valueShape);
    if (sameShape(value.shape, valueShape) && value.freeIndices.length === 0) return value;
    return failAt(site, problems.replacementMisfit(shapeInWords(valueShape), subject(value)));
  });
  const keys = targets.map(declarationKey);
  const isHeld = (target: Declaration): boolean =>
    target.kind === 'coefficient' ||
    operand.arguments.some((a) => declarationKey(a) === declarationKey(target));
  const held = operands.reduce<readonly Argument[]>(
    (all, value, k) => (isHeld(targets[k]) ? mergeArguments(site, all, value.arguments) : all),
    operand.arguments.filter((a) => !keys.includes(declarationKey(a))),
  );
  return { kind: 'replace', site, targets, operands, arguments: held };
}

/** A tuple of functions of any shapes is the vector of all their components, as on a mixed element. */
function joined(site: Site, operand: Operand): Expr {
  if (!Array.isArray(operand)) return toValue(site, operand);
  const parts = operand.map((part: Operand) => toValue(site, part));
  if (parts.length === 0) failAt(site, problems.emptyList());
  const indexed = parts.find((part) => part.freeIndices.length > 0);
  if (indexed) failAt(site, problems.freeIndexNotAllowed('derivative', subject(indexed)));
  return makeExpr(site, { kind: 'list' }, parts, {
    shape: [parts.reduce((size, part) => size + sizeOf(part.shape), 0)],
  });
}

/** Looks only at the top node. Lowering checks each component. */
function checkUnknown(site: Site, unknown: Expr): void {
  const isSelection = ['function', 'variable', 'part', 'list', 'indexed'].includes(
    unnamed(unknown).operation.kind,
  );
  if (!isSelection || unknown.arguments.length > 0 || unknown.freeIndices.length > 0) {
    failAt(site, problems.notACoefficient(describe(unknown), unknown.arguments.length > 0));
  }
}

function spaceOf(site: Site, w: Operand): Element {
  const elements = (Array.isArray(w) ? w : [w]).map((part: Operand) => {
    const expr = toValue(site, part);
    const inner = unnamed(expr);
    const element = elementOf(inner.operation.kind === 'variable' ? inner.operands[0] : inner);
    return element ?? failAt(site, problems.directionNeeded(describe(expr)));
  });
  return elements.length === 1
    ? elements[0]
    : createElement({ kind: 'mixed', parts: elements.map(({ spec }) => spec), separate: true });
}
