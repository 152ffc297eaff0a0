import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/install/*.test.mjs'],
    // An install from git runs a whole build.
    maxConcurrency: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    reporters: 'verbose',
  },
});
