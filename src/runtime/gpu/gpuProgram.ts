import type { Kernel } from '../../compiler/kernel/kernel';
import { BINDINGS, printWgsl, type Shader } from '../../targets/wgsl/printWgsl';
import { checked, GpuFault } from './gpuDevice';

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
    // An automatic layout would leave out a buffer that the shader happens not to read.
    const entries = Object.entries(BINDINGS).map(([name, binding]): GPUBindGroupLayoutEntry => ({
      binding,
      visibility: GPUShaderStage.COMPUTE,
      buffer: { type: name === 'items' || name === 'tables' ? 'read-only-storage' : 'storage' },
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
