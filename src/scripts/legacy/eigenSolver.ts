import type { Given } from '../../language/python/builtin';
import type { Context, Value } from '../../language/python/protocol';
import { tuple } from '../../language/python/sequence';
import { type Eigenpair, eigenpairs, type SparseMatrix } from '../../solver/api';
import { multiply, squareMatrixByRows } from '../../solver/sparse/sparseMatrix';
import { dot } from '../../solver/sparse/vector';
import { readMatrix, VectorObject } from '../model/algebra';
import { readPosition } from '../python/arrays';
import { doing, objectOf, refuse } from '../python/objects';
import { oneOf, Settings, unused } from '../python/settings';
import { scriptOf } from '../script';

/** Where the wanted eigenvalues lie. Nothing stands for the largest modulus. */
function targetOf(context: Context, parameters: Settings): number | undefined {
  const [spectrum, isInverted] = [parameters.get('spectrum'), parameters.get('spectral_transform') !== null];
  const shift = parameters.get('spectral_shift') === null ? 0 : parameters.number(context, 'spectral_shift');
  if (spectrum === 'target magnitude' || spectrum === 'target real' || (spectrum === null && isInverted))
    return shift;
  if (spectrum === 'smallest magnitude' && shift === 0) return 0;
  if ((spectrum === null || spectrum === 'largest magnitude') && !isInverted) return undefined;
  return refuse(
    'This part of the spectrum',
    'Ask for `"smallest magnitude"`, or for `"target magnitude"` with a `"spectral_shift"`.',
  );
}

/** It finds just as many pairs as it is asked for, where SLEPc may happen to find more. */
export function eigenSolver(made: Given): Value {
  const parameters = new Settings(
    unused(
      'spectrum spectral_transform spectral_shift problem_type solver tolerance maximum_iterations verbose',
    ),
    {
      spectral_transform: oneOf('spectral_transform', 'shift-and-invert'),
    },
  );
  let [pairs, B]: [Eigenpair[], SparseMatrix?] = [[]];
  const solve = (given: Given): void => {
    const { matrix: A } = readMatrix(made, 'A');
    B = made.has('B')
      ? readMatrix(made, 'B').matrix
      : squareMatrixByRows(A.rowCount, A.rowCount, (row, append) => append(row, 1));
    const count = given.has('n') ? readPosition(given, 'n', A.rowCount + 1) : A.rowCount;
    pairs = eigenpairs(scriptOf(given.context).solver, A, B, count, targetOf(given.context, parameters));
  };
  const pairAt = (given: Given): Eigenpair => pairs[readPosition(given, 'i', pairs.length)];
  return objectOf('an eigensolver', {
    parameters,
    'solve(n=None)': doing(solve),
    'get_number_converged()': () => BigInt(pairs.length),
    'get_eigenvalue(i)': (given) => tuple([pairAt(given).value, 0]),
    'get_eigenpair(i)': (given) => {
      const { value, vector } = pairAt(given);
      const length =
        B && parameters.get('problem_type') === 'gen_hermitian'
          ? Math.sqrt(dot(vector, multiply(B, vector)))
          : 1;
      return tuple([
        value,
        0,
        new VectorObject(vector.map((x) => x / length)),
        new VectorObject(new Float64Array(vector.length)),
      ]);
    },
  });
}
