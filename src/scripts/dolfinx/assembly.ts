/** Assembly by hand in DOLFINx. Each call adds to the tensor that it is given. */

import { readForm } from '../../language/dialects/operands';
import { FormValue } from '../../language/dialects/symbolic';
import type { Given } from '../../language/python/builtin';
import { itemsOf } from '../../language/python/iteration';
import type { Value } from '../../language/python/protocol';
import { Sequence } from '../../language/python/sequence';
import { combined, type FixedDofs, fixSymmetrically, fixValues, lift, merged } from '../../solver/api';
import { addScaled } from '../../solver/sparse/vector';
import { entriesIn, MatrixObject, readMatrix, readVector, VectorObject } from '../model/algebra';
import { PreparedForm } from '../model/assemble';
import { ConditionObject, fixedIn, readConditions } from '../model/conditions';
import { SpaceObject } from '../model/spaces';
import { readNumber } from '../python/arrays';
import { doing, type Members, refuse } from '../python/objects';

function assembleVector(given: Given): Value {
  const isInto = given.has('L');
  const values = PreparedForm.of(given.context, readForm(given, isInto ? 'L' : 'first'), 1).vector(
    given.context,
  );
  if (!isInto) return new VectorObject(values);
  const b = readVector(given, 'first');
  b.assign(addScaled(b.values, 1, b.fitting(values)));
  return b;
}

function assembleMatrix(given: Given): Value {
  const [{ context }, isInto] = [given, given.value('first') instanceof MatrixObject];
  const form = PreparedForm.of(context, readForm(given, isInto ? 'second' : 'first'), 2);
  const [matrix, [test, { space }]] = [form.matrix(context), form.spaces];
  const conditions = readConditions(given, isInto || given.has('bcs') ? 'bcs' : 'second');
  if (conditions.length > 0 && test.space !== space) refuse('Conditions on a matrix between two spaces');
  fixSymmetrically(matrix, fixedIn(context, space, conditions).dofs, () => readNumber(given, 'diagonal', 1));
  const A = isInto ? readMatrix(given, 'first') : new MatrixObject();
  return Object.assign(A, { content: A.content ? combined(A.content, 1, matrix) : matrix, space });
}

/** α (g − x₀) at the fixed dofs. */
function shifted(given: Given, { dofs, values }: FixedDofs, x0: Value): FixedDofs {
  const [alpha, start] = [
    readNumber(given, 'alpha', 1),
    x0 === null ? undefined : entriesIn(given.context, x0),
  ];
  return { dofs, values: values.map((value, k) => alpha * (value - (start?.[dofs[k]] ?? 0))) };
}

function applyLifting(given: Given): void {
  const [{ context }, b] = [given, readVector(given, 'b')];
  const [lists, starts] = [given.items('bcs'), given.has('x0') ? given.items('x0') : []];
  given.items('a').forEach((a, k) => {
    const form = PreparedForm.of(
      context,
      a instanceof FormValue ? a.form : given.refuse('a', 'a list of forms'),
      2,
    );
    const conditions = itemsOf(context, lists[k] ?? null).map((each) =>
      each instanceof ConditionObject ? each : given.refuse('bcs', 'lists of conditions'),
    );
    if (form.spaces[0].space.size !== b.values.length) given.refuse('b', 'a vector of the test space');
    lift(
      b.values,
      form.matrix(context),
      shifted(given, fixedIn(context, form.spaces[1].space, conditions), starts.at(k) ?? null),
    );
  });
}

function setConditions(given: Given): void {
  const [{ values }, conditions] = [readVector(given, 'b'), readConditions(given, 'bcs')];
  if (conditions.some(({ space }) => space.whole.size !== values.length))
    given.refuse('b', 'a vector of the space of the conditions');
  fixValues(
    values,
    shifted(given, merged(conditions.map((each) => each.fixed(given.context))), given.value('x0')),
  );
}

/** Of a linear form in 0.9, and of a space in 0.10. */
function createVector(given: Given): Value {
  const value = given.value('L');
  const first = value instanceof Sequence && value.items.length === 1 ? value.items[0] : value;
  const { space } =
    first instanceof SpaceObject ? first : PreparedForm.of(given.context, readForm(given, 'L'), 1).spaces[0];
  return new VectorObject(new Float64Array(space.size));
}

export const ASSEMBLY_NAMES: Members = {
  'assemble_vector(first, L=None)': assembleVector,
  'assemble_matrix(first, second=None, bcs=None, diagonal=1.0)': assembleMatrix,
  'apply_lifting(b, a, bcs, x0=None, alpha=1.0)': doing(applyLifting),
  'set_bc(b, bcs, x0=None, alpha=1.0)': doing(setConditions),
  'create_vector(L)': createVector,
  'create_matrix(a)': () => new MatrixObject(),
};

export const FORM_NAMES: Members = {
  // A form is compiled when it is first assembled.
  'form(form, jit_options=None)': (given) => given.value('form'),
  'assemble_scalar(M)': (given) =>
    PreparedForm.of(given.context, readForm(given, 'M'), 0).vector(given.context)[0],
  'extract_function_spaces(L)': (given) => PreparedForm.of(given.context, readForm(given, 'L'), 1).spaces[0],
};
