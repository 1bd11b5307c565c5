import type { SolveService } from '../../worker/solveService';
import { WorkerClient } from '../workers/WorkerClient';

const start = (): Worker => new Worker(new URL('../../worker/solve.ts', import.meta.url), { type: 'module' });

export const solveWorker = new WorkerClient<SolveService>(start);
/** For studies, so that they do not wait for the picture, nor the picture for them. */
export const sideWorker = new WorkerClient<SolveService>(start);
/** For a project to download, which nothing in the panel may stop. */
export const exportWorker = new WorkerClient<SolveService>(start);
/** For checking a mesh file. A change of the data stops a study, and must not stop this. */
export const meshWorker = new WorkerClient<SolveService>(start);
