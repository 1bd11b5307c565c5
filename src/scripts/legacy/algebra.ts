/** Assembly in legacy FEniCS, and its vectors and matrices. */

import { range } from '../../common/shape';
import { readForm } from '../../language/dialects/operands';
import type { Given } from '../../language/python/builtin';
import { attributesOf, changing } from '../../language/python/methods';
import type { Context, Value } from '../../language/python/protocol';
import { tuple } from '../../language/python/sequence';
import { combined, fixRows, fixSymmetrically, fixValues, lift } from '../../solver/api';
import { transpose } from '../../solver/sparse/sparseMatrix';
import { addScaled, dot, norm } from '../../solver/sparse/vector';
import { entriesIn, MatrixObject, readMatrix, readVector, VectorObject } from '../model/algebra';
import { PreparedForm, withQuadratureDegree } from '../model/assemble';
import { fixedIn, readConditions } from '../model/conditions';
import { floatArray, readNumber, readPosition, readPositions } from '../python/arrays';
import { doing, type Members, NOTHING, objectOf, refuse } from '../python/objects';
import { scriptOf } from '../script';
import { readDegree } from './parameters';

/** Puts a result into the matrix or the vector that an argument gives, if it gives one. */
function into(given: Given, name: string, result: MatrixObject | VectorObject): Value {
  if (!given.has(name)) return result;
  if (result instanceof MatrixObject)
    return Object.assign(readMatrix(given, name), { content: result.content, space: result.space });
  readVector(given, name).assign(result.values);
  return given.value(name);
}

function assemble(given: Given): Value {
  const { context } = given;
  const form = PreparedForm.of(context, readForm(given, 'form'));
  return withQuadratureDegree(context, readDegree(given), () => {
    if (form.spaces.length === 0) return form.vector(context)[0];
    const trial = form.spaces.at(1)?.space;
    return into(
      given,
      'tensor',
      trial ? new MatrixObject(form.matrix(context), trial) : new VectorObject(form.vector(context)),
    );
  });
}

/** DOLFIN imposes the conditions on each cell, so the diagonal of a fixed dof counts the cells that share it. */
function assembleSystem(context: Context, given: Given): [MatrixObject, VectorObject] {
  const [a, L] = [
    PreparedForm.of(context, readForm(given, 'A_form'), 2),
    PreparedForm.of(context, readForm(given, 'b_form'), 1),
  ];
  const { space } = a.spaces[1];
  if (a.spaces[0].space !== space || L.spaces[0].space !== space)
    refuse('A system whose forms are on different spaces');
  const [A, b] = withQuadratureDegree(
    context,
    readDegree(given),
    () => [a.matrix(context), L.vector(context)] as const,
  );
  const fixed = fixedIn(context, space, readConditions(given, 'bcs'));
  const cellCounts = new Int32Array(space.size);
  for (const dof of space.cellDofs) cellCounts[dof]++;
  lift(b, A, fixed);
  fixValues(b, {
    dofs: fixed.dofs,
    values: fixed.values.map((value, k) => value * cellCounts[fixed.dofs[k]]),
  });
  fixSymmetrically(A, fixed.dofs, (dof) => cellCounts[dof]);
  return [new MatrixObject(A, space), new VectorObject(b)];
}

function systemAssembler(made: Given): Value {
  return objectOf('a system assembler', {
    'assemble(first, second=None)': doing((given) => {
      const [A, b] = assembleSystem(given.context, made);
      const hasMatrix = given.value('first') instanceof MatrixObject;
      if (!hasMatrix && given.has('second')) refuse('Assembling a system about a vector `x0`');
      if (hasMatrix) into(given, 'first', A);
      into(given, hasMatrix ? 'second' : 'first', b);
    }),
  });
}

function copyOf(context: Context, { values }: VectorObject): VectorObject {
  scriptOf(context).allocate(values.length);
  return new VectorObject(values.slice());
}

