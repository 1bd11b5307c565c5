import type { CompiledIntegral } from '../../compiler/compiledForm';
import { emptyBatch, type Job, numbersPerItem } from '../../runtime/batch';
import { distortedCopies } from '../../runtime/distortedCopies';
import type { RunReport } from '../../runtime/evaluator';
import { tensorDifference } from '../../runtime/tensorDifference';
import { itemOf } from './inputs';
import type { Lap, Query, RaceResult, TensorApi } from './protocol';
import { type Selected, selectIntegral } from './selectIntegral';

const MOST_ITEMS = 1_000_000;
/** Operations that a CPU does in a few seconds. Moving a number is counted as ten. */
const BUDGET = 3e10;
const WARMING_SHARE = 0.02;

/** A million, or the largest power of ten that is not tedious to wait for. */
export function raceCount({ kernel, cost }: CompiledIntegral): number {
  const affordable = BUDGET / (cost.operations + 10 * numbersPerItem(kernel));
  return Math.min(MOST_ITEMS, 10 ** Math.max(1, Math.floor(Math.log10(affordable))));
}

/** Evaluates distorted copies of the query's cell on each device, and compares every entry of every tensor. */
export async function race(
  query: Query,
  signal: AbortSignal,
  onProgress: Parameters<TensorApi['race']>[1],
): Promise<RaceResult> {
  const { form, evaluator } = selectIntegral(query.selection) as Selected;
  const { kernel } = evaluator.integral;
  const count = raceCount(evaluator.integral);
  const fill = distortedCopies(itemOf(form, query), kernel.dimension);
  const ignore = (): void => {};
  const warm = (device: 'cpu' | 'gpu'): Promise<RunReport> =>
    evaluator.run({ count: Math.ceil(WARMING_SHARE * count), fill, consume: ignore }, { device, signal });
  const time = (device: 'cpu' | 'gpu', consume: Job['consume']): Promise<RunReport> =>
    evaluator.run(
      { count, fill, consume },
      { device, signal, onProgress: (done) => onProgress(device === 'cpu' ? 'CPU' : 'GPU', done / count) },
    );
  const lapOf = ({ description, seconds }: RunReport): Lap => ({
    description,
    itemsPerSecond: count / seconds,
  });

  await warm('cpu');
  const cpu = lapOf(await time('cpu', ignore));
  const { note } = await warm('gpu');
  if (note) return { count, cpu, note };

  // The tensors of a million cells are not kept, so the CPU computes those of each chunk again.
  let difference = 0;
  const report = await time('gpu', (tensors, start, items) => {
    const chunk = emptyBatch(kernel, items);
    fill(chunk, start);
    difference = Math.max(
      difference,
      tensorDifference(tensors, evaluator.tabulate(chunk), kernel.outputSize),
    );
  });
  return report.note
    ? { count, cpu, note: report.note }
    : { count, cpu, gpu: { ...lapOf(report), difference } };
}
