/** `LinearProblem`, `NonlinearProblem` and `NewtonSolver`. */

import { readForm } from '../../language/dialects/operands';
import type { Given } from '../../language/python/builtin';
import type { Attributes, Context, Value } from '../../language/python/protocol';
import { tuple } from '../../language/python/sequence';
import type { NewtonResult } from '../../solver/api';
import { PreparedForm } from '../model/assemble';
import { readFunction } from '../model/coefficients';
import { readConditions } from '../model/conditions';
import { type PetscOptions, readPetscOptions, snesOptions } from '../model/petscOptions';
import { readProblem, VariationalProblem } from '../model/problems';
import { newFunction, requireConvergence, solveLinear } from '../model/solve';
import { joined, type Members, membersOf, objectOf } from '../python/objects';
import { oneOf, Settings } from '../python/settings';
import { linearSolver } from './petsc4py';

function linearProblem(given: Given): Value {
  const [a, L, conditions] = [readForm(given, 'a'), readForm(given, 'L'), readConditions(given, 'bcs')];
  readPetscOptions(given, 'petsc_options');
  const u = given.has('u')
    ? readFunction(given, 'u')
    : newFunction(given.context, PreparedForm.of(given.context, a, 2).spaces[1]);
  return objectOf('a linear problem', {
    u,
    'solve()': ({ context }) => (solveLinear(context, { a, L, u, conditions }), u),
  });
}

/** PETSc's numbers for why an iteration ended. */
const REASONS = { absolute: 2n, relative: 3n, step: 4n, none: -5n };

/** In 0.10 it solves itself, and in 0.9 a `NewtonSolver` does. */
class NonlinearProblemObject extends VariationalProblem {
  private readonly options: PetscOptions;
  private last: NewtonResult = { steps: 0 };

  constructor(given: Given) {
    super(given);
    this.options = readPetscOptions(given, 'petsc_options');
  }

  attributes(context: Context): Attributes {
    return membersOf(context, {
      u: this.u,
      solver: objectOf("Newton's method", {
        'getConvergedReason()': () => REASONS[this.last.met ?? 'none'],
        'getIterationNumber()': () => BigInt(this.last.steps),
      }),
      'solve()': () => {
        this.last = this.solve(context, () => snesOptions(context, this.options)) as NewtonResult;
        // PETSc would go on in silence. But its line search might have converged, so the numbers could differ.
        requireConvergence(this.last);
        return this.u;
      },
    });
  }
}

function newtonSolver(made: Given): Value {
  const problem = readProblem(made);
  const settings = new Settings(
    {
      rtol: 1e-9,
      atol: 1e-10,
      max_it: 50n,
      convergence_criterion: 'residual',
      relaxation_parameter: 1,
      error_on_nonconvergence: true,
      report: false,
    },
    { convergence_criterion: oneOf('convergence_criterion', 'residual', 'incremental') },
  );
  const solve = (given: Given): Value => {
    const { context } = given;
    if (readFunction(given, 'u') !== problem.u) given.refuse('u', 'the unknown of the problem');
    const result = problem.solve(context, () => ({
      criterion: settings.get('convergence_criterion') === 'residual' ? 'residual' : 'increment',
      reference: 'first increment',
      relativeTolerance: settings.number(context, 'rtol'),
      absoluteTolerance: settings.number(context, 'atol'),
      mostSteps: settings.number(context, 'max_it'),
      relaxation: settings.number(context, 'relaxation_parameter'),
    })) as NewtonResult;
    if (settings.flag(context, 'error_on_nonconvergence')) requireConvergence(result);
    return tuple([BigInt(result.steps), result.met !== undefined]);
  };
  return objectOf(
    "Newton's method",
    {},
    {
      attributes: (context) =>
        joined(
          settings.attributes(context),
          membersOf(context, { 'solve(u)': solve, krylov_solver: linearSolver }),
        ),
      setAttribute: (context, name, value) => settings.setAttribute(context, name, value),
    },
  );
}

export const PROBLEM_NAMES: Members = {
  'LinearProblem(a, L, bcs=None, u=None, petsc_options=None, petsc_options_prefix=None, jit_options=None)':
    linearProblem,
  'NonlinearProblem(F, u, bcs=None, J=None, petsc_options=None, petsc_options_prefix=None, jit_options=None)':
    (given) => new NonlinearProblemObject(given),
};

export const NEWTON_NAMES: Members = { 'NewtonSolver(comm, problem)': newtonSolver };
