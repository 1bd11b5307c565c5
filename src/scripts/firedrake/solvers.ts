/** `assemble`, `solve`, and the solver objects of Firedrake. */

import { readForm } from '../../language/dialects/operands';
import type { Given } from '../../language/python/builtin';
import type { Context, Value } from '../../language/python/protocol';
import { FeFunction, fixValues } from '../../solver/api';
import { PreparedForm } from '../model/assemble';
import { FunctionObject } from '../model/coefficients';
import { fixedIn } from '../model/conditions';
import { type PetscOptions, readPetscOptions, snesOptions } from '../model/petscOptions';
import { readProblem, VariationalProblem } from '../model/problems';
import { requireConvergence } from '../model/solve';
import { doing, type Members, objectOf, refuse } from '../python/objects';

function solveProblem(context: Context, problem: VariationalProblem, options: PetscOptions): void {
  const { u, conditions, isLinear } = problem;
  // The first guess is made to meet the conditions.
  if (!isLinear) fixValues(u.f.vector, fixedIn(context, u.f.whole, conditions));
  const result = problem.solve(context, () => snesOptions(context, options));
  if (result) requireConvergence(result);
}

function solver(given: Given): Value {
  const [problem, options] = [readProblem(given), readPetscOptions(given, 'solver_parameters')];
  return objectOf('a variational solver', {
    'solve()': doing(({ context }) => solveProblem(context, problem, options)),
  });
}

function assemble(given: Given): Value {
  // `interpolate` has already done what newer versions leave to `assemble`.
  if (given.value('form') instanceof FunctionObject) return given.value('form');
  const form = PreparedForm.of(given.context, readForm(given, 'form'));
  if (form.spaces.length === 2) refuse('Assembling a matrix in Firedrake', 'Write `solve(a == L, u)`.');
  const [values, test] = [form.vector(given.context), form.spaces.at(0)];
  return test ? new FunctionObject(given.context, test, new FeFunction(test.space, values)) : values[0];
}

export const SOLVER_NAMES: Members = {
  'assemble(form)': assemble,
  'solve(equation, u, bcs=None, J=None, solver_parameters=None, options_prefix=None)': doing((given) =>
    solveProblem(given.context, new VariationalProblem(given), readPetscOptions(given, 'solver_parameters')),
  ),
  'LinearVariationalProblem(a, L, u, bcs=None)': (given) => new VariationalProblem(given),
  'NonlinearVariationalProblem(F, u, bcs=None, J=None)': (given) => new VariationalProblem(given),
  'LinearVariationalSolver(problem, solver_parameters=None, options_prefix=None)': solver,
  'NonlinearVariationalSolver(problem, solver_parameters=None, options_prefix=None)': solver,
};
