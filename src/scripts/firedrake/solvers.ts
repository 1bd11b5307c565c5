/** `assemble`, `solve`, and the solver objects of Firedrake. */

import { readForm } from '../../language/dialects/operands';
import type { Given } from '../../language/python/builtin';
import type { Context, PyObject, Value } from '../../language/python/protocol';
import { FeFunction, fixValues } from '../../solver/api';
import { PreparedForm } from '../model/assemble';
import { FunctionObject, readFunction } from '../model/coefficients';
import { fixedIn, readConditions } from '../model/conditions';
import { type PetscOptions, readPetscOptions, snesOptions } from '../model/petscOptions';
import { Equation, jacobianOf, requireConvergence, solveLinear, solveNonlinear } from '../model/solve';
import { doing, type Members, objectOf, read, refuse } from '../python/objects';

class ProblemObject implements PyObject {
  readonly noun = 'a variational problem';

  /** The call has the unknown, the conditions and perhaps a Jacobian. */
  constructor(
    private readonly given: Given,
    private readonly equation: Equation,
  ) {
    readFunction(given, 'u');
  }

  repr(): string {
    return '<variational problem>';
  }

  solve(context: Context, options: PetscOptions): void {
    const [{ given }, { left, right }] = [this, this.equation];
    const [u, conditions] = [readFunction(given, 'u'), readConditions(given, 'bcs')];
    if (right) return solveLinear(context, { a: left, L: right, u, conditions });
    const J = given.has('J') ? readForm(given, 'J') : jacobianOf(context, left, u);
    // The first guess is made to meet the conditions.
    fixValues(u.f.vector, fixedIn(context, u.f.whole, conditions));
    requireConvergence(solveNonlinear(context, { F: left, J, u, conditions }, snesOptions(context, options)));
  }
}

function solver(given: Given): Value {
  const [problem, options] = [
    read(given, 'problem', ProblemObject, 'a variational problem'),
    readPetscOptions(given, 'solver_parameters'),
  ];
  return objectOf('a variational solver', {
    'solve()': doing(({ context }) => problem.solve(context, options)),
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
    new ProblemObject(given, read(given, 'equation', Equation, 'an equation, such as `a == L`,')).solve(
      given.context,
      readPetscOptions(given, 'solver_parameters'),
    ),
  ),
  'LinearVariationalProblem(a, L, u, bcs=None)': (given) =>
    new ProblemObject(given, new Equation(readForm(given, 'a'), readForm(given, 'L'))),
  'NonlinearVariationalProblem(F, u, bcs=None, J=None)': (given) =>
    new ProblemObject(given, new Equation(readForm(given, 'F'))),
  'LinearVariationalSolver(problem, solver_parameters=None, options_prefix=None)': solver,
  'NonlinearVariationalSolver(problem, solver_parameters=None, options_prefix=None)': solver,
};
