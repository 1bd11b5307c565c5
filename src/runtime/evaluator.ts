import type { CompiledForm, CompiledIntegral } from '../compiler/compiledForm';
import type { Batch, Job } from './batch';

export const DEVICE_CHOICES = ['auto', 'cpu', 'gpu'] as const;
/** `auto` takes whichever is measured to be faster for the job. */
export type DeviceChoice = (typeof DEVICE_CHOICES)[number];

export interface RunOptions {
  readonly device?: DeviceChoice;
  /** Aborting rejects the run with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called now and then with the number of items done. */
  readonly onProgress?: (done: number) => void;
}

/** What ran a job. */
export interface RunReport {
  /** The device that finished it. */
  readonly device: 'cpu' | 'gpu';
  /** Fit to show: the device, its adapter, its precision, and how many tensors the CPU computed in its place. */
  readonly description: string;
  /** One line, if the GPU was wanted and the CPU stood in. */
  readonly note?: string;
  /** Spent in evaluating, without compiling, `fill` or `consume`. */
  readonly seconds: number;
}

export interface IntegralEvaluator {
  readonly integral: CompiledIntegral;
  /** The tensors of a batch, at once, on the CPU in double precision. */
  tabulate(batch: Batch): Float64Array;
  /** Runs a job to its end without a pause, on the CPU in double precision. */
  runNow(job: Job): void;
  /** Runs a long job, pausing now and then so that messages are heard. */
  run(job: Job, options?: RunOptions): Promise<RunReport>;
}

export interface FormEvaluator {
  readonly form: CompiledForm;
  /** The evaluator of one of `form.integrals`. Its code is generated when it is first used. */
  evaluatorOf(integral: CompiledIntegral): IntegralEvaluator;
}
