import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Runs a command line in the project's folder, with the project's tools on the path.
 * @param {string} command
 * @param {Record<string, string>} [variables]
 * @returns {boolean} Whether it succeeded.
 */
export function run(command, variables = {}) {
  console.error(`\n$ ${command}`);
  const PATH = [join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const env = { ...process.env, PATH, ...variables };
  // Standard output stays clean, since `npm pack` prints its result there.
  const output = process.env.npm_lifecycle_event === 'prepare' ? 2 : 'inherit';
  return (
    spawnSync(command, { cwd: ROOT, env, shell: true, stdio: ['inherit', output, 'inherit'] }).status === 0
  );
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * The first of some programs that is on the path.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(isProgram);
}

/**
 * @param {string} path
 * @returns {boolean}
 */
export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
