import type { Block, BlockTerm } from '../analysis/blocks';
import type { Support } from '../analysis/support';
import { groupBy } from '../groupBy';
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
} from '../kernel/build';
import type { Entry, Statement, Value } from '../kernel/kernel';
import { contract } from '../layout/contraction';
import { axisNames, type Target } from '../layout/output';
import type { Workspace } from '../layout/workspace';
import type { Points } from './points';
import type { WeightedCoefficient } from './pointwise';

/** A GPU recomputes U past this many numbers, which is cheaper than keeping them for every cell. */
const LARGEST_STORED = 2048;

/** A block, and where it is summed. */
export interface BlockSum {
  readonly block: Block;
  readonly supports: readonly Support[];
  readonly target: Target;
}

/**
 * B[i][j] = Σ_q Σ_α φ_α[q][i] · U_α[q][j], where U_α[q][j] = Σ_β C_αβ[q] · φ_β[q][j].
 * With more arguments, α and i stand for all but the last.
 */
export function sumOverPoints(
  workspace: Workspace,
  { block, supports, target }: BlockSum,
  points: Points,
  coefficient: WeightedCoefficient,
): Statement[] {
  const { machine, declarations } = workspace;
  const shape = supports.map(({ size }) => size);
  const [names, last] = [axisNames(shape.length), shape.length - 1];
  const phi = (term: BlockTerm, axis: number, q: IndexLike, position: IndexLike): Value =>
    points.basis(term.bases[axis], supports[axis], 'dof', q, position);

  const rows = [
    ...groupBy(block.terms, ({ bases }) =>
      bases
        .slice(0, last)
        .map(({ key }) => key)
        .join('|'),
    ).values(),
  ];
  const formulaOfU = (alpha: number, q: IndexLike, j: IndexLike): Value =>
    total(
      rows[alpha].map((term) =>
        last < 0 ? coefficient(term, q) : times(coefficient(term, q), phi(term, last, q, j)),
      ),
    );

  // Native code sums outermost, since a C compiler will not vectorise a sum, and so keeps U for one point only.
  const pointShape = machine === 'native' ? [] : [points.count];
  const isStored =
    last > 0 && (machine !== 'gpu' || rows.length * points.count * shape[last] <= LARGEST_STORED);
  const arrays = isStored ? rows.map(() => declarations.numbered('U')) : [];
  const entryOfU = (alpha: number, q: IndexLike, j: IndexLike): Entry =>
    entry(arrays[alpha], ...pointShape.map(() => q), j);
  const declareU = arrays.map((name) => declareArray(name, [...pointShape, shape[last]]));
  const fillU = (q: IndexLike): Statement[] =>
    forEach('j', shape[last], (j) =>
      rows.map((_, alpha) => store(entryOfU(alpha, q, j), '=', formulaOfU(alpha, q, j))),
    );
  const products = (q: IndexLike, free: readonly IndexLike[]): Value[] =>
    rows.map(([term], alpha) => {
      const U = (isStored ? entryOfU : formulaOfU)(alpha, q, free[last]);
      return [...free.slice(0, -1).map((i, axis) => phi(term, axis, q, i)), U].reduce(times);
    });

  if (machine === 'native') {
    return sumOver('q', points.count, (q) => [
      ...declareU,
      ...(isStored ? fillU(q) : []),
      ...forEachIn(names, shape, (free) => [store(target.at(free), '+=', total(products(q, free)))]),
    ]);
  }
  const summed = { name: 'q', count: points.count };
  return [
    ...declareU,
    ...(isStored ? forEach('q', points.count, fillU) : []),
    ...contract(workspace, { names, shape, target, summed, products }, points.count === 1),
  ];
}
