import { proxy } from 'comlink';
import { useEffect, useState } from 'react';
import type { Level } from '../../solver/methods/convergence';
import type { SolveEvent, SolveJob } from '../../worker/solveService';
import { WorkerStopped } from '../workers/WorkerClient';
import { sideWorker } from './workers';

interface Run {
  readonly job: SolveJob;
  readonly exact: string;
  readonly levels: readonly Level[];
  /** Absent once it has ended. */
  readonly activity?: string;
  readonly error?: Error;
}

export interface Study extends Omit<Run, 'job' | 'exact'> {
  readonly start: () => void;
  readonly cancel: () => void;
}

const cancel = (): void => sideWorker.stop();

/** The convergence study of a job. It is dropped, and stopped, when the job or the exact solution changes. */
export function useStudy(job: SolveJob | undefined, exact: string): Study {
  const [run, setRun] = useState<Run>();
  useEffect(() => cancel, [job, exact]);
  const start = async (): Promise<void> => {
    if (!job) return;
    const update = (change: (last: Run) => Partial<Run>): void =>
      setRun((last) =>
        last?.job === job && last.exact === exact && last.activity ? { ...last, ...change(last) } : last,
      );
    const listen = (event: SolveEvent): void => {
      if (event.kind === 'progress') update(() => ({ activity: event.activity }));
      if (event.kind === 'level') update(({ levels }) => ({ levels: [...levels, event.level] }));
    };
    setRun({ job, exact, levels: [], activity: 'Starting' });
    try {
      const levels = await sideWorker.call((api) =>
        api.study({ ...job, data: { ...job.data, exact } }, proxy(listen)),
      );
      update(() => ({ levels, activity: undefined }));
    } catch (error) {
      const isCancelled = error instanceof WorkerStopped && error.reason === 'cancelled';
      update(() => ({ activity: undefined, error: isCancelled ? undefined : (error as Error) }));
    }
  };
  const current = run && run.job === job && run.exact === exact ? run : { levels: [] };
  return { ...current, start: () => void start(), cancel };
}
