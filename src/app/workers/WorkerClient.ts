import { releaseProxy, type Remote, wrap } from 'comlink';

export type Task<Api, Result> = (api: Remote<Api>) => Promise<Result>;

const MESSAGES = {
  cancelled: 'The computation was cancelled.',
  'timed out':
    'The computation ran too long and was stopped. Your text is kept: try a lower degree or a simpler form.',
  crashed: 'The computation crashed, and its worker was replaced. Your text is kept.',
};

/** What the calls in flight are rejected with when their worker ends. */
export class WorkerStopped extends Error {
  override readonly name = 'WorkerStopped';

  constructor(readonly reason: keyof typeof MESSAGES) {
    super(MESSAGES[reason]);
  }
}

/** A comlink worker that starts at the first call, and again at the first call after it has ended. */
export class WorkerClient<Api> {
  private running?: { readonly worker: Worker; readonly api: Remote<Api> };
  private readonly inFlight = new Set<(error: WorkerStopped) => void>();

  constructor(private readonly create: () => Worker) {}

  /** Runs a task. Past the time limit, in milliseconds, the worker is ended. */
  async call<Result>(task: Task<Api, Result>, timeLimit?: number): Promise<Result> {
    const { api } = (this.running ??= this.start());
    const timer = timeLimit === undefined ? undefined : setTimeout(() => this.stop('timed out'), timeLimit);
    let interrupt: (error: WorkerStopped) => void = () => {};
    try {
      return await new Promise<Result>((resolve, reject) => {
        this.inFlight.add((interrupt = reject));
        task(api).then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      this.inFlight.delete(interrupt);
    }
  }

  /** Ends the worker at once, whatever it is doing. */
  stop(reason: WorkerStopped['reason'] = 'cancelled'): void {
    // Without this, the calls that will never be answered keep the worker's object alive.
    this.running?.api[releaseProxy]();
    this.running?.worker.terminate();
    this.running = undefined;
    this.inFlight.forEach((interrupt) => interrupt(new WorkerStopped(reason)));
  }

  private start(): { worker: Worker; api: Remote<Api> } {
    const worker = this.create();
    worker.onerror = worker.onmessageerror = (event: Event) => {
      event.preventDefault();
      if (this.running?.worker === worker) this.stop('crashed');
    };
    return { worker, api: wrap<Api>(worker) };
  }
}
