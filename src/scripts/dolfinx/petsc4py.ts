/** The little of `petsc4py` that a hand-written time loop uses: vectors, matrices and a linear solver. */

import { directSolverRan } from '../../diagnostics/catalogue/scripts';
import { attributesOf, changing } from '../../language/python/methods';
import type { Context, PyObject, Value } from '../../language/python/protocol';
import { tuple } from '../../language/python/sequence';
import { addScaled, dot } from '../../solver/sparse/vector';
import { type MatrixObject, readMatrix, readVector, VectorObject } from '../model/algebra';
import { noteSolved, solveSystem } from '../model/solve';
import { arrayOver, readNumber } from '../python/arrays';
import { FLOAT64 } from '../python/numpy';
import {
  callableWith,
  doing,
  enumeration,
  moduleOf,
  NOTHING,
  objectOf,
  refuse,
  type Run,
} from '../python/objects';
import { COMMUNICATOR } from '../python/parallel';
import { scriptOf } from '../script';

export const vectorAttributes = attributesOf<VectorObject>({
  array: ({ values }) => arrayOver(values),
  'getArray()': ({ values }) => arrayOver(values),
  'getSize()': ({ values }) => BigInt(values.length),
  'set(value)': changing(({ values }, given) => values.fill(readNumber(given, 'value'))),
  'zeroEntries()': changing(({ values }) => values.fill(0)),
  'scale(alpha)': changing((vector, given) =>
    vector.assign(vector.values.map((x) => readNumber(given, 'alpha') * x)),
  ),
  'axpy(alpha, x)': changing((vector, given) =>
    vector.assign(
      addScaled(vector.values, readNumber(given, 'alpha'), vector.fitting(readVector(given, 'x').values)),
    ),
  ),
  'dot(x)': (vector, given) => dot(vector.values, vector.fitting(readVector(given, 'x').values)),
  'norm()': (vector) => vector.norm('l2'),
  'copy()': ({ values }) => new VectorObject(values.slice()),
  'localForm()': (vector) => vector,
  '__enter__()': (vector) => vector,
  ...Object.fromEntries(
    ['__exit__', 'ghostUpdate', 'assemble', 'destroy'].map((name) => [
      `${name}(*more, **options)`,
      () => null,
    ]),
  ),
});

export const matrixAttributes = attributesOf<MatrixObject>({
  'assemble()': () => null,
  'destroy()': () => null,
  'zeroEntries()': changing(({ content }) => content?.values.fill(0)),
  'getSize()': ({ matrix }) => tuple([BigInt(matrix.rowCount), BigInt(matrix.columnCount)]),
  'mult(x, y)': changing((A, given) => readVector(given, 'y').assign(A.times(readVector(given, 'x').values))),
  'to_dense()': (A, { context }) => A.dense(context),
});

export function linearSolver(): PyObject {
  let operator: MatrixObject | undefined;
  const types = new Map<'method' | 'preconditioner', Value>();
  const setType = (of: 'method' | 'preconditioner'): Run =>
    doing((given) => types.set(of, given.value('type')));
  const check = (context: Context): void => {
    const isFactorised = types.get('preconditioner') === 'lu' || types.get('preconditioner') === 'cholesky';
    if (!isFactorised && types.get('method') === 'preonly')
      refuse('One application of a preconditioner in the place of a solve');
    if (!isFactorised) scriptOf(context).note(directSolverRan());
  };
  const self: PyObject = objectOf('a linear solver', {
    'create(comm=None)': () => self,
    'setOperators(A, P=None)': doing((given) => (operator = readMatrix(given, 'A'))),
    'setType(type)': setType('method'),
    'getPC()': () =>
      objectOf('a preconditioner', {
        'setType(type)': setType('preconditioner'),
        'setHYPREType(type)': NOTHING,
        'setFactorSolverType(type)': NOTHING,
      }),
    'getOptionsPrefix()': () => '',
    ...Object.fromEntries(
      ['setTolerances', 'setFromOptions', 'destroy'].map((name) => [`${name}(*more, **options)`, NOTHING]),
    ),
    'solve(b, x)': doing((given) => {
      const [{ context }, A, x] = [
        given,
        operator ?? refuse('Solving before `setOperators`'),
        readVector(given, 'x'),
      ];
      check(context);
      x.assign(solveSystem(context, A.matrix, readVector(given, 'b').values, A.space));
      if (x.holder) noteSolved(context, x.holder);
    }),
  });
  return self;
}

function types(names: string): Value {
  return moduleOf('Type', Object.fromEntries(names.split(' ').map((name) => [name, name.toLowerCase()])));
}

/** The options of the linear solver within Newton's method change nothing, since that is the direct one. */
function linearOptions(): PyObject {
  const setItem = (context: Context, key: Value): void =>
    typeof key === 'string' && /(^|_)(ksp|pc)_/.test(key)
      ? scriptOf(context).note(directSolverRan())
      : refuse('This option of PETSc');
  return objectOf('the options of PETSc', {}, { setItem });
}

const PETSC = moduleOf('petsc4py.PETSc', {
  ScalarType: FLOAT64,
  RealType: FLOAT64,
  COMM_WORLD: COMMUNICATOR,
  InsertMode: enumeration('InsertMode', 'ADD ADD_VALUES INSERT INSERT_VALUES'),
  ScatterMode: enumeration('ScatterMode', 'FORWARD REVERSE'),
  KSP: callableWith('KSP()', linearSolver, { Type: types('PREONLY CG GMRES BCGS MINRES') }),
  PC: moduleOf('PC', { Type: types('LU CHOLESKY JACOBI SOR ILU HYPRE GAMG') }),
  'Options()': linearOptions,
});

export const PETSC_MODULES = [PETSC, moduleOf('petsc4py', { PETSc: PETSC })];
