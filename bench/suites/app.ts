import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { SITE } from '../../e2e/support/staticServer';
import { figure, median, printTable } from '../support/report';
import { withSite } from '../support/withSite';

/** The examples of chapter 6 of the manual. */
const EXAMPLES = [
  'mass',
  'poisson',
  'poisson-system',
  'elasticity',
  'convection',
  'heat',
  'stokes',
  'mixed-poisson',
  'dg',
  'newton-quadrature',
];

const KEYSTROKES = 20;

const EDITOR = '[aria-label="Source"] .view-lines';

export default async function app(): Promise<void> {
  await withSite(async (page, url) => {
    await reportFirstScreen(page, url);
    await reportKeystrokes(page, url);
  });
}

async function reportFirstScreen(page: Page, url: string): Promise<void> {
  const fetched = new Set<string>();
  page.context().on('request', (request) => fetched.add(request.url()));
  await page.addInitScript(markFirstMathematics);
  await page.goto(url);
  for (const part of [EDITOR, '[aria-label="C++"] .view-lines', '[aria-label="Element"] canvas'])
    await page.waitForSelector(part);
  await page.waitForLoadState('networkidle');
  const files = [...fetched]
    .filter((each) => each.startsWith(url))
    .map((each) => each.slice(url.length) || 'index.html');
  const bytes = files.reduce((sum, name) => sum + gzipSync(readFileSync(new URL(name, SITE))).length, 0);
  const [mathematics, monaco] = await page.evaluate(() => [
    performance.getEntriesByName('mathematics')[0].startTime,
    performance.getEntriesByType('resource').filter(({ name }) => name.includes('SourceEditor'))[0].startTime,
  ]);
  printTable(
    ['First screen, gzipped (MB)', 'Files', 'Mathematics shown at (ms)', 'Monaco requested at (ms)'],
    [[bytes / 1e6, files.length, mathematics, monaco].map(figure)],
  );
}

function markFirstMathematics(): void {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('.formulas .katex')) return;
    performance.mark('mathematics');
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
}

async function reportKeystrokes(page: Page, url: string): Promise<void> {
  const times = new Map<string, number[]>();
  for (const id of EXAMPLES) times.set(id, await timeKeystrokes(page, `${url}#example=${id}`));
  times.set('all', [...times.values()].flat());
  const percentile95 = (values: number[]): number =>
    values.toSorted((a, b) => a - b)[Math.ceil(0.95 * values.length) - 1];
  printTable(
    ['Keystroke to updated panels', 'Median (ms)', '95th percentile (ms)'],
    [...times].map(([id, values]) => [id, figure(median(values)), figure(percentile95(values))]),
  );
}

/** Each keystroke changes a factor of the bilinear form, and so its mathematics and its code. */
async function timeKeystrokes(page: Page, link: string): Promise<number[]> {
  await page.goto(link);
  await page.click(EDITOR);
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('a = a*2');
  await page.waitForSelector('footer[aria-busy="false"]:has-text("compiled in")');
  const times: number[] = [];
  for (let count = 0; count < KEYSTROKES; count++) {
    await page.keyboard.press('Shift+ArrowLeft');
    const stopwatch = await page.evaluateHandle(timeNextKeystroke);
    await page.keyboard.press(String(3 + (count % 7)));
    times.push(await stopwatch.evaluate(({ milliseconds }) => milliseconds));
  }
  return times;
}

/** Runs in the page: from the key's event to the end of the frame that shows the last change in any panel. */
function timeNextKeystroke(): { milliseconds: Promise<number> } {
  const QUIET_MS = 200;
  const milliseconds = new Promise<number>((resolve) => {
    let [pressed, shown] = [0, 0];
    let quiet: ReturnType<typeof setTimeout>;
    addEventListener('keydown', (event) => (pressed = event.timeStamp), { capture: true, once: true });
    const finish = (): void => {
      if (!pressed || document.querySelector('[aria-busy="true"]')) return;
      observer.disconnect();
      resolve(shown - pressed);
    };
    const observer = new MutationObserver(() => {
      clearTimeout(quiet);
      requestAnimationFrame(() =>
        setTimeout(() => {
          shown = performance.now();
          clearTimeout(quiet);
          quiet = setTimeout(finish, QUIET_MS);
        }),
      );
    });
    for (const part of document.querySelectorAll('.pane-body, footer')) {
      observer.observe(part, {
        childList: true,
        characterData: true,
        subtree: true,
        attributeFilter: ['aria-busy'],
      });
    }
  });
  return { milliseconds };
}
