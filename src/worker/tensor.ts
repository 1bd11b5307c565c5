import { expose } from 'comlink';
import { evaluateTensor } from './tensor/evaluateTensor';
import type { TensorApi } from './tensor/protocol';
import { race } from './tensor/race';
import { setUp } from './tensor/setUp';

let racing: AbortController | undefined;

const api: TensorApi = {
  setUp,
  evaluate: evaluateTensor,
  async race(query, onProgress) {
    racing?.abort();
    const { signal } = (racing = new AbortController());
    try {
      return await race(query, signal, onProgress);
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    }
  },
  cancelRace: () => racing?.abort(),
};

expose(api);
