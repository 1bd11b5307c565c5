import type { CompiledIntegral } from '../compiler/compiledForm';
import type { Kernel } from '../compiler/kernel/kernel';
import { CompileError } from '../diagnostics/diagnostic';
import { type Batch, copyItems, type Job } from './batch';
import { CpuEngine } from './cpuEngine';
import type { Engine } from './engine';
import type { IntegralEvaluator, RunOptions, RunReport } from './evaluator';
import { CheckedGpu } from './gpu/checkedGpu';
import { acquireGpu, GpuFault } from './gpu/gpuDevice';
import { GpuEngine } from './gpu/gpuEngine';
import { GpuProgram } from './gpu/gpuProgram';
import { JobRun } from './jobRun';
import { pacer } from './pause';

/** A job that the CPU ends sooner than this is over before a GPU could be set up and timed for it. */
const SHORT_JOB_SECONDS = 0.1;

/** Evaluates one integral on either device, and falls back from the GPU to the CPU. */
export class KernelEvaluator implements IntegralEvaluator {
  private cpuEngine?: CpuEngine;
  private gpuProgram?: GpuProgram;

  /** `gpuKernel` compiles the same integral for the GPU. */
  constructor(
    readonly integral: CompiledIntegral,
    private readonly gpuKernel: () => Kernel,
  ) {}

  private get cpu(): CpuEngine {
    return (this.cpuEngine ??= new CpuEngine(this.integral.kernel));
  }

  tabulate(batch: Batch): Float64Array {
    const { outputSize } = this.integral.kernel;
    const tensors = new Float64Array(batch.count * outputSize);
    this.runNow({
      count: batch.count,
      fill: (chunk, start) => copyItems(chunk, batch, start),
      consume: (some, start) => tensors.set(some, start * outputSize),
    });
    return tensors;
  }

  runNow(job: Job): void {
    for (let start = 0; start < job.count; start += this.cpu.capacity) {
      const chunk = this.cpu.chunk(Math.min(this.cpu.capacity, job.count - start));
      job.fill(chunk, start);
      job.consume(this.cpu.evaluate(chunk), start, chunk.count);
    }
  }

  async run(job: Job, { device = 'auto', signal, onProgress }: RunOptions = {}): Promise<RunReport> {
    const pace = pacer(signal, () => onProgress?.(run.done));
    const run: JobRun = new JobRun(job, this.integral.cost.operations, pace);
    const finishOn = async (engine: Engine, note?: string): Promise<RunReport> => {
      await run.advance(engine);
      signal?.throwIfAborted();
      onProgress?.(job.count);
      return { device: engine.device, description: engine.description, note, seconds: run.seconds };
    };

    if (device === 'cpu' || job.count === 0) return finishOn(this.cpu);
    const cpuTime = device === 'auto' ? await run.estimate(this.cpu, SHORT_JOB_SECONDS) : Infinity;
    if (cpuTime < SHORT_JOB_SECONDS) return finishOn(this.cpu);
    let gpu: GpuEngine | undefined;
    try {
      gpu = await this.createGpuEngine(job.count);
      const checked = (engine: GpuEngine): Engine =>
        new CheckedGpu(engine, this.integral.kernel, (batch) => this.tabulate(batch));
      const isChosen = device === 'gpu' || (await run.estimate(checked(gpu), cpuTime)) < cpuTime;
      return await finishOn(isChosen ? checked(gpu) : this.cpu);
    } catch (error) {
      if (!(error instanceof GpuFault)) throw error;
      return await finishOn(
        this.cpu,
        `${error.message}, so the CPU ${run.done > 0 ? 'finished' : 'did'} the work.`,
      );
    } finally {
      gpu?.release();
    }
  }

  private async createGpuEngine(count: number): Promise<GpuEngine> {
    try {
      const gpu = await acquireGpu();
      return await GpuEngine.create((this.gpuProgram ??= new GpuProgram(this.gpuKernel())), gpu, count);
    } catch (cause) {
      if (cause instanceof GpuFault) throw cause;
      throw new GpuFault(
        cause instanceof CompileError ? 'This form is too large for the GPU' : 'The GPU could not be set up',
        { cause },
      );
    }
  }
}
