import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type EnvironmentOptions, type Plugin, type Rolldown } from 'vite';
import { declarations } from './scripts/support/declarations.js';

const LIBRARY = 'src/library/index.ts';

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
      },
      // Much of a run of `ffc` is start-up, and Node loads minified CommonJS in ASCII soonest.
      output: {
        format: 'cjs',
        minify: true,
        charset: 'ascii',
        entryFileNames: '[name].js',
        chunkFileNames: 'shared/[name].js',
      },
      plugins: [runnable],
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
