import { chromium } from '@playwright/test';
import { CHROMIUM_LAUNCH } from '../../e2e/support/browsers';
import { startRuntimeWorker } from '../../e2e/support/runtimeWorker';
import { distortedCopies } from '../../src/runtime/distortedCopies';
import { evaluatorsOf } from '../../src/runtime/testing/evaluatorsOf';
import { randomBatch } from '../../src/runtime/testing/randomBatch';
import { type BenchForm, EIGHT_FORMS } from '../support/forms';
import { timeNativeKernels } from '../support/nativeKernels';
import { figure, geometricMean, printTable } from '../support/report';

/** The best round counts, as for the native kernels. */
const [ROUNDS, ROUND_SECONDS] = [41, 0.005];
const GPU_SECONDS = 0.25;

/** Gives the seconds that the CPU spends on so many cells, no two alike. `onChunk` sees each chunk pass. */
function cpuTimer({ request }: BenchForm): (count: number, onChunk?: () => void) => Promise<number> {
  const [evaluator] = evaluatorsOf(request);
  const { kernel } = evaluator.integral;
  const fill = distortedCopies(randomBatch(evaluator, 1), kernel.dimension);
  return async (count, onChunk = () => {}) =>
    (await evaluator.run({ count, fill, consume: onChunk }, { device: 'cpu' })).seconds;
}

async function cpuRate(form: BenchForm): Promise<number> {
  const time = cpuTimer(form);
  let rate = 1e5;
  for (let round = 0; round < ROUNDS; round++) {
    const count = 2 * Math.ceil((rate * ROUND_SECONDS) / 2);
    rate = Math.max(round > 0 ? rate : 0, count / (await time(count)));
  }
  return rate;
}

async function besideFfcx(): Promise<void> {
  const results = [];
  for (const form of EIGHT_FORMS) {
    results.push({ name: form.name, peer: 1e9 / timeNativeKernels(form).ffcx, ours: await cpuRate(form) });
  }
  printTable(
    ['Form', 'WebAssembly, cells/s', 'FFCx native, cells/s', 'Speed over FFCx'],
    results.map(({ name, ours, peer }) => [name, figure(ours), figure(peer), `${figure(ours / peer)}×`]),
  );
  console.log(
    `One thread. Geometric mean ${figure(geometricMean(results.map(({ ours, peer }) => ours / peer)))}×.\n`,
  );
}

async function scaling(): Promise<void> {
  const rows = [];
  for (const form of EIGHT_FORMS) {
    const time = cpuTimer(form);
    // The first run lets the engine optimise the module.
    await time(1e5);
    const small = await time(1e5);
    const before = process.memoryUsage.rss();
    let [peak, chunks] = [before, 0];
    const large = await time(1e6, () => {
      if (chunks++ % 64 === 0) peak = Math.max(peak, process.memoryUsage.rss());
    });
    const megabytes = (1e6 * 8 * evaluatorsOf(form.request)[0].integral.kernel.outputSize) / 1e6;
    rows.push([
      form.name,
      ...[1e3 * small, 1e3 * large, large / small, megabytes, (peak - before) / 1e6].map(figure),
    ]);
  }
  printTable(
    ['Form', '10⁵ cells, ms', '10⁶ cells, ms', 'Ratio', 'Tensors made, MB', 'Growth of the process, MB'],
    rows,
  );
}

async function onGpu(): Promise<void> {
  const browser = await chromium.launch(CHROMIUM_LAUNCH);
  try {
    const worker = await startRuntimeWorker(await browser.newPage());
    const results = [];
    for (const { name, request } of EIGHT_FORMS) {
      const result = await worker.evaluate((given) => harness.timeGpu(...given), [
        request.source,
        GPU_SECONDS,
      ] as const);
      if (result.note) throw new Error(`${name}: ${result.note}`);
      results.push({ name, ...result });
    }
    const [{ description }] = results;
    const isSoftware = description.includes('software');
    printTable(
      ['Form', 'To the first tensor, ms', `${isSoftware ? 'Software adapter' : 'GPU'}, cells/s`],
      results.map(({ name, setUpSeconds, rate }) => [name, figure(1e3 * setUpSeconds), figure(rate)]),
    );
    console.log(
      `${description}, transfers included.${isSoftware ? ' It runs on the CPU: this is not GPU speed.' : ''}`,
    );
  } finally {
    await browser.close();
  }
}

/** The evaluators: WebAssembly beside FFCx's native C, its growth with the batch, and WebGPU. */
export default async function runtime(): Promise<void> {
  await besideFfcx();
  await scaling();
  await onGpu();
}
