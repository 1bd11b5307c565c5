import type { CompilerApi } from '../../worker/compiler';
import { WorkerClient } from '../workers/WorkerClient';

/** Well past the compiler's own budgets, which give better messages. */
export const RUNAWAY_MS = 30_000;

export const compilerClient = new WorkerClient<CompilerApi>(
  () => new Worker(new URL('../../worker/compiler.ts', import.meta.url), { type: 'module' }),
);
