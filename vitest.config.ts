import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vitest',
  test: {
    include: ['{src,scripts}/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    // Some tests call g++. The limit only stops a hang: speed is measured in bench/.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
