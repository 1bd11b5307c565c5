import { endure, ROUND } from '../../e2e/support/endurance';
import { figure, printTable } from '../support/report';
import { withSite } from '../support/withSite';

const STEPS = 500;

export default async function endurance(): Promise<void> {
  const { samples, messages, contexts, lostContexts } = await withSite((page, url) =>
    endure(page, url, STEPS, 5 * ROUND),
  );
  printTable(
    ['Edits and example switches', 'Heap of the page (MB)', 'DOM nodes', 'Listeners', 'Workers'],
    samples.map(({ steps, heapMegabytes, nodes, listeners, workers }) =>
      [steps, figure(heapMegabytes), nodes, listeners, workers].map(String),
    ),
  );
  console.log(
    `WebGL contexts lost: ${lostContexts} of ${contexts}. Messages in the console: ${messages.length}.`,
  );
  for (const message of new Set(messages)) console.log(`- ${message}`);
}
