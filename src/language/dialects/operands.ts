import { writeWhole } from '../../diagnostics/catalogue/python';
import type { Expr } from '../../forms/expr';
import type { Form } from '../../forms/form';
import type { Index } from '../../forms/indices';
import type { Operand } from '../../forms/operand';
import type { Site } from '../../forms/site';
import type { Given } from '../python/builtin';
import { toFloat } from '../python/numbers';
import type { Value } from '../python/protocol';
import { isInteger, isNumeric } from '../python/value';
import { NODE_STEPS, siteOf } from './session';
import { ExprValue, FormValue, toAxis, toOperand } from './symbolic';

// Reads the arguments of built-ins as what the operators of src/forms take.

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
