// npm runs this before it packs the project or installs it from git, neither of which has dist/ otherwise.
import { run, stop } from './support/commands.js';
import { ensurePackages } from './support/packages.js';

ensurePackages();
if (!run('npm run build')) stop('The build failed.');
