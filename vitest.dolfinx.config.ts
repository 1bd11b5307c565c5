import { defineConfig } from 'vitest/config';

/** The checks that need DOLFINx. `.ci/run` runs them, and `npm test` does not. */
export default defineConfig({
  cacheDir: '.cache/vitest',
  test: { include: ['src/**/testing/*.dolfinx.ts'], testTimeout: 300_000 },
});
