/** Assembled vectors and matrices, as objects of Python. */

import { largestMagnitude } from '../../common/numbers';
import { wrongValue } from '../../diagnostics/catalogue/python';
import { tooLargeForScripts } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import { LIMITS } from '../../language/limits';
import { NdArray, toValue } from '../../language/modules/arrays/ndArray';
import { copyOf } from '../../language/modules/arrays/view';
import type { Given } from '../../language/python/builtin';
import { toFloat } from '../../language/python/numbers';
import type { Context, PyObject, Value } from '../../language/python/protocol';
import { Slice } from '../../language/python/slice';
import { isNumeric } from '../../language/python/value';
import { combined, type Space, type SparseMatrix } from '../../solver/api';
import { multiply } from '../../solver/sparse/sparseMatrix';
import { norm } from '../../solver/sparse/vector';
import { arrayOver, floatsOf } from '../python/arrays';
import { read, refuse } from '../python/objects';
import { scriptOf } from '../script';
import type { FunctionObject } from './coefficients';

const ARITHMETIC = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
]);

export class VectorObject implements PyObject {
  readonly noun = 'a vector of dofs';

  /** If it is the vector of a function, the two share their numbers. */
  constructor(
    public values: Float64Array,
    readonly holder?: FunctionObject,
  ) {}

  repr(): string {
    return `<vector of size ${this.values.length}>`;
  }

  length(): number {
    return this.values.length;
  }

  iterate(): Iterable<Value> {
    return this.values;
  }

  /** An empty vector takes any size. */
  assign(values: Float64Array): void {
    if (this.values.length === 0) this.values = values.slice();
    else this.values.set(this.fitting(values));
  }

  fitting(values: Float64Array): Float64Array {
    return values.length === this.values.length
      ? values
      : fail(wrongValue(`This vector has ${this.values.length} entries, but the other ${values.length}`));
  }

  /** A slice is a copy, as in DOLFIN. */
  item(context: Context, key: Value): Value {
    const picked = arrayOver(this.values).item(context, key);
    return picked instanceof NdArray ? toValue(copyOf(context, picked.view)) : picked;
  }

  setItem(context: Context, key: Value, value: Value): void {
    const isWhole = key instanceof Slice && key.bounds.every((bound) => bound === null);
    if (isWhole && !isNumeric(value)) this.values.set(this.fitting(entriesIn(context, value)));
    else arrayOver(this.values).setItem(context, key, value);
  }

  overwrite(_context: Context, result: Value): boolean {
    if (result instanceof VectorObject) this.assign(result.values);
    return result instanceof VectorObject;
  }

  unary(context: Context, operator: string): Value | undefined {
    return operator === 'abs' ? undefined : this.binary(context, '*', this, operator === '-' ? -1 : 1);
  }

  binary(context: Context, operator: string, left: Value, right: Value): Value | undefined {
    const apply = ARITHMETIC.get(operator);
    const [a, b] = [left, right].map((side) =>
      isNumeric(side)
        ? toFloat(side)
        : side instanceof VectorObject || side instanceof NdArray
          ? this.fitting(entriesIn(context, side))
          : undefined,
    );
    if (!apply || a === undefined || b === undefined) return undefined;
    scriptOf(context).allocate(this.values.length);
    return new VectorObject(
      this.values.map((_, k) => apply(typeof a === 'number' ? a : a[k], typeof b === 'number' ? b : b[k])),
    );
  }

  norm(type: string): number {
    if (type === 'l1') return this.values.reduce((sum, x) => sum + Math.abs(x), 0);
    return type === 'linf'
      ? largestMagnitude(this.values)
      : type === 'l2'
        ? norm(this.values)
        : refuse(`The norm \`${type}\` of a vector`);
  }
}

/** They are only lent. */
export function entriesIn(context: Context, value: Value): Float64Array {
  return value instanceof VectorObject ? value.values : floatsOf(context, value);
}

export function readVector(given: Given, name: string): VectorObject {
  return read(given, name, VectorObject, 'a vector, such as `u.vector()`,');
}

export class MatrixObject implements PyObject {
  readonly noun = 'a matrix';

  /** The space is that of its columns. */
  constructor(
    public content?: SparseMatrix,
    public space?: Space,
  ) {}

  get matrix(): SparseMatrix {
    return this.content ?? fail(wrongValue('Nothing has been assembled into this matrix'));
  }

  repr(): string {
    return `<matrix of size ${this.content?.rowCount ?? 0} x ${this.content?.columnCount ?? 0}>`;
  }

  times(x: Float64Array): Float64Array {
    const { matrix } = this;
    return x.length === matrix.columnCount
      ? multiply(matrix, x)
      : fail(wrongValue(`The matrix has ${matrix.columnCount} columns, but the vector ${x.length} entries`));
  }

  scaled(factor: number): MatrixObject {
    return new MatrixObject(
      { ...this.matrix, values: this.matrix.values.map((value) => factor * value) },
      this.space,
    );
  }

  overwrite(_context: Context, result: Value): boolean {
    if (result instanceof MatrixObject) this.content = result.content;
    return result instanceof MatrixObject;
  }

  unary(_context: Context, operator: string): Value | undefined {
    return operator === '-' ? this.scaled(-1) : undefined;
  }

  binary(context: Context, operator: string, left: Value, right: Value): Value | undefined {
    scriptOf(context).allocate(this.matrix.values.length);
    if (left instanceof MatrixObject && right instanceof MatrixObject)
      return '+-'.includes(operator)
        ? new MatrixObject(combined(left.matrix, operator === '+' ? 1 : -1, right.matrix), this.space)
        : undefined;
    if (operator === '/') return isNumeric(right) ? this.scaled(1 / toFloat(right)) : undefined;
    if (operator !== '*') return undefined;
    if (right instanceof VectorObject) return new VectorObject(this.times(right.values));
    if (right instanceof NdArray) return arrayOver(this.times(floatsOf(context, right)));
    const factor = left === this ? right : left;
    return isNumeric(factor) ? this.scaled(toFloat(factor)) : undefined;
  }

  dense(context: Context): NdArray {
    const { rowCount, columnCount, starts, columns, values } = this.matrix;
    if (rowCount * columnCount > LIMITS.items)
      fail(tooLargeForScripts('entries in a dense matrix', rowCount * columnCount, LIMITS.items));
    scriptOf(context).allocate(rowCount * columnCount);
    const entries = new Float64Array(rowCount * columnCount);
    for (let row = 0; row < rowCount; row++)
      for (let k = starts[row]; k < starts[row + 1]; k++) entries[row * columnCount + columns[k]] = values[k];
    return arrayOver(entries, [rowCount, columnCount]);
  }
}

export function readMatrix(given: Given, name: string): MatrixObject {
  return read(given, name, MatrixObject, 'an assembled matrix');
}
