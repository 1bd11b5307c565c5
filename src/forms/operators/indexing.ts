import * as problems from '../../diagnostics/catalogue/forms';
import { describe, subject } from '../describe';
import { type Expr, makeExpr } from '../expr';
import { findIndex, type Index, indexName, type Subscript, unpairedIndices } from '../indices';
import { type Operand, toValue } from '../operand';
import { tabulate } from '../shape';
import { failAt, type Site } from '../site';

/** `a[…]`. Negative numbers count from the end, and axes without a subscript stay whole. */
export function subscript(site: Site, a: Operand, given: readonly Subscript[]): Expr {
  const tensor = toValue(site, a);
  if (given.length > tensor.shape.length) {
    failAt(site, problems.tooManySubscripts(subject(tensor), given.length));
  }
  const subscripts = given.map((entry, axis) => {
    const length = tensor.shape[axis];
    if (typeof entry !== 'number') return entry;
    if (!Number.isInteger(entry) || entry >= length || entry < -length) {
      failAt(site, problems.componentOutOfRange(subject(tensor), entry, length));
    }
    return entry < 0 ? entry + length : entry;
  });
  const occurrences = subscripts.flatMap((index, axis) =>
    typeof index === 'object' ? [{ index, range: tensor.shape[axis] }] : [],
  );
  return makeExpr(site, { kind: 'indexed', subscripts }, [tensor], {
    shape: tensor.shape.filter((_, axis) => (subscripts[axis] ?? ':') === ':'),
    freeIndices: unpairedIndices(site, [...tensor.freeIndices, ...occurrences]),
  });
}

/** The components of a vector, or the rows of a matrix. */
export function components(site: Site, a: Operand): Expr[] {
  const tensor = toValue(site, a);
  if (tensor.shape.length === 0) failAt(site, problems.scalarHasNoComponents(describe(tensor)));
  if (tensor.operation.kind === 'list') return [...tensor.operands];
  return tabulate(tensor.shape[0], (k) => subscript(site, tensor, [k]));
}

/** A tensor from nested lists, or from an expression whose free `indices` become its axes. */
export function asTensor(site: Site, a: Operand, indices: readonly Index[] = [], rank?: number): Expr {
  const value = toValue(site, a);
  const tensor = indices.length === 0 ? value : bindIndices(site, value, indices);
  if (rank !== undefined && tensor.shape.length !== rank) {
    const [operator, wanted] = rank === 1 ? ['as_vector', 'a vector'] : ['as_matrix', 'a matrix'];
    // UFL lets `as_vector` stack vectors, and tutorials rely on it.
    const isStack = indices.length === 0 && tensor.shape.length > rank;
    if (!isStack) failAt(site, problems.wrongShape(operator, `the components of ${wanted}`, subject(tensor)));
  }
  return tensor;
}

function bindIndices(site: Site, value: Expr, indices: readonly Index[]): Expr {
  let rest = value.freeIndices;
  const ranges = indices.map((index) => {
    const free =
      findIndex(rest, index) ?? failAt(site, problems.indexNotFree(indexName(index), describe(value)));
    rest = rest.filter((other) => other !== free);
    return free.range;
  });
  const shape = [...ranges, ...value.shape];
  return makeExpr(site, { kind: 'as_tensor', indices }, [value], { shape, freeIndices: rest });
}
