// npm runs this before it packs the project or installs it from git, neither of which has dist/ otherwise.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ROOT, run, stop } from './support/commands.js';
import { ensurePackages } from './support/packages.js';

const { env } = process;
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';
// npm also runs this after an `npm install` inside the project, and does one itself in its clone of a git URL.
const isInnerInstall =
  ['install', 'ci'].includes(env.npm_command ?? '') && relative(ROOT, env.INIT_CWD ?? '') === '';

if (isInnerInstall && isGlobal && env._PACOTE_NO_PREPARE_) undoLinkToClone();
else if (!isInnerInstall || isGlobal) {
  ensurePackages();
  if (!run('npm run build')) stop('The build failed.');
}

/**
 * In `npm install --global git+URL`, the inner install is global too, by a fault of npm. It swaps the package's new
 * folder for a link to the clone, which is deleted soon after. This puts the empty folder back.
 */
function undoLinkToClone() {
  const lib = process.platform === 'win32' ? '' : 'lib';
  const folder = join(env.npm_config_global_prefix ?? '', lib, 'node_modules', env.npm_package_name ?? '');
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync(ROOT)) return;
  unlinkSync(folder);
  mkdirSync(folder);
}
