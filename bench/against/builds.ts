import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as library from '../../src/library/index';

/** A built checkout of this project. It is used only through its library and its command. */
export interface Build {
  readonly folder: string;
  readonly library: typeof library;
}

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const libraryIn = (folder: string): string => join(folder, 'dist/lib/index.js');
const git = (...words: string[]): Buffer => execFileSync('git', words, { cwd: ROOT, maxBuffer: 2 ** 30 });

function build(folder: string): void {
  execFileSync('npm', ['run', 'build:node'], { cwd: folder, stdio: 'pipe' });
}

async function load(folder: string): Promise<Build> {
  return { folder, library: await import(pathToFileURL(libraryIn(folder)).href) };
}

export function thisBuild(): Promise<Build> {
  build(ROOT);
  return load(ROOT);
}

/** A folder is taken as it was last built. A git revision is built once, in .cache, with our node_modules. */
export function otherBuild(pathOrRevision: string): Promise<Build> {
  if (existsSync(join(pathOrRevision, 'package.json'))) {
    if (existsSync(libraryIn(pathOrRevision))) return load(resolve(pathOrRevision));
    throw new Error(`${pathOrRevision} is not built: run \`npm run build:node\` there.`);
  }
  const commit = String(git('rev-parse', '--verify', `${pathOrRevision}^{commit}`)).trim();
  const folder = join(ROOT, '.cache/against', commit);
  if (!existsSync(libraryIn(folder))) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x'], { cwd: folder, input: git('archive', commit) });
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
    build(folder);
  }
  return load(folder);
}
