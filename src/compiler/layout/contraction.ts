import { range } from '../../common/shape';
import {
  addIndices,
  declareArray,
  entry,
  forEachIn,
  type IndexLike,
  scaleIndex,
  store,
  sumOver,
  total,
} from '../kernel/build';
import type { Index, Statement, Value } from '../kernel/kernel';
import type { Machine } from '../options';
import type { Target } from './output';
import type { Workspace } from './workspace';

/** target[free] = Σₖ Σ products(k, free), for all free indices. */
export interface Contraction {
  readonly names: readonly string[];
  readonly shape: readonly number[];
  readonly target: Target;
  readonly summed: { readonly name: string; readonly count: number };
  products(k: IndexLike, free: readonly Index[]): Value[];
}

/** Shader compilers take long over every load, and an array library sums fastest in one call. */
const LONGEST_SHORT_SUM: Record<Machine, number> = { native: 12, wasm: 12, gpu: 4, arrays: 1 };

/** Whether a sum is written out in one statement. */
export function isShortSum(machine: Machine, count: number): boolean {
  return count <= LONGEST_SHORT_SUM[machine];
}

/** Terms that each pass over the target adds, so that its loads and stores do not set the pace. */
const TERMS_A_PASS = 4;

/** Lays out the loops of a contraction for the machine. */
export function contract(
  { machine, declarations }: Workspace,
  contraction: Contraction,
  isShort = isShortSum(machine, contraction.summed.count),
): Statement[] {
  const { names, shape, target, summed, products } = contraction;
  const pass = (operator: '=' | '+=', ks: readonly IndexLike[]): Statement[] =>
    forEachIn(names, shape, (free) => [
      store(target.at(free), operator, total(ks.flatMap((k) => products(k, free)))),
    ]);
  if (isShort) return pass(target.operator, range(summed.count));

  // C compilers may not reorder a sum, so they vectorise only if a free index is innermost.
  if (machine === 'native') {
    const first = summed.count % TERMS_A_PASS || TERMS_A_PASS;
    const later = (k: Index): Index[] =>
      range(TERMS_A_PASS).map((step) => addIndices(scaleIndex(TERMS_A_PASS, k), first + step));
    return [
      ...pass(target.operator, range(first)),
      ...sumOver(summed.name, (summed.count - first) / TERMS_A_PASS, (k) => pass('+=', later(k))),
    ];
  }
  if (machine === 'arrays') {
    return [
      ...(target.operator === '=' ? pass('=', []) : []),
      ...sumOver(summed.name, summed.count, (k) => pass('+=', [k])),
    ];
  }
  const sum = entry(declarations.numbered('sum'));
  return forEachIn(names, shape, (free) => [
    declareArray(sum.array, [], true),
    ...sumOver(summed.name, summed.count, (k) => [store(sum, '+=', total(products(k, free)))]),
    store(target.at(free), target.operator, sum),
  ]);
}

/** An array of the kernel as the target of a contraction. */
export function arrayTarget(name: string, operator: '=' | '+=' = '='): Target {
  return { operator, at: (indices) => entry(name, ...indices) };
}
