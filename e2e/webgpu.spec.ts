import type { Worker } from '@playwright/test';
import { manyFields, SAMPLE_FORMS } from '../src/runtime/testing/sampleForms';
import { expect, test } from './support/playground';
import { startRuntimeWorker } from './support/runtimeWorker';

const SINGLE_PRECISION = 1e-5;
const DOUBLE_PRECISION = 1e-14;

const POISSON = {
  dialect: 'ufl',
  source: `V = FiniteElement("P", tetrahedron, 2)
u, v, f = TrialFunction(V), TestFunction(V), Coefficient(V)
a = f*inner(grad(u), grad(v))*dx`,
} as const;

type Trial = Parameters<typeof harness.compareForms>;

function compare(worker: Worker, ...trial: Trial): ReturnType<typeof harness.compareForms> {
  return worker.evaluate((given) => harness.compareForms(...given), trial);
}

test.describe('real shaders', { tag: '@webgpu' }, () => {
  test('equal the CPU for every family, kind of integral and arity', async ({ page }) => {
    const worker = await startRuntimeWorker(page);
    for (const sample of SAMPLE_FORMS) {
      // More than a workgroup of items, and not a whole number of them.
      const results = await compare(worker, sample, { count: 67 });
      for (const { kind, device, note, error } of results) {
        const what = `${sample.name}, ${kind}`;
        expect({ device, note }, what).toEqual({ device: 'gpu', note: undefined });
        expect(error, what).toBeLessThan(SINGLE_PRECISION);
      }
      const largest = Math.max(...results.map(({ error }) => error));
      expect(largest, `${sample.name} is in single precision`).toBeGreaterThan(DOUBLE_PRECISION);
    }
  });

  test('equal the CPU on random kernels', async ({ page }) => {
    const worker = await startRuntimeWorker(page);
    // The last has a constant that is not finite, in a branch that is not taken.
    for (const seed of [...Array(12).keys(), 28]) {
      const { device, error } = await worker.evaluate((given) => harness.compareKernel(given), seed);
      expect(device, `seed ${seed}`).toBe('gpu');
      expect(error, `seed ${seed}`).toBeLessThan(SINGLE_PRECISION);
    }
  });

  test('find their tables, if those are more than one struct may have', async ({ page }) => {
    const worker = await startRuntimeWorker(page);
    const { device, error } = await worker.evaluate(() => harness.compareKernel(0, 1022));
    expect(device).toBe('gpu');
    expect(error).toBeLessThan(SINGLE_PRECISION);
  });

  test('keep their accuracy on tiny cells far from the origin', async ({ page }) => {
    const worker = await startRuntimeWorker(page);
    const source = `${POISSON.source} + u*v*ds + inner(jump(grad(u)), avg(grad(v)))*dS`;
    for (const placement of [
      { size: 1e-3, distance: 1e6 },
      { size: 1e-7, distance: 1e3 },
    ]) {
      for (const { device, error } of await compare(
        worker,
        { ...POISSON, source },
        { count: 32, ...placement },
      )) {
        expect(device).toBe('gpu');
        expect(error).toBeLessThan(SINGLE_PRECISION);
      }
    }
  });

  test('keep to the limits of the device, and name the adapter', async ({ page }) => {
    const worker = await startRuntimeWorker(page);
    await worker.evaluate(() =>
      Object.defineProperty(GPUSupportedLimits.prototype, 'maxStorageBufferBindingSize', { value: 40_000 }),
    );
    const [{ chunks, error, description }] = await compare(worker, POISSON, { count: 500 });
    expect(Math.max(...chunks) * 100 * Float32Array.BYTES_PER_ELEMENT).toBeLessThanOrEqual(40_000);
    expect(error).toBeLessThan(SINGLE_PRECISION);
    expect(description).toMatch(/^(GPU|WebGPU on a software adapter) \(.+\), single precision$/);
  });
});

test.describe('the CPU takes over', { tag: '@webgpu' }, () => {
  const FAULTS: Record<string, () => unknown> = {
    'WebGPU is not available here': () => Object.defineProperty(navigator, 'gpu', { value: undefined }),
    'WebGPU found no adapter': () => (navigator.gpu.requestAdapter = async () => null),
    'The GPU could not be set up': () =>
      (GPUAdapter.prototype.requestDevice = () => Promise.reject(new Error())),
    'The GPU could not compile the shader': () => {
      const create = GPUDevice.prototype.createShaderModule;
      GPUDevice.prototype.createShaderModule = function () {
        return create.call(this, { code: 'not a shader' });
      };
    },
    // The browser itself refuses a buffer of this size.
    'The GPU refused the work': () => {
      const create = GPUDevice.prototype.createBuffer;
      GPUDevice.prototype.createBuffer = function (descriptor) {
        return create.call(this, { ...descriptor, size: this.limits.maxBufferSize + 4 });
      };
    },
    'The GPU ran out of memory': () => {
      const { createBuffer, popErrorScope } = GPUDevice.prototype;
      let hasFailed = false;
      GPUDevice.prototype.createBuffer = function (descriptor) {
        hasFailed = true;
        return createBuffer.call(this, descriptor);
      };
      GPUDevice.prototype.popErrorScope = function () {
        const real = popErrorScope.call(this);
        return hasFailed ? Promise.resolve(new GPUOutOfMemoryError('')) : real;
      };
    },
  };
  for (const [reason, cause] of Object.entries(FAULTS)) {
    test(`when ${reason}`, async ({ page }) => {
      const worker = await startRuntimeWorker(page);
      await worker.evaluate(cause);
      const [{ device, note, error }] = await compare(worker, POISSON, { count: 10 });
      expect({ device, note, error }).toEqual({
        device: 'cpu',
        note: `${reason}, so the CPU did the work.`,
        error: 0,
      });
    });
  }

  test('when the device is lost in the middle of a job, and the next job has a new one', async ({ page }) => {
    const worker = await startRuntimeWorker(page);
    const [lost] = await compare(worker, POISSON, { count: 20_000, loseDevice: true });
    expect(lost.note).toBe('The GPU was lost, so the CPU finished the work.');
    expect(lost.chunks.reduce((sum, items) => sum + items)).toBe(20_000);
    expect(lost.error).toBeLessThan(SINGLE_PRECISION);
    expect((await compare(worker, POISSON, { count: 10 }))[0].device).toBe('gpu');
  });

  test('when a form on 36 fields needs a larger shader than WGSL promises to accept', async ({ page }) => {
    const [{ note, error }] = await compare(await startRuntimeWorker(page), manyFields(36), { count: 5 });
    expect(note).toMatch(/^This form is too large for the GPU: its shader has too many variables/);
    expect(error).toBe(0);
  });

  test('when the cells are too small for single precision', async ({ page }) => {
    const [{ note, error }] = await compare(await startRuntimeWorker(page), POISSON, {
      count: 10,
      size: 1e-18,
    });
    expect(note).toMatch(/beyond the single precision/);
    expect(error).toBe(0);
  });
});
