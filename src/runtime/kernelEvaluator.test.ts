import { afterEach, describe, expect, test, vi } from 'vitest';
import type { Batch, Job } from './batch';
import { CpuEngine } from './cpuEngine';
import * as gpuDevice from './gpu/gpuDevice';
import { GpuEngine } from './gpu/gpuEngine';
import { evaluatorsOf } from './testing/evaluatorsOf';
import { randomBatch } from './testing/randomBatch';

const [evaluator] = evaluatorsOf({
  dialect: 'form',
  source: 'f = Function(FiniteElement("DG", "interval", 0))\nM = f*dx',
});
const { kernel } = evaluator.integral;

/** Item k is the interval [0, 2] with f = k, so its integral is 2k. */
function countingJob(count: number): Job & { results: number[]; largestChunk: number } {
  return {
    count,
    results: [],
    largestChunk: 0,
    fill(chunk, start) {
      for (let k = 0; k < chunk.count; k++) {
        [chunk.vertices[2 * k], chunk.vertices[2 * k + 1], chunk.coefficients[0][k]] = [0, 2, start + k];
      }
    },
    consume(tensors, start, items) {
      expect([start, tensors.length]).toEqual([this.results.length, items]);
      this.results.push(...tensors);
      this.largestChunk = Math.max(this.largestChunk, items);
    },
  };
}

const isComplete = ({ results, count }: ReturnType<typeof countingJob>) =>
  results.length === count && results.every((value, k) => value === 2 * k);

/** A clock that only the test moves. */
function stoppedClock() {
  const clock = { milliseconds: 0 };
  vi.spyOn(performance, 'now').mockImplementation(() => clock.milliseconds);
  return clock;
}

afterEach(() => vi.restoreAllMocks());

test('each item comes once and in order, in chunks that do not grow with the job', async () => {
  const [small, large] = [countingJob(30_001), countingJob(120_001)];
  // At once, although they share the memory of one module.
  await Promise.all([small, large].map((job) => evaluator.run(job, { device: 'cpu' })));
  expect([isComplete(small), isComplete(large)]).toEqual([true, true]);
  expect(large.largestChunk).toBe(small.largestChunk);
});

test('a batch may be empty, or larger than a chunk', async () => {
  expect(evaluator.tabulate(randomBatch(evaluator, 0))).toHaveLength(0);
  expect((await evaluator.run(countingJob(0), { device: 'gpu' })).device).toBe('cpu');
  const batch = randomBatch(evaluator, 9001);
  const tensors = evaluator.tabulate(batch);
  const lengthOf = (k: number) => Math.abs(batch.vertices[2 * k + 1] - batch.vertices[2 * k]);
  expect(tensors.every((value, k) => Math.abs(value - batch.coefficients[0][k] * lengthOf(k)) < 1e-14)).toBe(
    true,
  );
});

test('a long job reports progress, and hears a cancellation that comes as a message', async () => {
  const [clock, job, controller] = [stoppedClock(), countingJob(1e9), new AbortController()];
  const progress: number[] = [];
  const slow: Job = { ...job, consume: () => void (clock.milliseconds += 20) };
  const onProgress = (done: number) =>
    progress.push(done) === 3 && setImmediate(() => controller.abort('enough'));
  await expect(evaluator.run(slow, { device: 'cpu', signal: controller.signal, onProgress })).rejects.toBe(
    'enough',
  );
  expect(progress[0]).toBeGreaterThan(0);
  expect(progress[2]).toBeGreaterThan(progress[1]);
});

test('without WebGPU, the CPU does a job that was meant for the GPU, and says so', async () => {
  const job = countingJob(100);
  expect(await evaluator.run(job, { device: 'gpu' })).toMatchObject({
    device: 'cpu',
    note: 'WebGPU is not available here, so the CPU did the work.',
  });
  expect(isComplete(job)).toBe(true);
});

describe('left to choose', () => {
  /** Runs a job on two devices that take the given milliseconds an item. */
  async function choice(count: number, cpuPace: number, gpuPace: number) {
    const [clock, onCpu, stand] = [stoppedClock(), CpuEngine.prototype.evaluate, new CpuEngine(kernel)];
    vi.spyOn(CpuEngine.prototype, 'evaluate').mockImplementation(function (chunk) {
      clock.milliseconds += chunk.count * (this === stand ? gpuPace : cpuPace);
      return onCpu.call(this, chunk);
    });
    const acquire = vi.spyOn(gpuDevice, 'acquireGpu').mockResolvedValue({} as gpuDevice.Gpu);
    vi.spyOn(GpuEngine, 'create').mockResolvedValue({
      capacity: stand.capacity,
      chunk: (items: number) => stand.chunk(items),
      evaluate: async (chunk: Batch) => ({
        tensors: stand.evaluate(chunk),
        doubts: new Uint32Array(chunk.count),
      }),
      release() {},
    } as unknown as GpuEngine);
    const job = countingJob(count);
    const { device, note } = await evaluator.run(job);
    expect([isComplete(job), note]).toEqual([true, undefined]);
    return { device, triedGpu: acquire.mock.calls.length > 0 };
  }

  test('a short job does not wake the GPU', async () => {
    expect(await choice(1000, 0.01, 0.001)).toEqual({ device: 'cpu', triedGpu: false });
  });

  test('a long job goes to a faster GPU', async () => {
    expect(await choice(50_000, 0.01, 0.001)).toEqual({ device: 'gpu', triedGpu: true });
  });

  test('a long job stays away from a slower GPU', async () => {
    expect(await choice(50_000, 0.01, 0.1)).toEqual({ device: 'cpu', triedGpu: true });
  });
});
