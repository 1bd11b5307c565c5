import { expose } from 'comlink';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { LatestQueue } from './LatestQueue';
import { WorkerClient } from './WorkerClient';

const API = { double: (x: number) => 2 * x, hang: () => new Promise<number>(() => {}) };

/** Workers that are the two ends of a channel in this thread. */
function startClient() {
  const workers: Worker[] = [];
  const client = new WorkerClient<typeof API>(() => {
    const { port1, port2 } = new MessageChannel();
    expose(API, port2);
    workers.push(Object.assign(port1, { terminate: () => port1.close() }) as unknown as Worker);
    return workers[workers.length - 1];
  });
  cleanUp = () => client.stop();
  return { client, workers };
}

let cleanUp: () => void;
afterEach(() => cleanUp());

describe('a worker client', () => {
  it('replaces a runaway worker', async () => {
    const { client, workers } = startClient();
    await expect(client.call((api) => api.hang(), 5)).rejects.toMatchObject({ reason: 'timed out' });
    expect(await client.call((api) => api.double(2))).toBe(4);
    expect(workers).toHaveLength(2);
  });

  it('replaces a crashed worker', async () => {
    const { client, workers } = startClient();
    const call = client.call((api) => api.hang());
    workers[0].onerror?.(new Event('error') as ErrorEvent);
    await expect(call).rejects.toMatchObject({ reason: 'crashed' });
    expect(await client.call((api) => api.double(3))).toBe(6);
  });
});

describe('a queue', () => {
  it('skips the tasks between the running one and the latest', async () => {
    const queue = new LatestQueue<typeof API, number>(startClient().client);
    const report = vi.fn();
    for (const x of [1, 2, 3, 4]) queue.submit((api) => api.double(x), report);
    await vi.waitFor(() => expect(report).toHaveBeenCalledTimes(2), 10_000);
    expect(report.mock.calls).toEqual([
      [{ value: 2 }, true],
      [{ value: 8 }, false],
    ]);
  });

  it('abandons a task, without a word, when a newer one loses patience', async () => {
    const queue = new LatestQueue<typeof API, number>(startClient().client, { patience: 5 });
    const report = vi.fn();
    queue.submit((api) => api.hang(), report);
    queue.submit((api) => api.double(5), report);
    await vi.waitFor(() => expect(report.mock.calls).toEqual([[{ value: 10 }, false]]), 10_000);
  });
});
