// npm runs this before it packs the project or installs it from git, neither of which has dist/ otherwise.
import { relative } from 'node:path';
import { ROOT, run, stop } from './support/commands.js';
import { ensurePackages } from './support/packages.js';

// It also runs this after it has installed the project's own packages, and then there is nothing to build for.
const { npm_command: command = '', npm_config_global: isGlobal, INIT_CWD: startedIn = '' } = process.env;
const installsOwnPackages =
  ['install', 'ci'].includes(command) && !isGlobal && relative(ROOT, startedIn) === '';

if (!installsOwnPackages) {
  ensurePackages();
  if (!run('npm run build')) stop('The build failed.');
}
