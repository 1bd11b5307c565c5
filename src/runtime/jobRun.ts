import type { Job } from './batch';
import type { Engine } from './engine';

/** Chunks grow or shrink towards this duration, so that a cancellation is heard and no driver gives up on one. */
const CHUNK_SECONDS = 0.25;
/** Browsers round their clocks to about this many seconds. */
const CLOCK_TICK = 1e-4;
const FIRST_CHUNK_OPERATIONS = 2e7;
/** A trial ends after this many chunks and this many seconds, whichever comes later. */
const [TRIAL_CHUNKS, TRIAL_SECONDS] = [3, 0.03];

/** A job on its way through one engine, or through another if that fails. */
export class JobRun {
  done = 0;
  /** Spent in engines. */
  seconds = 0;
  private chunks = 0;
  private bestSecondsPerItem = Infinity;

  constructor(
    private readonly job: Job,
    private readonly operationsPerItem: number,
    private readonly pace: () => Promise<void>,
  ) {}

  /**
   * How many seconds the whole job would take, judged by the fastest chunk of a trial, since engines start cold.
   * The trial stops once that is under `goal`. Its tensors are thrown away, so a job is not of mixed precision.
   */
  async estimate(engine: Engine, goal: number): Promise<number> {
    const { job } = this;
    const dry: Job = { count: job.count, fill: (chunk, start) => job.fill(chunk, start), consume: () => {} };
    const trial = new JobRun(dry, this.operationsPerItem, this.pace);
    const estimate = (): number => trial.bestSecondsPerItem * job.count;
    const isOver = (): boolean =>
      estimate() < goal ||
      (trial.chunks >= TRIAL_CHUNKS && (trial.seconds > TRIAL_SECONDS || trial.done === job.count));
    while (!isOver()) {
      trial.done %= job.count;
      await trial.advance(engine, isOver);
    }
    return estimate();
  }

  /** Goes on from the first item that is not done, to the end or until `isEnough` says so. */
  async advance(engine: Engine, isEnough?: () => boolean): Promise<void> {
    let size = FIRST_CHUNK_OPERATIONS / (this.operationsPerItem + 1);
    while (this.done < this.job.count && !isEnough?.()) {
      await this.pace();
      const count = Math.min(Math.ceil(size), engine.capacity, this.job.count - this.done);
      const chunk = engine.chunk(count);
      this.job.fill(chunk, this.done);
      const started = performance.now();
      const result = engine.evaluate(chunk);
      // Runs share the memory of the CPU engine, so none may yield between `fill` and `consume`.
      const tensors = result instanceof Promise ? await result : result;
      const seconds = (performance.now() - started) / 1000;
      this.job.consume(tensors, this.done, count);
      this.done += count;
      this.seconds += seconds;
      this.chunks++;
      this.bestSecondsPerItem = Math.min(this.bestSecondsPerItem, Math.max(seconds, CLOCK_TICK) / count);
      size = count * Math.min(Math.max(CHUNK_SECONDS / seconds, 0.5), 4);
    }
  }
}
