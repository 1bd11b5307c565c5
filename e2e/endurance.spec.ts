import { endure, ROUND } from './support/endurance';
import { expect, test } from './support/playground';

// The short version. `npm run bench -- endurance` takes 500 steps.
test('edits and example switches leave nothing behind', async ({ page }) => {
  const { samples, messages, contexts, lostContexts } = await endure(page, './', 3 * ROUND, ROUND);
  const [, second, third] = samples;
  expect(messages).toEqual([]);
  expect(contexts).toBeGreaterThan(0);
  expect(lostContexts).toBe(0);
  expect(third.heapMegabytes).toBeLessThan(1.1 * second.heapMegabytes);
  expect(third.nodes).toBeLessThan(1.1 * second.nodes);
  expect(third.listeners).toBeLessThan(1.1 * second.listeners);
});
