import { fileURLToPath } from 'node:url';
import type { Page, Worker } from '@playwright/test';
import { build, type Rolldown } from 'vite';
import type { harness as Harness } from '../../src/runtime/testing/harness';

declare global {
  /** Exists in the worker. */
  const harness: typeof Harness;
}

let bundle: Promise<string> | undefined;

async function bundleHarness(): Promise<string> {
  const entry = fileURLToPath(new URL('../../src/runtime/testing/harness.ts', import.meta.url));
  const built = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, minify: false, lib: { entry, formats: ['iife'], name: 'bundle' } },
  });
  return (built as Rolldown.RolldownOutput[])[0].output[0].code;
}

/** Starts a worker that holds the evaluators. Its empty page is answered by Playwright, as localhost for WebGPU's sake. */
export async function startRuntimeWorker(page: Page): Promise<Worker> {
  const code = await (bundle ??= bundleHarness());
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto('http://localhost/');
  const started = page.waitForEvent('worker');
  await page.evaluate(
    (text) =>
      new Promise((resolve, reject) => {
        const worker = new Worker(URL.createObjectURL(new Blob([text, ';postMessage(0)'])));
        worker.addEventListener('message', () => resolve(0));
        worker.addEventListener('error', reject);
        Object.assign(globalThis, { worker });
      }),
    code,
  );
  return started;
}
