import { proxy } from 'comlink';
import { useEffect, useState } from 'react';
import type { Query, RaceResult } from '../../worker/tensor/protocol';
import { tensorWorker } from './client';

type Stage =
  | { readonly kind: 'running'; readonly device: string; readonly fraction: number }
  | { readonly kind: 'finished'; readonly result: RaceResult }
  | { readonly kind: 'failed'; readonly message: string };

export interface Race {
  /** Undefined before the first, and once it is cancelled or put away. */
  readonly stage?: Stage;
  readonly start: () => void;
  readonly dismiss: () => void;
}

/** A comparison of the devices. It ends when another kernel is selected, or the panel is left. */
export function useRace(query: Query): Race {
  const [entered, setEntered] = useState<{ readonly query: Query }>();
  const [stage, setStage] = useState<Stage>();
  const entry = entered?.query.selection === query.selection ? entered : undefined;
  useEffect(() => {
    if (!entry) return undefined;
    let isRunning = true;
    const finish = (last: Stage | undefined): void => {
      if (isRunning) setStage(last);
      isRunning = false;
    };
    const onProgress = proxy((device: string, fraction: number) => {
      if (isRunning) setStage({ kind: 'running', device, fraction });
    });
    tensorWorker
      .call((api) => api.race(entry.query, onProgress))
      .then(
        (result) => finish(result && { kind: 'finished', result }),
        (error: Error) => finish({ kind: 'failed', message: error.message }),
      );
    return () => {
      // If the worker has ended, so has the race.
      if (isRunning) tensorWorker.call((api) => api.cancelRace()).catch(() => {});
      isRunning = false;
    };
  }, [entry]);
  return {
    stage: entry && stage,
    start: () => {
      setStage({ kind: 'running', device: 'CPU', fraction: 0 });
      setEntered({ query });
    },
    dismiss: () => setEntered(undefined),
  };
}
