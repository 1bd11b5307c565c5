/** What the browser tests and the benchmark call in a worker, where WebGPU is real. */
import type { CompiledIntegral } from '../../compiler/compiledForm';
import { kernelCost } from '../../compiler/kernel/cost';
import { copyItems } from '../batch';
import { distortedCopies } from '../distortedCopies';
import type { IntegralEvaluator, RunOptions } from '../evaluator';
import { acquireGpu } from '../gpu/gpuDevice';
import { KernelEvaluator } from '../kernelEvaluator';
import { tensorDifference } from '../tensorDifference';
import { evaluatorsOf } from './evaluatorsOf';
import { type Placement, randomBatch } from './randomBatch';
import { randomKernel } from './randomKernel';
import type { SampleForm } from './sampleForms';

interface Trial extends Placement, Pick<RunOptions, 'device'> {
  count: number;
  /** Destroys the device once a chunk has been taken. */
  loseDevice?: boolean;
}

/** Runs a batch as a job, and compares its tensors with those of the CPU. */
async function compare(
  evaluator: IntegralEvaluator,
  { count, device = 'gpu', loseDevice, ...placement }: Trial,
) {
  const { kernel, kind } = evaluator.integral;
  const batch = randomBatch(kernel, count, placement);
  const tensors = new Float64Array(count * kernel.outputSize).fill(NaN);
  const doomed = loseDevice ? (await acquireGpu()).device : undefined;
  const chunks: number[] = [];
  const report = await evaluator.run(
    {
      count,
      fill: (chunk, start) => copyItems(chunk, batch, start),
      consume(values, start, items) {
        chunks.push(items);
        tensors.set(values, start * kernel.outputSize);
        doomed?.destroy();
      },
    },
    { device },
  );
  return {
    ...report,
    kind,
    chunks,
    error: tensorDifference(tensors, evaluator.tabulate(batch), kernel.outputSize),
  };
}

function compareKernel(seed: number) {
  const kernel = randomKernel(seed);
  return compare(
    new KernelEvaluator({ kernel, cost: kernelCost(kernel) } as CompiledIntegral, () => kernel),
    { count: 70 },
  );
}

async function compareForms(sample: Omit<SampleForm, 'name'>, trial: Trial) {
  const results = [];
  for (const evaluator of evaluatorsOf(sample)) results.push(await compare(evaluator, trial));
  return results;
}

/** Times the first integral of a source on the GPU: up to the first tensor, and then on ever more cells. */
async function timeGpu(source: string, seconds: number) {
  const [evaluator] = evaluatorsOf({ source, dialect: 'form' });
  const { kernel } = evaluator.integral;
  const fill = distortedCopies(randomBatch(kernel, 1), kernel.dimension);
  const run = (count: number) => evaluator.run({ count, fill, consume: () => {} }, { device: 'gpu' });
  await acquireGpu();
  const started = performance.now();
  let [count, report] = [1, await run(1)];
  const setUpSeconds = (performance.now() - started) / 1000;
  while (report.seconds < seconds) report = await run((count *= 4));
  return { ...report, setUpSeconds, rate: count / report.seconds };
}

export const harness = { compareKernel, compareForms, timeGpu };
Object.assign(globalThis, { harness });
