import { expect, test } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { FIREFOX_PATH } from './support/browsers';

// Playwright drives only its own patched Firefox. Puppeteer drives the one that people have, over WebDriver BiDi.
test('the main flows work in Firefox', async ({ baseURL }) => {
  expect(FIREFOX_PATH, 'Install Firefox, or set FIREFOX_PATH to where it is.').toBeDefined();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: FIREFOX_PATH,
    defaultViewport: { width: 1440, height: 900 },
    timeout: 120_000,
  });
  try {
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const shows = (selector: string, pattern: RegExp) =>
      expect
        .poll(() =>
          page.evaluate(
            (sought) => document.querySelector(sought)?.textContent?.replaceAll('\u00a0', ' ') ?? '',
            selector,
          ),
        )
        .toMatch(pattern);
    const click = (kind: string, text: string) => page.locator(`${kind}::-p-text(${text})`).click();
    const [source, mathematics] = ['[aria-label="Source"] .view-lines', '[aria-label="Mathematics"]'];

    await test.step('the first screen', async () => {
      await page.goto(baseURL);
      await shows(mathematics, /∇v⋅∇u/);
      await shows('[role="tabpanel"][aria-label="C++"] .view-lines', /tabulate_tensor/);
      await shows('[role="tabpanel"][aria-label="Element"]', /Lagrange/);
    });

    await test.step('an error, and its repair', async () => {
      await page.locator(source).click();
      await page.keyboard.type('M = f*f');
      await shows('.messages', /Line/);
      await page.keyboard.type('*dx # end');
      await shows('footer', /in M/);
    });

    await test.step('a draft and a link', async () => {
      await page.reload();
      await shows(source, /M = f\*f\*dx # end/);
      await click('button', 'Share');
      await page.waitForSelector('.share input');
      const link = await page.$eval('.share input', (input) => input.value);
      await page.evaluate(() => localStorage.clear());
      await page.goto('about:blank');
      await page.goto(link);
      await shows('footer', /in M/);
    });

    await test.step('Tensor, Stages and Solve', async () => {
      await click('[role="tab"]', 'Tensor');
      await shows('[role="tabpanel"][aria-label="Tensor"]', /1\/2/);
      await click('[role="tab"]', 'Stages');
      await shows('[role="tabpanel"][aria-label="Stages"]', /∫/);
      await click('[role="tab"]', 'Solve');
      await shows('[role="tabpanel"][aria-label="Solve"]', /\d unknowns/);
    });

    await test.step('an example in UFL', async () => {
      await click('button', 'Examples');
      await page.locator('a[href="#example=hyperelasticity"]').click();
      await shows(mathematics, /tr.*\(C\)/);
    });
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
