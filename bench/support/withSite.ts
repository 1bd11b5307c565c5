import { chromium, type Page } from '@playwright/test';
import { execSync } from 'node:child_process';
import { CHROMIUM_LAUNCH } from '../../e2e/support/browsers';
import { serveSite } from '../../e2e/support/staticServer';

/** Builds and serves the site, and lends a Chromium page of the size that the design is made for. */
export async function withSite<Result>(
  measure: (page: Page, url: string) => Promise<Result>,
): Promise<Result> {
  if (!process.env.SKIP_BUILD)
    execSync('npm run --silent build:site -- --logLevel error', { stdio: 'inherit' });
  const browser = await chromium.launch(CHROMIUM_LAUNCH);
  const server = await serveSite();
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    // tsx names the functions that it compiles through this helper, which those sent to the page then need.
    await page.addInitScript('globalThis.__name = (named) => named');
    return await measure(page, server.url);
  } finally {
    server.close();
    await browser.close();
  }
}
