import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, stop } from './commands.js';

/** Installs the packages of package-lock.json, unless all are there in the right versions. */
export function ensurePackages() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    stop(`This needs Node.js 20.19 or later, not ${process.version}.`);

  /** @type {Record<string, { version: string, optional?: boolean }>} */
  const locked = readJson('package-lock.json').packages;
  const isComplete = Object.entries(locked).every(([folder, { version, optional }]) => {
    const manifest = join(folder, 'package.json');
    return (
      !folder || optional || (existsSync(join(ROOT, manifest)) && readJson(manifest).version === version)
    );
  });
  // Without scripts, as `prepare` would build everything. The other flags undo what an outer npm may pass down.
  const install = 'npm ci --ignore-scripts --include=dev --global=false --dry-run=false --no-audit --no-fund';
  if (!isComplete && !run(install))
    stop('The packages could not be installed. Check the network, then run: npm ci');
}

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
}
