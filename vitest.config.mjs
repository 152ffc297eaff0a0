import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/*/**/*.test.mjs'],
    // These have commands of their own, since they install tools.
    exclude: ['test/android/**', 'test/install/**', 'test/windows/**'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
