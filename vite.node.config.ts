import { chmodSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { defineConfig, type EnvironmentOptions, type Plugin, type Rolldown } from 'vite';
import { declarations } from './scripts/support/declarations.js';
import { loadCachedModule } from './src/cli/cachedModule.js';

const LIBRARY = 'src/library/index.ts';
const EXAMPLES = 'src/examples/sources';

const runnable: Plugin = {
  name: 'runnable',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
  writeBundle({ dir = '.' }, bundle) {
    for (const [name, file] of Object.entries(bundle))
      if (file.type === 'chunk' && file.code.startsWith('#!')) chmodSync(join(dir, name), 0o755);
  },
};

/** Compiles the examples once, and stores the bytecode that this took for `ffc` to start from. */
const bytecode: Plugin = {
  name: 'bytecode',
  writeBundle({ dir = '.' }) {
    const { exports, saveCache } = loadCachedModule<{ runFfc(...given: unknown[]): number }>(
      resolve(dir, 'runFfc.js'),
    );
    const examples = readdirSync(EXAMPLES).map((name) => join(EXAMPLES, name));
    const folder = mkdtempSync(join(tmpdir(), 'ffc-build-'));
    const status = exports.runFfc(['-s', '-o', folder, ...examples], 'public', {
      out: console.log,
      error: console.error,
    });
    rmSync(folder, { recursive: true });
    if (status !== 0) this.error('The examples do not compile.');
    saveCache();
  },
};

/** Everything is bundled, so the package has no dependencies. */
function bundle(outDir: string, options: Rolldown.RolldownOptions): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: true },
    build: {
      outDir,
      target: 'node20',
      reportCompressedSize: false,
      rolldownOptions: { ...options, checks: { bundlerTimings: false } },
    },
  };
}

export default defineConfig({
  cacheDir: '.cache/vite',
  publicDir: false,
  environments: {
    commands: bundle('dist/bin', {
      input: {
        ffc: 'src/cli/ffc.ts',
        'ffc-playground': 'src/cli/ffcPlayground.ts',
        runFfc: 'src/cli/runFfc.ts',
      },
      // Much of a run of `ffc` is start-up, and Node loads minified CommonJS soonest.
      output: {
        format: 'cjs',
        minify: true,
        entryFileNames: '[name].js',
        chunkFileNames: 'shared/[name].js',
      },
      plugins: [runnable, bytecode],
    }),
    library: bundle('dist/lib', { input: { index: LIBRARY }, plugins: [declarations(LIBRARY)] }),
  },
  builder: {
    async buildApp(builder) {
      await builder.build(builder.environments.commands);
      await builder.build(builder.environments.library);
    },
  },
});
