import { BINDINGS, FLOAT_BYTES, WORKGROUP_SIZE } from '../../targets/wgsl/printWgsl';
import { type Batch, emptyBatch, sliceBatch } from '../batch';
import { checked, type Gpu, GpuFault } from './gpuDevice';
import type { GpuProgram } from './gpuProgram';
import { DISPATCH_BYTES, itemBytes, packDispatches, packItems, packTables } from './packing';

/** No buffer of a chunk is larger, unless one item needs more. */
const CHUNK_BYTES = 16 * 1024 * 1024;

type Buffers = Record<keyof typeof BINDINGS | 'readback', GPUBuffer>;

/** What a shader made of a chunk. The arrays are good until the next call. */
export interface ShaderResult {
  readonly tensors: Float32Array;
  /** For each item, 1 if its tensor may be wrong, and otherwise 0. */
  readonly doubts: Uint32Array;
}

/** The buffers of one run of a shader. Release them after it. `CheckedGpu` makes its results safe to use. */
export class GpuEngine {
  readonly description: string;
  private readonly inputs: Batch;
  private readonly packed: ArrayBuffer;
  private readonly buffers: Buffers;
  private readonly bindGroup: GPUBindGroup;

  /** Makes an engine for a job of so many items. */
  static async create(program: GpuProgram, gpu: Gpu, count: number): Promise<GpuEngine> {
    const pipeline = await program.pipelineOn(gpu.device);
    const capacity = capacityFor(program, gpu.device.limits, count);
    const created: GPUBuffer[] = [];
    try {
      return await checked(gpu.device, () => new GpuEngine(program, gpu, pipeline, capacity, created));
    } catch (error) {
      created.forEach((buffer) => buffer.destroy());
      throw error;
    }
  }

  private constructor(
    private readonly program: GpuProgram,
    private readonly gpu: Gpu,
    private readonly pipeline: GPUComputePipeline,
    readonly capacity: number,
    created: GPUBuffer[],
  ) {
    const { kernel, shader } = program;
    const { device } = gpu;
    const { STORAGE, UNIFORM, COPY_DST, COPY_SRC, MAP_READ } = GPUBufferUsage;
    const buffer = (bytes: number, usage: number): GPUBuffer => {
      created.push(device.createBuffer({ size: Math.max(bytes, FLOAT_BYTES), usage }));
      return created[created.length - 1];
    };
    const tables = packTables(kernel);
    this.description = gpu.description;
    this.inputs = emptyBatch(kernel, capacity);
    this.packed = new ArrayBuffer(capacity * itemBytes(kernel));
    this.buffers = {
      dispatch: buffer(shader.lanes.length * DISPATCH_BYTES, UNIFORM | COPY_DST),
      items: buffer(this.packed.byteLength, STORAGE | COPY_DST),
      tensors: buffer(capacity * kernel.outputSize * FLOAT_BYTES, STORAGE | COPY_SRC),
      tables: buffer(tables.byteLength, STORAGE | COPY_DST),
      scratch: buffer(capacity * shader.scratchSize * FLOAT_BYTES, STORAGE),
      doubts: buffer(capacity * FLOAT_BYTES, STORAGE | COPY_DST | COPY_SRC),
      readback: buffer(capacity * (kernel.outputSize + 1) * FLOAT_BYTES, MAP_READ | COPY_DST),
    };
    device.queue.writeBuffer(this.buffers.tables, 0, tables);
    this.bindGroup = device.createBindGroup({
      layout: pipeline.getBindGroupLayout(0),
      entries: Object.entries(BINDINGS).map(([name, binding]) => ({
        binding,
        resource: {
          buffer: this.buffers[name as keyof Buffers],
          size: name === 'dispatch' ? DISPATCH_BYTES : undefined,
        },
      })),
    });
  }

  chunk(count: number): Batch {
    return sliceBatch(this.inputs, 0, count);
  }

  async evaluate(chunk: Batch): Promise<ShaderResult> {
    const { readback } = this.buffers;
    const bytes = chunk.count * this.program.kernel.outputSize * FLOAT_BYTES;
    readback.unmap();
    const submitted = checked(this.gpu.device, () => this.submit(chunk, bytes));
    const mapped = readback.mapAsync(GPUMapMode.READ, 0, bytes + chunk.count * FLOAT_BYTES);
    const outcomes = await Promise.allSettled([submitted, mapped]);
    if (outcomes[0].status === 'rejected') throw outcomes[0].reason;
    if (outcomes[1].status === 'rejected')
      throw new GpuFault('The GPU was lost', { cause: outcomes[1].reason });
    const results = readback.getMappedRange(0, bytes + chunk.count * FLOAT_BYTES);
    return {
      tensors: new Float32Array(results, 0, bytes / FLOAT_BYTES),
      doubts: new Uint32Array(results, bytes),
    };
  }

  release(): void {
    Object.values(this.buffers).forEach((buffer) => buffer.destroy());
  }

  private submit(chunk: Batch, bytes: number): void {
    const { kernel, shader } = this.program;
    const { device } = this.gpu;
    const doubts = packItems(kernel, chunk, this.packed);
    device.queue.writeBuffer(this.buffers.doubts, 0, doubts);
    device.queue.writeBuffer(this.buffers.items, 0, this.packed, 0, chunk.count * itemBytes(kernel));
    device.queue.writeBuffer(this.buffers.dispatch, 0, packDispatches(shader.lanes, chunk.count));
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginComputePass();
    pass.setPipeline(this.pipeline);
    shader.lanes.forEach((lanes, stage) => {
      pass.setBindGroup(0, this.bindGroup, [stage * DISPATCH_BYTES]);
      pass.dispatchWorkgroups(Math.ceil((chunk.count * lanes) / WORKGROUP_SIZE));
    });
    pass.end();
    encoder.copyBufferToBuffer(this.buffers.tensors, 0, this.buffers.readback, 0, bytes);
    encoder.copyBufferToBuffer(this.buffers.doubts, 0, this.buffers.readback, bytes, doubts.byteLength);
    device.queue.submit([encoder.finish()]);
  }
}

/** As many items as the job needs and the limits of the device allow. */
function capacityFor({ kernel, shader }: GpuProgram, limits: GPUSupportedLimits, count: number): number {
  const bytes = Math.max(
    itemBytes(kernel),
    (kernel.outputSize + 1) * FLOAT_BYTES,
    shader.scratchSize * FLOAT_BYTES,
  );
  const capacity = Math.min(
    count,
    Math.ceil(CHUNK_BYTES / bytes),
    Math.floor(Math.min(limits.maxStorageBufferBindingSize, limits.maxBufferSize) / bytes),
    Math.floor((limits.maxComputeWorkgroupsPerDimension * WORKGROUP_SIZE) / Math.max(...shader.lanes)),
  );
  if (capacity < 1) throw new GpuFault('This tensor is too large for the GPU');
  return capacity;
}
