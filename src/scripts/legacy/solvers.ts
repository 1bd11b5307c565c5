/** `solve`, and the solver objects of legacy FEniCS. */

import { readForm } from '../../language/dialects/operands';
import { Builtin, type Given } from '../../language/python/builtin';
import { instanceIn, PyClass } from '../../language/python/classes';
import type { Actuals, Context, PyObject, Value } from '../../language/python/protocol';
import { tuple } from '../../language/python/sequence';
import { newton, type NewtonResult } from '../../solver/api';
import { MatrixObject, readMatrix, readVector, VectorObject } from '../model/algebra';
import { withQuadratureDegree } from '../model/assemble';
import { readFunction } from '../model/coefficients';
import { readConditions } from '../model/conditions';
import {
  Equation,
  jacobianOf,
  noteSolved,
  requireConvergence,
  solveLinear,
  solveNonlinear,
  solveSystem,
} from '../model/solve';
import { doing, type Members, NOTHING, objectOf, read, type Run } from '../python/objects';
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

class ProblemObject implements PyObject {
  readonly noun = 'a variational problem';
  private readonly degree?: number;

  /** The call has the unknown, the conditions and perhaps a Jacobian. */
  constructor(
    private readonly given: Given,
    readonly equation: Equation,
  ) {
    readFunction(given, 'u');
    this.degree = readDegree(given);
  }

  repr(): string {
    return '<variational problem>';
  }

  defaultSettings(): Settings {
    return this.equation.right ? linearSettings() : nonlinearSettings();
  }

  solve(context: Context, settings: Settings): Value {
    const [{ given }, { left, right }] = [this, this.equation];
    const [u, conditions] = [readFunction(given, 'u'), readConditions(given, 'bcs')];
    return withQuadratureDegree(context, this.degree, () => {
      if (right) return doing(() => solveLinear(context, { a: left, L: right, u, conditions }))(given);
      const J = given.has('J') ? readForm(given, 'J') : jacobianOf(context, left, u);
      const own = settings.group('newton_solver');
      return outcomeOf(
        context,
        own,
        solveNonlinear(context, { F: left, J, u, conditions }, newtonOptions(context, own)),
      );
    });
  }
}

function outcomeOf(context: Context, settings: Settings, result: NewtonResult): Value {
  if (settings.flag(context, 'error_on_nonconvergence')) requireConvergence(result);
  return tuple([BigInt(result.steps), result.met !== undefined]);
}

const SOLVE_EQUATION = new Builtin(
  'solve(equation, u, bcs=None, J=None, solver_parameters=None, form_compiler_parameters=None)',
  doing((given) => {
    const problem = new ProblemObject(
      given,
      read(given, 'equation', Equation, 'an equation, such as `a == L`, or a matrix'),
    );
    const settings = problem.defaultSettings();
    settings.update(given.context, given.value('solver_parameters'));
    problem.solve(given.context, settings);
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
  const problem = read(given, 'problem', ProblemObject, 'a variational problem');
  const parameters = problem.defaultSettings();
  return objectOf('a variational solver', {
    parameters,
    'solve()': ({ context }) => problem.solve(context, parameters),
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
  'LinearVariationalProblem(a, L, u, bcs=None, form_compiler_parameters=None)': (given) =>
    new ProblemObject(given, new Equation(readForm(given, 'a'), readForm(given, 'L'))),
  'NonlinearVariationalProblem(F, u, bcs=None, J=None, form_compiler_parameters=None)': (given) =>
    new ProblemObject(given, new Equation(readForm(given, 'F'))),
  'LinearVariationalSolver(problem)': variationalSolver,
  'NonlinearVariationalSolver(problem)': variationalSolver,
  'LUSolver(*options)': systemSolver(false),
  'PETScLUSolver(*options)': systemSolver(false),
  'KrylovSolver(*options)': systemSolver(true),
  'PETScKrylovSolver(*options)': systemSolver(true),
  NonlinearProblem: PyClass.provide('NonlinearProblem', { '__init__(self)': NOTHING }),
  NewtonSolver: afterCommunicator('NewtonSolver()', newtonSolver),
};