export const ALGEBRA_NAMES: Members = {
  'assemble(form, tensor=None, form_compiler_parameters=None, keep_diagonal=False)': assemble,
  'assemble_system(A_form, b_form, bcs=None, form_compiler_parameters=None, keep_diagonal=False, A_tensor=None, b_tensor=None)':
    (given) => {
      const [A, b] = assembleSystem(given.context, given);
      return tuple([into(given, 'A_tensor', A), into(given, 'b_tensor', b)]);
    },
  'SystemAssembler(A_form, b_form, bcs=None)': systemAssembler,
  ...Object.fromEntries(
    ['', 'PETSc', 'Eigen'].flatMap((backend) => [
      [`${backend}Matrix()`, () => new MatrixObject()],
      [
        `${backend}Vector(x=None)`,
        (given: Given) =>
          given.has('x')
            ? copyOf(given.context, readVector(given, 'x'))
            : new VectorObject(new Float64Array()),
      ],
    ]),
  ),
  'as_backend_type(tensor)': (given) => given.value('tensor'),
};

const entries = ({ values }: VectorObject, { context }: Given): Value => floatArray(context, values);
const other = (vector: VectorObject, given: Given): Float64Array =>
  vector.fitting(entriesIn(given.context, given.value('x')));

export const vectorAttributes = attributesOf<VectorObject>({
  'get_local()': entries,
  'array()': entries,
  'set_local(x)': changing((vector, given) => vector.assign(other(vector, given))),
  'add_local(x)': changing((vector, given) =>
    vector.assign(addScaled(vector.values, 1, other(vector, given))),
  ),
  'axpy(a, x)': changing((vector, given) =>
    vector.assign(addScaled(vector.values, readNumber(given, 'a'), other(vector, given))),
  ),
  'apply(mode)': (_, given) => NOTHING(given),
  'zero()': changing(({ values }) => values.fill(0)),
  'abs()': changing((vector) => vector.assign(vector.values.map(Math.abs))),
  'copy()': (vector, { context }) => copyOf(context, vector),
  'size()': ({ values }) => BigInt(values.length),
  'local_size()': ({ values }) => BigInt(values.length),
  'norm(norm_type)': (vector, given) => vector.norm(given.string('norm_type')),
  'inner(x)': (vector, given) => dot(vector.values, other(vector, given)),
  'sum()': ({ values }) => values.reduce((a, b) => a + b, 0),
  'max()': ({ values }) => values.reduce((a, b) => Math.max(a, b), -Infinity),
  'min()': ({ values }) => values.reduce((a, b) => Math.min(a, b), Infinity),
});

function matrixNorm({ matrix }: MatrixObject, given: Given): number {
  const type = given.string('norm_type');
  if (type === 'frobenius') return norm(matrix.values);
  const { rowCount, starts, values } =
    type === 'linf' ? matrix : type === 'l1' ? transpose(matrix) : refuse(`The norm \`${type}\` of a matrix`);
  const sums = range(rowCount).map((row) =>
    values.subarray(starts[row], starts[row + 1]).reduce((sum, x) => sum + Math.abs(x), 0),
  );
  return sums.reduce((a, b) => Math.max(a, b), 0);
}

const lengthAlong = ({ matrix }: MatrixObject, given: Given): number =>
  [matrix.rowCount, matrix.columnCount][readPosition(given, 'dim', 2)];

export const matrixAttributes = attributesOf<MatrixObject>({
  'array()': (A, { context }) => A.dense(context),
  'size(dim)': (A, given) => BigInt(lengthAlong(A, given)),
  'nnz()': ({ matrix }) => BigInt(matrix.values.length),
  'norm(norm_type)': matrixNorm,
  'copy()': (A) => A.scaled(1),
  'apply(mode)': (_, given) => NOTHING(given),
  'zero()': changing(({ matrix }) => matrix.values.fill(0)),
  'mult(x, y)': changing((A, given) => readVector(given, 'y').assign(A.times(readVector(given, 'x').values))),
  'init_vector(z, dim)': changing((A, given) =>
    readVector(given, 'z').assign(new Float64Array(lengthAlong(A, given))),
  ),
  'axpy(a, B, same_nonzero_pattern)': changing(
    (A, given) => (A.content = combined(A.matrix, readNumber(given, 'a'), readMatrix(given, 'B').matrix)),
  ),
  'ident(rows)': changing(({ matrix }, given) =>
    fixRows(matrix, readPositions(given, 'rows', matrix.rowCount)),
  ),
  'ident_zeros()': changing(({ matrix }) => {
    const { rowCount, starts, values } = matrix;
    fixRows(
      matrix,
      Int32Array.from(
        range(rowCount).filter((row) => !values.subarray(starts[row], starts[row + 1]).some(Boolean)),
      ),
    );
  }),
});
