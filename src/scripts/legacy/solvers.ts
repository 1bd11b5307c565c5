/** `solve`, and the solver objects of legacy FEniCS. */

import { Builtin, type Given } from '../../language/python/builtin';
import { instanceIn, PyClass } from '../../language/python/classes';
import type { Actuals, Context, Value } from '../../language/python/protocol';
import { tuple } from '../../language/python/sequence';
import { newton, type NewtonResult } from '../../solver/api';
import { MatrixObject, readMatrix, readVector, VectorObject } from '../model/algebra';
import { readProblem, VariationalProblem } from '../model/problems';
import { noteSolved, requireConvergence, solveSystem } from '../model/solve';
import { doing, type Members, NOTHING, objectOf, type Run } from '../python/objects';
import type { Settings } from '../python/settings';
import { afterCommunicator } from './meshes';
import {
  krylovSettings,
  linearSettings,
  luSettings,
  newtonOptions,
  newtonSettings,
  nonlinearSettings,
  noteMethod,
  readDegree,
} from './parameters';

const problemOf = (given: Given): VariationalProblem => new VariationalProblem(given, readDegree(given));

function settingsFor(problem: VariationalProblem): Settings {
  return problem.isLinear ? linearSettings() : nonlinearSettings();
}

function solveProblem(context: Context, problem: VariationalProblem, settings: Settings): Value {
  const result = problem.solve(context, () => newtonOptions(context, settings.group('newton_solver')));
  return result ? outcomeOf(context, settings.group('newton_solver'), result) : null;
}

function outcomeOf(context: Context, settings: Settings, result: NewtonResult): Value {
  if (settings.flag(context, 'error_on_nonconvergence')) requireConvergence(result);
  return tuple([BigInt(result.steps), result.met !== undefined]);
}

const SOLVE_EQUATION = new Builtin(
  'solve(equation, u, bcs=None, J=None, solver_parameters=None, form_compiler_parameters=None)',
  doing((given) => {
    const problem = problemOf(given);
    const settings = settingsFor(problem);
    settings.update(given.context, given.value('solver_parameters'));
    solveProblem(given.context, problem, settings);
  }),
);

/** It gives the number of iterations, which for the direct solver is 1. */
function solveInto(context: Context, A: MatrixObject, x: VectorObject, b: VectorObject): Value {
  x.assign(solveSystem(context, A.matrix, b.values, A.space));
  if (x.holder) noteSolved(context, x.holder);
  return 1n;
}

const SOLVE_SYSTEM = new Builtin('solve(A, x, b, method="lu", preconditioner=None)', (given) => {
  noteMethod(given.context, given.value('method'));
  return solveInto(given.context, readMatrix(given, 'A'), readVector(given, 'x'), readVector(given, 'b'));
});

function variationalSolver(given: Given): Value {
  const problem = readProblem(given);
  const parameters = settingsFor(problem);
  return objectOf('a variational solver', {
    parameters,
    'solve()': ({ context }) => solveProblem(context, problem, parameters),
  });
}

function systemSolver(isKrylov: boolean): Run {
  return (made) => {
    let operator = made.items('options').find((each) => each instanceof MatrixObject);
    if (isKrylov) noteMethod(made.context, 'krylov');
    const setOperator = doing((given) => (operator = readMatrix(given, 'A')));
    return objectOf('a linear solver', {
      parameters: isKrylov ? krylovSettings() : luSettings(),
      'set_operator(A)': setOperator,
      'set_operators(A, P)': setOperator,
      'solve(first, second, third=None)': (given) =>
        given.has('third')
          ? solveInto(
              given.context,
              readMatrix(given, 'first'),
              readVector(given, 'second'),
              readVector(given, 'third'),
            )
          : solveInto(
              given.context,
              operator ?? readMatrix(given, 'first'),
              readVector(given, 'first'),
              readVector(given, 'second'),
            ),
    });
  };
}

/** The problem is of a class of the user's, whose methods `F` and `J` assemble. */
function newtonSolver(): Value {
  const parameters = newtonSettings();
  const solve = (given: Given): Value => {
    const [{ context }, problem, x] = [given, instanceIn(given.value('problem')), readVector(given, 'x')];
    const [A, b] = [new MatrixObject(), new VectorObject(new Float64Array())];
    const ask = (method: string, tensor: Value): void => {
      context.site = { span: given.site.span };
      if (
        problem?.type.find('form') ||
        problem?.callMethod(context, method, { positional: [tensor, x] }) === undefined
      )
        given.refuse('problem', 'a `NonlinearProblem` with the methods `F` and `J`, and without `form`');
    };
    const residual = (): Float64Array => (ask('F', b), b.values);
    const correction = (r: Float64Array): Float64Array => (
      ask('J', A),
      solveSystem(context, A.matrix, r, A.space)
    );
    if (x.holder) noteSolved(context, x.holder);
    return outcomeOf(
      context,
      parameters,
      newton({ x: x.values, residual, correction }, newtonOptions(context, parameters)),
    );
  };
  return objectOf("Newton's method", { parameters, 'solve(problem, x)': solve });
}

export const SOLVER_NAMES: Members = {
  solve: objectOf(
    'a function',
    {},
    {
      call: (context: Context, actuals: Actuals) =>
        (actuals.positional[0] instanceof MatrixObject ? SOLVE_SYSTEM : SOLVE_EQUATION).call(
          context,
          actuals,
        ),
    },
  ),
  'LinearVariationalProblem(a, L, u, bcs=None, form_compiler_parameters=None)': problemOf,
  'NonlinearVariationalProblem(F, u, bcs=None, J=None, form_compiler_parameters=None)': problemOf,
  'LinearVariationalSolver(problem)': variationalSolver,
  'NonlinearVariationalSolver(problem)': variationalSolver,
  'LUSolver(*options)': systemSolver(false),
  'PETScLUSolver(*options)': systemSolver(false),
  'KrylovSolver(*options)': systemSolver(true),
  'PETScKrylovSolver(*options)': systemSolver(true),
  NonlinearProblem: PyClass.provide('NonlinearProblem', { '__init__(self)': NOTHING }),
  NewtonSolver: afterCommunicator('NewtonSolver()', newtonSolver),
};
