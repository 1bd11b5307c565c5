import type { Kernel } from '../../compiler/kernel/kernel';
import { BINDINGS, printWgsl, type Shader } from '../../targets/wgsl/printWgsl';
import { checked, GpuFault } from './gpuDevice';

const LAYOUTS: Record<keyof typeof BINDINGS, GPUBufferBindingLayout> = {
  dispatch: { type: 'uniform', hasDynamicOffset: true },
  items: { type: 'read-only-storage' },
  tables: { type: 'read-only-storage' },
  scratch: { type: 'storage' },
  tensors: { type: 'storage' },
  doubts: { type: 'storage' },
};

/** A kernel as a shader, with its pipeline on each device that has run it. */
export class GpuProgram {
  readonly shader: Shader;
  private readonly pipelines = new WeakMap<GPUDevice, Promise<GPUComputePipeline>>();

  constructor(readonly kernel: Kernel) {
    this.shader = printWgsl(kernel);
  }

  pipelineOn(device: GPUDevice): Promise<GPUComputePipeline> {
    const pipeline = this.pipelines.get(device) ?? this.createPipeline(device);
    this.pipelines.set(device, pipeline);
    return pipeline;
  }

  private async createPipeline(device: GPUDevice): Promise<GPUComputePipeline> {
    const { excess } = this.shader;
    if (excess) throw new GpuFault(`This form is too large for the GPU: its shader ${excess}`);
    // An automatic layout would leave out a buffer that the shader happens not to read.
    const entries = Object.entries(BINDINGS).map(([name, binding]): GPUBindGroupLayoutEntry => ({
      binding,
      visibility: GPUShaderStage.COMPUTE,
      buffer: LAYOUTS[name as keyof typeof BINDINGS],
    }));
    try {
      const descriptor = await checked(device, () => ({
        layout: device.createPipelineLayout({
          bindGroupLayouts: [device.createBindGroupLayout({ entries })],
        }),
        compute: { module: device.createShaderModule({ code: this.shader.code }) },
      }));
      return await device.createComputePipelineAsync(descriptor);
    } catch (cause) {
      throw new GpuFault('The GPU could not compile the shader', { cause });
    }
  }
}
