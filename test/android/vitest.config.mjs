import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: fileURLToPath(new URL('../..', import.meta.url)),
    include: ['test/android/*.test.mjs'],
    globalSetup: 'test/android/rig/global-setup.mjs',
    // One Gradle daemon serves every file, and a build already uses all the cores.
    fileParallelism: false,
    // Each concurrent test starts a JVM.
    maxConcurrency: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    reporters: 'verbose',
  },
});
