import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/windows/*.test.mjs'],
    globalSetup: 'test/windows/set-up-wine.mjs',
    testTimeout: 300_000,
    reporters: 'verbose',
  },
});
