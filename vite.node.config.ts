import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type EnvironmentOptions, type Plugin } from 'vite';
import { declarations } from './scripts/support/declarations.js';

const LIBRARY = 'src/library/index.ts';

const executable: Plugin = {
  name: 'executable',
  writeBundle({ dir = '.' }, bundle) {
    for (const [name, file] of Object.entries(bundle))
      if (file.type === 'chunk' && file.isEntry) chmodSync(join(dir, name), 0o755);
  },
};

/** Everything is bundled, so the package has no dependencies. */
function bundle(outDir: string, input: Record<string, string>, plugins: Plugin[]): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: true },
    build: {
      outDir,
      target: 'node20',
      reportCompressedSize: false,
      rolldownOptions: {
        checks: { bundlerTimings: false },
        input,
        plugins,
        output: { chunkFileNames: 'shared/[name].js' },
      },
    },
  };
}

export default defineConfig({
  cacheDir: '.cache/vite',
  publicDir: false,
  environments: {
    commands: bundle('dist/bin', { ffc: 'src/cli/ffc.ts', 'ffc-playground': 'src/cli/ffcPlayground.ts' }, [
      executable,
    ]),
    library: bundle('dist/lib', { index: LIBRARY }, [declarations(LIBRARY)]),
  },
  builder: {
    async buildApp(builder) {
      await builder.build(builder.environments.commands);
      await builder.build(builder.environments.library);
    },
  },
});
