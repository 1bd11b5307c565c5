/** Why the GPU cannot do a job. The message is the start of a sentence: "The GPU was lost". */
export class GpuFault extends Error {
  override readonly name = 'GpuFault';
}

export interface Gpu {
  readonly device: GPUDevice;
  /** Names the adapter, and says if it is only software. */
  readonly description: string;
}

let current: Promise<Gpu> | undefined;

/** The one device of this thread. After a failure or a loss, the next call asks for another. */
export function acquireGpu(): Promise<Gpu> {
  const forget = (): void => (current = undefined);
  if (!current) {
    current = requestGpu();
    current.then(({ device }) => device.lost).then(forget, forget);
  }
  return current;
}

async function requestGpu(): Promise<Gpu> {
  const gpu: GPU | undefined = globalThis.navigator?.gpu;
  if (!gpu) throw new GpuFault('WebGPU is not available here');
  const adapter = await gpu.requestAdapter({ powerPreference: 'high-performance' });
  if (!adapter) throw new GpuFault('WebGPU found no adapter');
  return { device: await adapter.requestDevice(), description: describe(adapter.info) };
}

function describe(info: GPUAdapterInfo | undefined): string {
  const name =
    info?.description || [info?.vendor, info?.architecture].filter(Boolean).join(' ') || 'unnamed adapter';
  const isSoftware = info?.isFallbackAdapter || /swiftshader|llvmpipe|lavapipe|basic render/i.test(name);
  return `${isSoftware ? 'WebGPU on a software adapter' : 'GPU'} (${name}), single precision`;
}

/** Runs calls on a device, and turns the errors that WebGPU reports out of band into a fault. */
export async function checked<Result>(device: GPUDevice, calls: () => Result): Promise<Result> {
  device.pushErrorScope('validation');
  device.pushErrorScope('out-of-memory');
  let errors: Promise<(GPUError | null)[]>;
  let result: Result;
  try {
    result = calls();
  } finally {
    errors = Promise.all([device.popErrorScope(), device.popErrorScope()]);
  }
  const [memory, validation] = await errors;
  if (memory) throw new GpuFault('The GPU ran out of memory');
  if (validation) throw new GpuFault('The GPU refused the work', { cause: validation });
  return result;
}
