import { sizeOf } from '../../common/shape';
import type { Block } from '../analysis/blocks';
import type { IndexLike } from '../kernel/build';
import { countOperations } from '../kernel/cost';
import type { Statement, Value } from '../kernel/kernel';
import type { Workspace } from '../layout/workspace';
import type { Machine } from '../options';
import { type DistinctRows, distinctRows } from './distinctRows';
import type { TensorBlock } from './geometryTensor';
import { loopedContraction } from './loopedContraction';
import { type ReferenceTensor, referenceTensor } from './referenceTensor';
import { shapedContraction } from './shapedContraction';
import { SEARCH_BUDGET, searchWork } from './spanningTree';
import { unrolledContraction } from './unrolledContraction';
import { writeGeometryTensor } from './writeGeometryTensor';

/** How many products and stores may be written out, and how many products cost as much as one look-up. */
const MACHINES: Record<Machine, { unrolledInBlock: number; unrolledInKernel: number; gatherCost: number }> = {
  native: { unrolledInBlock: 100, unrolledInKernel: 500, gatherCost: 8 },
  wasm: { unrolledInBlock: 2000, unrolledInKernel: 4000, gatherCost: 1 },
  gpu: { unrolledInBlock: 32, unrolledInKernel: 32, gatherCost: 8 },
  // It writes nothing out and gathers nothing: see `shapedContraction`.
  arrays: { unrolledInBlock: 0, unrolledInKernel: 0, gatherCost: Infinity },
};

/** How many distinct entries -O may write out in one kernel, before C compilers slow down. */
const OPTIMISED_ENTRIES = 1600;

/** Longer rows seldom resemble each other, and would make very long statements. */
const WIDEST_SEARCH = 64;

/** What a kernel may still spend on code without loops. */
type Budget = Record<'unrolled' | 'optimised' | 'search', number>;

/** The tensor representation: integrates A⁰ for each block, and writes G and A = A⁰ : G. */
export function writeTensorBlocks(
  workspace: Workspace,
  blocks: readonly TensorBlock[],
  optimize: boolean,
): { statements: Statement[]; multiplyAdds: number } {
  const budget = {
    unrolled: MACHINES[workspace.machine].unrolledInKernel,
    optimised: OPTIMISED_ENTRIES,
    search: SEARCH_BUDGET,
  };
  let multiplyAdds = 0;
  const statements = blocks.flatMap(({ block, families }): Statement[] => {
    const tensor = referenceTensor(workspace.tabulator, block, families);
    if (tensor.columns.length === 0) return [];
    const { spans } = block;
    const G = writeGeometryTensor(workspace, tensor, spans);
    const contraction = writeContraction(workspace, block, tensor, G.at, optimize, budget);
    const pairs = countOperations(contraction).multiplyAdds;
    multiplyAdds += pairs;
    const comment = `${workspace.output.describe(block)} = A0 : G, in ${pairs} multiply-add pair${pairs === 1 ? '' : 's'}`;
    return [
      { kind: 'section', comment: 'The geometry tensor G', spans, body: G.statements },
      { kind: 'section', comment, spans, body: contraction },
    ];
  });
  return { statements, multiplyAdds };
}

function writeContraction(
  workspace: Workspace,
  block: Block,
  tensor: ReferenceTensor,
  G: (k: IndexLike) => Value,
  optimize: boolean,
  budget: Budget,
): Statement[] {
  if (workspace.machine === 'arrays') return shapedContraction(workspace, block, tensor, G);
  const { unrolledInBlock, gatherCost } = MACHINES[workspace.machine];
  const [size, width] = [sizeOf(tensor.supports.map((support) => support.size)), tensor.columns.length];
  const distinct = distinctRows(tensor.columns, size);
  const [rows, stores] = [distinct.firstEntries.length, size * block.placements.length];

  // Numbers that depend on the facet cannot be written into statements.
  if (tensor.sides.length === 0) {
    const length = nonzeros(tensor, distinct) + stores;
    const maySearch = optimize && width <= WIDEST_SEARCH;
    if (length <= unrolledInBlock && spend(budget, 'unrolled', length)) {
      return unrolledContraction(workspace, block, tensor, distinct, G, maySearch);
    }
    const isForCpu = workspace.machine !== 'gpu';
    if (
      maySearch &&
      isForCpu &&
      spend(budget, 'optimised', rows) &&
      spend(budget, 'search', searchWork(rows, width))
    ) {
      return unrolledContraction(workspace, block, tensor, distinct, G, true);
    }
  }
  const isGathered = !workspace.isLarge && (size - rows) * width > (optimize ? 0 : gatherCost * stores);
  return loopedContraction(workspace, block, tensor, G, isGathered ? distinct : undefined);
}

function spend(budget: Budget, what: keyof Budget, amount: number): boolean {
  const canPay = amount <= budget[what];
  if (canPay) budget[what] -= amount;
  return canPay;
}

function nonzeros({ columns }: ReferenceTensor, { firstEntries }: DistinctRows): number {
  let count = 0;
  for (const column of columns) for (const e of firstEntries) if (column[e] !== 0) count++;
  return count;
}
