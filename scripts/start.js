// `npm start`: installs what is missing and serves the playground. Options go to Vite: `npm start -- --port 8000`.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './support/commands.js';
import { ensurePackages } from './support/packages.js';

ensurePackages();
if (process.env.PORT && !process.argv.some((word) => word.startsWith('--port')))
  process.argv.push('--port', process.env.PORT);
// In this process, so that whatever stops it stops the server too.
process.chdir(ROOT);
await import(pathToFileURL(join(ROOT, 'node_modules/vite/bin/vite.js')).href);
