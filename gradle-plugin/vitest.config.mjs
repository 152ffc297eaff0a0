import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: fileURLToPath(new URL('..', import.meta.url)),
    include: ['{gradle-plugin,jvm}/test/*.test.mjs'],
    globalSetup: 'gradle-plugin/test/rig/global-setup.mjs',
    // One Gradle daemon serves every file.
    fileParallelism: false,
    // Every wait ends as soon as its condition holds, so the long limits cost time only when a test fails.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000 } },
    reporters: 'verbose',
  },
});
