import { proxy } from 'comlink';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { ViewData } from '../../solver/problemData';
import type { Outline } from '../../solver/session/outline';
import type { Report } from '../../solver/session/report';
import type { SolveEvent, SolveJob, SolveService } from '../../worker/solveService';
import { useLatest } from '../workers/useLatest';
import type { Task } from '../workers/WorkerClient';
import { solveWorker } from './workers';

export type Activity = Extract<SolveEvent, { kind: 'progress' }>;

export interface Solution {
  /** The latest of each, which may be of an earlier job. */
  readonly outline?: Outline;
  readonly report?: Report;
  /** The job that the report is of. */
  readonly solved?: SolveJob;
  readonly busy: boolean;
  /** Set while a job is slow. */
  readonly activity?: Activity;
  /** Set, in place of a report, if the worker was cancelled or crashed. */
  readonly error?: Error;
  readonly retry: () => void;
}

/** A solve has a Cancel button, so only a forgotten one needs a limit. A newer job ends one that is slow. */
const LIMITS = { timeLimit: 900_000, patience: 700 };

const SLOW_MS = 400;
const PREPARING: Activity = { kind: 'progress', activity: 'Preparing' };

export function useSolution(job: SolveJob | undefined, step: number, view: ViewData): Solution {
  const [outline, setOutline] = useState<Outline>();
  const [activity, setActivity] = useState<Activity>();
  const [attempt, setAttempt] = useState(0);
  const {
    field,
    slice: { axis, position },
  } = view;
  const deformed = view.vectors === 'deformed';
  const task = useMemo(():
    Task<SolveService, { report: Report; job: SolveJob; attempt: number }> | undefined => {
    if (!job) return undefined;
    return async (api) => {
      // Events come by another channel than the result, and so may come after it.
      let open = true;
      const listen = (event: SolveEvent): void => {
        if (open && event.kind === 'outline') setOutline(event.outline);
        if (open && event.kind === 'progress') setActivity(event);
      };
      setActivity(undefined);
      const result = await api.solve(
        job,
        step,
        { field, slice: { axis, position }, deformed },
        proxy(listen),
      );
      open = false;
      setActivity(undefined);
      setOutline(
        (last) => result.outline ?? (result.report.failure?.code.startsWith('mesh') ? last : undefined),
      );
      return { report: result.report, job, attempt };
    };
  }, [job, step, field, axis, position, deformed, attempt]);
  const { value, error, busy } = useLatest(solveWorker, task, LIMITS);

  useStopOnLeaving(busy);
  // Some stages report nothing, and a slow one must still offer Cancel.
  const unreported = useHasLasted(task) ? PREPARING : undefined;
  const failure = busy ? undefined : error;
  const retry = (): void => setAttempt(attempt + 1);
  return {
    outline,
    report: failure ? undefined : value?.report,
    solved: value?.job,
    busy,
    activity: busy ? (activity ?? unreported) : undefined,
    error: failure,
    retry,
  };
}

function useHasLasted(value: unknown): boolean {
  const [lasted, setLasted] = useState<{ value: unknown }>();
  useEffect(() => {
    const timer = setTimeout(() => setLasted({ value }), SLOW_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return lasted !== undefined && lasted.value === value;
}

/** An idle worker stays, with its last solution, for when the panel is shown again. */
function useStopOnLeaving(busy: boolean): void {
  const leave = useEffectEvent(() => busy && solveWorker.stop());
  useEffect(() => () => void leave(), []);
}
