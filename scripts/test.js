// `npm test`: installs what is missing and runs every check, the quickest first.
import { run, stop } from './support/commands.js';
import { ensurePackages } from './support/packages.js';
import { ensureTools } from './support/tools.js';

const CHECKS = [
  'prettier --check .',
  'npm run lint',
  'tsc',
  'vitest run',
  'npm run build',
  'playwright test',
];

ensurePackages();
const settings = { CHROMIUM_PATH: await ensureTools(), SKIP_BUILD: '1' };
for (const check of CHECKS) if (!run(check, settings)) stop(`Failed: ${check}`);
console.log('\nAll checks have passed.');
