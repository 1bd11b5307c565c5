/** What the browser tests and the benchmark call in a worker, where WebGPU is real. */
import type { CompiledIntegral } from '../../compiler/compiledForm';
import { kernelCost } from '../../compiler/kernel/cost';
import { copyItems } from '../batch';
import type { IntegralEvaluator, RunOptions } from '../evaluator';
import { KernelEvaluator } from '../kernelEvaluator';
import { tensorDifference } from '../tensorDifference';
import { type Placement, randomBatch } from './randomBatch';
import { randomKernel } from './randomKernel';

/** Runs a batch as a job, and compares its tensors with those of the CPU. */
async function compare(
  evaluator: IntegralEvaluator,
  count: number,
  options: RunOptions,
  placement?: Placement,
) {
  const { kernel } = evaluator.integral;
  const batch = randomBatch(kernel, count, placement);
  const tensors = new Float64Array(count * kernel.outputSize).fill(NaN);
  const chunks: number[] = [];
  const report = await evaluator.run(
    {
      count,
      fill: (chunk, start) => copyItems(chunk, batch, start),
      consume(values, start, items) {
        chunks.push(items);
        tensors.set(values, start * kernel.outputSize);
      },
    },
    options,
  );
  return {
    ...report,
    chunks,
    error: tensorDifference(tensors, evaluator.tabulate(batch), kernel.outputSize),
  };
}

function compareKernel(seed: number) {
  const kernel = randomKernel(seed);
  const integral = { kernel, cost: kernelCost(kernel) } as CompiledIntegral;
  return compare(new KernelEvaluator(integral, () => kernel), 70, { device: 'gpu' });
}

export const harness = { compareKernel };
Object.assign(globalThis, { harness });
