import type { SolveService } from '../../worker/solveService';
import { WorkerClient } from '../workers/WorkerClient';

const start = (): Worker => new Worker(new URL('../../worker/solve.ts', import.meta.url), { type: 'module' });

export const solveWorker = new WorkerClient<SolveService>(start);
/** For studies and mesh files, so that neither waits for the picture, nor the picture for them. */
export const sideWorker = new WorkerClient<SolveService>(start);
