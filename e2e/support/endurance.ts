import type { Page } from '@playwright/test';

export interface Sample {
  readonly steps: number;
  /** After collecting garbage, on the page's own thread. */
  readonly heapMegabytes: number;
  readonly nodes: number;
  readonly listeners: number;
  readonly workers: number;
}

export interface Endurance {
  readonly samples: readonly Sample[];
  readonly messages: readonly string[];
  /** Of WebGL. */
  readonly contexts: number;
  readonly lostContexts: number;
}

/** The steps repeat with this period, so that samples a whole number of rounds apart show the same screen. */
export const ROUND = 20;

const TOUR = [
  ['poisson', 'Element', 'C++'],
  ['stokes', 'Tensor', 'Stages'],
  ['maxwell', 'Solve', 'WGSL'],
  ['p-laplacian', 'Reference cells', 'C++'],
];

/** Keys that break the source and mend it again. */
const EDITS = ['+', 'Backspace', '#', 'Space'];

const WATCH_CONTEXTS = `{
  window.webgl = { contexts: 0, lostContexts: 0 };
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    if (kind.startsWith('webgl')) {
      window.webgl.contexts++;
      this.addEventListener('webglcontextlost', () => window.webgl.lostContexts++);
    }
    return getContext.call(this, kind, ...rest);
  };
}`;

/** Switches examples and panels and edits the source, and takes a sample after every `stride` steps. */
export async function endure(page: Page, url: string, steps: number, stride: number): Promise<Endurance> {
  const messages: string[] = [];
  page.on('console', (message) => isFromPage(message.text()) && messages.push(message.text()));
  page.on('pageerror', (error) => messages.push(error.message));
  await page.addInitScript(WATCH_CONTEXTS);
  await page.goto(url);
  const samples: Sample[] = [];
  for (let step = 0; step < steps; step++) {
    const [stop, edit] = [Math.floor(step / (EDITS.length + 1)), (step % (EDITS.length + 1)) - 1];
    if (edit < 0) await visit(page, TOUR[stop % TOUR.length]);
    else await page.keyboard.press(EDITS[edit]);
    await page.locator('footer[aria-busy="false"]').waitFor();
    if ((step + 1) % stride === 0) samples.push(await sample(page, step + 1));
  }
  return {
    samples,
    messages,
    ...(await page.evaluate<Pick<Endurance, 'contexts' | 'lostContexts'>>('window.webgl')),
  };
}

/** A software GL driver writes to the console about its own speed, and Playwright about its own settings. */
function isFromPage(text: string): boolean {
  return !/GL Driver Message \(OpenGL, Performance|blocked by Playwright/.test(text);
}

async function visit(page: Page, [example, ...tabs]: string[]): Promise<void> {
  await page.locator('header').getByText('Examples').click();
  await page.locator(`a[href="#example=${example}"]`).click();
  for (const tab of tabs) await page.locator(`.pane-bar [role="tab"]:text-is("${tab}")`).click();
  await page.locator('[aria-label="Source"] .monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+End');
}

async function sample(page: Page, steps: number): Promise<Sample> {
  await page.waitForSelector('[aria-busy="true"]', { state: 'detached' });
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devTools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await devTools.send('Memory.getDOMCounters');
  await devTools.detach();
  return {
    steps,
    heapMegabytes: usedSize / 1e6,
    nodes,
    listeners: jsEventListeners,
    workers: page.workers().length,
  };
}
