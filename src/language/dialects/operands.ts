import { writeWhole } from '../../diagnostics/catalogue/python';
import type { Dialect, Span } from '../../diagnostics/diagnostic';
import type { Expr } from '../../forms/expr';
import type { Form } from '../../forms/form';
import type { Index } from '../../forms/indices';
import type { Operand } from '../../forms/operand';
import type { Site } from '../../forms/site';
import type { Given } from '../python/builtin';
import type { Context } from '../python/context';
import { Dict } from '../python/dict';
import { collect, iterableOf } from '../python/iteration';
import { toFloat } from '../python/numbers';
import { isInteger, isNumeric, isObject, type Value } from '../python/value';
import type { Session } from './session';
import { ExprValue, FormValue, IndexValue } from './symbolic';

// From Python's values to those that the operators of src/forms take.

/** Making one node of a form takes about as long as this many steps. */
export const NODE_STEPS = 20;

/** The names of the dialects are reached from a session only, so that is the host. */
export function sessionOf(context: Context): Session {
  return context.host as Session;
}

export function dialectOf(context: Context): Dialect {
  return sessionOf(context).dialect;
}

/** The site for a node that is about to be made, whose steps it spends. */
export function siteOf(context: Context, operandSpans?: readonly [Span, Span]): Site {
  context.spend(NODE_STEPS + context.calls.length);
  const { source, site } = context;
  return { dialect: dialectOf(context), span: site.span, calls: context.trail(), source, operandSpans };
}

/** Anything with items is a vector. Undefined if the value is, or holds, something that no form can. */
export function toOperand(context: Context, value: Value): Operand | undefined {
  if (value instanceof ExprValue) return value.expr;
  if (isNumeric(value)) return toFloat(value);
  const items = isObject(value) && !(value instanceof Dict) ? iterableOf(context, value) : undefined;
  if (!items) return undefined;
  const operands: Operand[] = [];
  for (const item of collect(context, items)) {
    context.spend(NODE_STEPS / 2);
    const operand = toOperand(context, item);
    if (operand === undefined) return undefined;
    operands.push(operand);
  }
  return operands;
}

/** A number, or a free index. */
export function toAxis(value: Value): number | Index | undefined {
  return value instanceof IndexValue ? value.index : isInteger(value) ? toFloat(value) : undefined;
}

export function readOperand(given: Given, name: string): Operand {
  const value = given.value(name);
  const cure =
    value instanceof FormValue
      ? 'The measure is inside the bracket. Apply this to the integrand, and multiply by the measure after it.'
      : undefined;
  return toOperand(given.context, value) ?? given.refuse(name, 'a number, a function or a vector', cure);
}

export function readOptionalOperand(given: Given, name: string): Operand | undefined {
  return given.has(name) ? readOperand(given, name) : undefined;
}

export function readForm(given: Given, name: string): Form {
  const value = given.value(name);
  return value instanceof FormValue
    ? value.form
    : given.refuse(name, 'a form', 'Multiply by a measure, such as `dx`.');
}

export function readAxes(given: Given, name: string): (number | Index)[] {
  const axes = given.spread(name).map(toAxis);
  given.context.spend(NODE_STEPS * axes.length);
  const isValid = axes.length > 0 && axes.every((axis) => axis !== undefined);
  return isValid
    ? axes
    : given.refuse(
        name,
        'the number of an axis, or an index',
        given.spread(name).map(writeWhole).find(Boolean) ?? 'The x axis is 0, as in `u.dx(0)`.',
      );
}

/** A length, or a tuple of them. */
export function readShape(given: Given, name: string): number[] {
  const lengths = isNumeric(given.value(name)) ? [given.value(name)] : given.items(name);
  const isLength = (length: Value): length is bigint | boolean => isInteger(length) && Number(length) > 0;
  return lengths.every(isLength)
    ? lengths.map(toFloat)
    : given.refuse(name, 'positive whole numbers', lengths.map(writeWhole).find(Boolean));
}

/** Runs an operator of expressions on the arguments of a built-in, in order. */
export function operator(apply: (site: Site, ...operands: Operand[]) => Expr): (given: Given) => Value {
  return (given) => {
    const operands = given.signature.formals.map(({ name }) => readOperand(given, name));
    return new ExprValue(apply(siteOf(given.context), ...operands));
  };
}
