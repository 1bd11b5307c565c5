import { groupBy } from '../../common/groupBy';
import type { Block, BlockTerm } from '../analysis/blocks';
import type { Support } from '../analysis/support';
import {
  declareArray,
  entry,
  forEach,
  forEachIn,
  type IndexLike,
  store,
  sumOver,
  times,
  total,
  variable,
} from '../kernel/build';
import type { Statement, Value } from '../kernel/kernel';
import { contract, type Contraction } from '../layout/contraction';
import { axisNames, type Target } from '../layout/output';
import type { Workspace } from '../layout/workspace';
import type { Points } from './points';
import type { WeightedCoefficient } from './pointwise';

/** A GPU recomputes U past this many numbers, which is cheaper than keeping them for every cell. */
const LARGEST_STORED = 2048;

/** C compilers unroll a loop this short before they try to vectorise it. */
const SHORT_LOOP = 16;

/** A block, and where it is summed. */
export interface BlockSum {
  readonly block: Block;
  readonly supports: readonly Support[];
  /** Of the target: that of the supports, but perhaps with padding on the last axis. */
  readonly shape: readonly number[];
  readonly target: Target;
}

/** U_α at a point and a dof of the last argument, for each α. */
type Rows = (q: IndexLike, j: IndexLike) => Value[];

/** The sum, in a form that each machine can lay out in its own way. */
interface Formula extends BlockSum {
  readonly pointCount: number;
  readonly rows: Rows;
  /** φ_α[q][i] · U_α, for each α. */
  products(q: IndexLike, outer: readonly IndexLike[], U: readonly Value[]): Value[];
}

/**
 * B[i][j] = Σ_q Σ_α φ_α[q][i] · U_α[q][j], where U_α[q][j] = Σ_β C_αβ[q] · φ_β[q][j].
 * With more arguments, α and i stand for all but the last.
 */
export function sumOverPoints(
  workspace: Workspace,
  sum: BlockSum,
  points: Points,
  coefficient: WeightedCoefficient,
): Statement[] {
  const last = sum.shape.length - 1;
  const phi = (term: BlockTerm, axis: number, q: IndexLike, position: IndexLike): Value =>
    points.table(term.bases[axis], sum.supports[axis], 'dof')(q, position);
  // An array library finds its own order for each product, so it is given the terms as they are.
  if (workspace.machine === 'arrays') {
    return contract(workspace, {
      ...sum,
      names: axisNames(sum.shape.length),
      summed: { name: 'q', count: points.count },
      products: (q, free) =>
        sum.block.terms.map((term) =>
          [...free.map((i, axis) => phi(term, axis, q, i)), coefficient(term, q)].reduce(times),
        ),
    });
  }
  const byAlpha = [
    ...groupBy(sum.block.terms, ({ bases }) =>
      bases
        .slice(0, last)
        .map(({ key }) => key)
        .join('|'),
    ).values(),
  ];
  const formula: Formula = {
    ...sum,
    pointCount: points.count,
    rows: (q, j) =>
      byAlpha.map((terms) =>
        total(
          terms.map((term) =>
            last < 0 ? coefficient(term, q) : times(coefficient(term, q), phi(term, last, q, j)),
          ),
        ),
      ),
    products: (q, outer, U) =>
      byAlpha.map(([term], alpha) =>
        [...outer.map((i, axis) => phi(term, axis, q, i)), U[alpha]].reduce(times),
      ),
  };
  const arrays = last > 0 ? byAlpha.map(() => workspace.declarations.numbered('U')) : [];
  return workspace.machine === 'native'
    ? pointsOutermost(formula, arrays)
    : pointsInnermost(workspace, formula, arrays);
}

/** A C compiler may not reorder a sum, so it vectorises over j, and only if no long loop lies within. */
function pointsOutermost(
  { shape, target, pointCount, rows, products }: Formula,
  U: readonly string[],
): Statement[] {
  const names = axisNames(shape.length);
  const [outerShape, columns] = [shape.slice(0, -1), shape[shape.length - 1]];
  const add = (q: IndexLike, free: readonly IndexLike[], values: readonly Value[]): Statement[] => [
    store(target.at(free), '+=', total(products(q, free.slice(0, -1), values))),
  ];
  return sumOver('q', pointCount, (q) => {
    if (U.length === 0) return forEachIn(names, shape, (free) => add(q, free, rows(q, free[0])));
    if (shape.every((count) => count <= SHORT_LOOP) && shape.length === 2) {
      return forEach('j', columns, (j) => [
        ...rows(q, j).map((value, alpha): Statement => ({ kind: 'define', name: U[alpha], value })),
        ...forEachIn(names, outerShape, (outer) => add(q, [...outer, j], U.map(variable))),
      ]);
    }
    return [
      ...U.map((name) => declareArray(name, [columns])),
      ...forEach('j', columns, (j) =>
        rows(q, j).map((value, alpha) => store(entry(U[alpha], j), '=', value)),
      ),
      ...forEachIn(names, shape, (free) =>
        add(
          q,
          free,
          U.map((name) => entry(name, free[free.length - 1])),
        ),
      ),
    ];
  });
}

/** Each entry is summed in a register, and all entries are independent. */
function pointsInnermost(workspace: Workspace, formula: Formula, arrays: readonly string[]): Statement[] {
  const { shape, target, pointCount, rows, products } = formula;
  const sizes = [pointCount, shape[shape.length - 1]];
  const U = workspace.machine === 'gpu' && arrays.length * sizes[0] * sizes[1] > LARGEST_STORED ? [] : arrays;
  const read: Rows = U.length ? (q, j) => U.map((name) => entry(name, q, j)) : rows;
  const fill = ([q, j]: IndexLike[]): Statement[] =>
    rows(q, j).map((value, alpha) => store(entry(U[alpha], q, j), '=', value));
  const contraction: Contraction = {
    names: axisNames(shape.length),
    shape,
    target,
    summed: { name: 'q', count: pointCount },
    products: (q, free) => products(q, free.slice(0, -1), read(q, free[free.length - 1])),
  };
  return [
    ...U.map((name) => declareArray(name, sizes)),
    ...(U.length ? forEachIn(['q', 'j'], sizes, fill) : []),
    ...contract(workspace, contraction, pointCount === 1),
  ];
}
