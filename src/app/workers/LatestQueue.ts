import { type Task, type WorkerClient, WorkerStopped } from './WorkerClient';

export interface QueueLimits {
  /** Milliseconds after which a task counts as a runaway. */
  readonly timeLimit?: number;
  /** Milliseconds that a newer task waits before the worker is ended for it. Without this it waits its turn. */
  readonly patience?: number;
}

export type Outcome<Result> = { readonly value: Result } | { readonly error: Error };

interface Job<Api, Result> {
  readonly task: Task<Api, Result>;
  /** `superseded` says that a newer task is waiting. */
  readonly report: (outcome: Outcome<Result>, superseded: boolean) => void;
}

/** Runs one task at a time. Of those that arrive meanwhile, only the latest runs. */
export class LatestQueue<Api, Result> {
  private waiting?: Job<Api, Result>;
  private busy = false;
  private impatience?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly client: WorkerClient<Api>,
    private readonly limits: QueueLimits = {},
  ) {}

  submit(task: Task<Api, Result>, report: Job<Api, Result>['report']): void {
    this.waiting = { task, report };
    const { patience } = this.limits;
    if (!this.busy) void this.drain();
    else if (patience !== undefined) this.impatience ??= setTimeout(() => this.client.stop(), patience);
  }

  private async drain(): Promise<void> {
    this.busy = true;
    try {
      for (let job = this.waiting; job; job = this.waiting) {
        this.waiting = undefined;
        const outcome = await this.run(job.task);
        const superseded = this.waiting !== undefined;
        const abandoned = superseded && 'error' in outcome && outcome.error instanceof WorkerStopped;
        if (!abandoned) job.report(outcome, superseded);
      }
    } finally {
      this.busy = false;
    }
  }

  private async run(task: Task<Api, Result>): Promise<Outcome<Result>> {
    try {
      return { value: await this.client.call(task, this.limits.timeLimit) };
    } catch (error) {
      return { error: error instanceof Error ? error : new Error(String(error)) };
    } finally {
      clearTimeout(this.impatience);
      this.impatience = undefined;
    }
  }
}
