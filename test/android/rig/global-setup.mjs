import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installDebianPackages, packageFor } from '../../../scripts/support/debian.mjs';
import { GRADLE_8, findGradle } from './find-gradle.mjs';
import { findSdk } from './find-sdk.mjs';
import { startGradle, stopGradle } from './gradle.mjs';
import { requireJdk17 } from './jvm.mjs';
import { toolDir } from './tools.mjs';

const TOOLS = ['robolectric', 'robolectricRuntimes', 'aapt2', 'kotlinc', 'ktlint', 'checkstyle'];

async function installTools() {
  process.env.SCAFFOLD_ANDROID_SDK = await findSdk();
  for (const name of TOOLS) await toolDir(name);
}

export default async function setUp() {
  await installDebianPackages([...packageFor('javac', 'openjdk-17-jdk-headless'), ...packageFor('mvn', 'maven')]);
  await requireJdk17();

  const scratch = mkdtempSync(join(tmpdir(), 'scaffold-android-'));
  process.env.SCAFFOLD_ANDROID_SCRATCH = scratch;
  process.env.SCAFFOLD_ANDROID_GRADLE = join(await findGradle(GRADLE_8), 'bin/gradle');
  // Both mostly wait for downloads.
  await Promise.all([startGradle(), installTools()]);

  return async () => {
    await stopGradle();
    if (process.env.SCAFFOLD_ANDROID_KEEP) console.log(`Projects and builds are kept in ${scratch}`);
    else rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
  };
}
