import type { TensorApi } from '../../worker/tensor/protocol';
import { WorkerClient } from '../workers/WorkerClient';

export const tensorWorker = new WorkerClient<TensorApi>(
  () => new Worker(new URL('../../worker/tensor.ts', import.meta.url), { type: 'module' }),
);
