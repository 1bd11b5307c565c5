import { defineConfig } from '@playwright/test';
import { CHROMIUM_LAUNCH } from './e2e/support/browsers';
import { SUB_PATH } from './e2e/support/staticServer';

const port = Number(process.env.PORT ?? 4173);
const baseURL = `http://localhost:${port}${SUB_PATH}`;
const build = process.env.SKIP_BUILD ? '' : 'npm run build:site -- --logLevel warn && ';

export default defineConfig({
  testDir: 'e2e',
  // The limits only stop a hang: speed is measured in bench/.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    launchOptions: CHROMIUM_LAUNCH,
    permissions: ['clipboard-read', 'clipboard-write'],
    // Filling the offline cache in every test would only cost time. offline.spec.ts allows it.
    serviceWorkers: 'block',
  },
  webServer: { command: `${build}npx tsx e2e/support/serve.ts ${port}`, url: baseURL, timeout: 300_000 },
});
