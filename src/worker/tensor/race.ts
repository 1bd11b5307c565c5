import { emptyBatch, type Job } from '../../runtime/batch';
import { distortedCopies } from '../../runtime/distortedCopies';
import { tensorDifference } from '../../runtime/tensorDifference';
import { itemOf } from './inputs';
import type { Lap, Query, RaceResult, TensorApi } from './protocol';
import { type Selected, selectIntegral } from './selectIntegral';

const MOST_ITEMS = 1_000_000;
/** A device is given fewer items if it would take longer than this over them. */
const PATIENCE_SECONDS = 6;
/** Ever larger jobs warm a device, until one takes long enough to foretell its speed. */
const WARMING_SECONDS = 0.2;

/** Evaluates distorted copies of the query's cell on each device, and compares every entry of every tensor. */
export async function race(
  query: Query,
  signal: AbortSignal,
  onProgress: Parameters<TensorApi['race']>[1],
): Promise<RaceResult> {
  const selected = selectIntegral(query.selection) as Selected;
  const { evaluator } = selected;
  const { kernel } = evaluator.integral;
  const fill = distortedCopies(itemOf(selected, query), kernel.dimension);
  const ignore = (): void => {};

  /** Gives the note, if the device fails. */
  async function lap(device: 'cpu' | 'gpu', most: number, consume: Job['consume']): Promise<Lap | string> {
    let [warmed, seconds] = [1, 0];
    while (seconds < WARMING_SECONDS && 10 * warmed < most) {
      const warming = await evaluator.run(
        { count: (warmed *= 10), fill, consume: ignore },
        { device, signal },
      );
      if (warming.note) return warming.note;
      seconds = warming.seconds;
    }
    const count = Math.min(most, Math.ceil(Number(((warmed * PATIENCE_SECONDS) / seconds).toPrecision(1))));
    const report = await evaluator.run(
      { count, fill, consume },
      { device, signal, onProgress: (done) => onProgress(device.toUpperCase(), done / count) },
    );
    return report.note ?? { count, description: report.description, itemsPerSecond: count / report.seconds };
  }

  const cpu = (await lap('cpu', MOST_ITEMS, ignore)) as Lap;
  // The tensors of a million cells are not kept, so the CPU computes those of each chunk again.
  let difference = 0;
  const gpu = await lap('gpu', cpu.count, (tensors, start, count) => {
    const chunk = emptyBatch(kernel, count);
    fill(chunk, start);
    difference = Math.max(
      difference,
      tensorDifference(tensors, evaluator.tabulate(chunk), kernel.outputSize),
    );
  });
  return typeof gpu === 'string' ? { cpu, note: gpu } : { cpu, gpu: { ...gpu, difference } };
}
