import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';

export interface CachedModule<Exports> {
  readonly exports: Exports;
  /** Stores the bytecode of every function that has run so far, beside the file. */
  saveCache(): void;
}

/**
 * Loads one of our CommonJS bundles with its stored bytecode, since parsing takes longer than compiling a form.
 * Another version of Node rejects the bytecode, and parses as usual.
 */
export function loadCachedModule<Exports>(filename: string): CachedModule<Exports> {
  const cache = `${filename}.cache`;
  const script = new Script(`(function (exports, require) {${readFileSync(filename, 'utf8')}\n})`, {
    filename,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  const exports = {} as Exports;
  script.runInThisContext()(exports, createRequire(filename));
  return { exports, saveCache: () => writeFileSync(cache, script.createCachedData()) };
}
