import { useEffect, useState } from 'react';
import { LatestQueue, type QueueLimits } from './LatestQueue';
import type { Task, WorkerClient } from './WorkerClient';

export interface Latest<Result> {
  /** The last result. It stays while a newer one is computed, and if that fails. */
  readonly value?: Result;
  /** Why the last task failed. Its message is for the user, with `code` between backticks. */
  readonly error?: Error;
  /** The current task has not finished. */
  readonly busy: boolean;
}

const RUNAWAY_MS = 60_000;

/** Runs a task in a worker whenever it changes, so keep it in `useCallback` or `useMemo`. */
export function useLatest<Api, Result>(
  client: WorkerClient<Api>,
  task: Task<Api, Result> | undefined,
  limits?: QueueLimits,
): Latest<Result> {
  const [queue] = useState(() => new LatestQueue<Api, Result>(client, { timeLimit: RUNAWAY_MS, ...limits }));
  const [last, setLast] = useState<{ task?: Task<Api, Result>; value?: Result; error?: Error }>({});
  useEffect(() => {
    if (!task) return;
    queue.submit(task, (outcome) => setLast(({ value }) => ({ task, value, ...outcome })));
  }, [queue, task]);
  return { value: last.value, error: task && last.error, busy: task !== undefined && last.task !== task };
}
