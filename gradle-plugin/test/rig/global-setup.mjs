import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { REPO } from '../../../editors/support/paths.mjs';
import { JAVAC_FLAGS, JVM, sourcesIn } from '../../../jvm/build.mjs';
import { installDebianPackages, packageFor } from '../../../scripts/support/debian.mjs';
import { findSdk } from '../../../test/android/rig/find-sdk.mjs';
import { USER_HOME, fillUserHome } from '../../../test/android/rig/gradle.mjs';
import { QUICK_JVM, javac, jvmEnv, requireJdk17 } from '../../../test/android/rig/jvm.mjs';
import { buildRepository } from '../../repository.mjs';
import { USUAL, homeOfGradle } from './versions.mjs';

async function startTestKit(classPath) {
  const args = [...QUICK_JVM, '-cp', classPath, 'scaffoldmvp.TestKitDriver', USER_HOME];
  const jvm = spawn('java', args, { env: jvmEnv, stdio: ['pipe', 'pipe', 'inherit'] });
  const exit = once(jvm, 'exit');
  const { value: port } = await createInterface(jvm.stdout)[Symbol.asyncIterator]().next();
  if (!port) throw new Error('TestKit did not start.');
  return { port: Number(port), stop: () => jvm.stdin.end() && exit };
}

/** The tools are those of the Android suite. The plugin is tested as the jar that a user gets. */
export default async function setUp({ provide }) {
  await installDebianPackages([...packageFor('javac', 'openjdk-17-jdk-headless'), ...packageFor('mvn', 'maven')]);
  await requireJdk17();
  const gradleHome = await homeOfGradle(USUAL);
  process.env.SCAFFOLD_ANDROID_SDK = await findSdk();
  fillUserHome();

  const scratch = mkdtempSync(join(tmpdir(), 'scaffold-gradle-'));
  process.env.SCAFFOLD_ANDROID_SCRATCH = scratch;
  // The init script must survive such a path.
  const repository = join(scratch, "Jo's $repository");
  const { jar, initScript } = await buildRepository(repository);

  const drivers = join(scratch, 'drivers');
  const gradleClassPath = [drivers, jar, join(gradleHome, 'lib/*'), join(gradleHome, 'lib/plugins/*')].join(delimiter);
  const sources = sourcesIn(join(JVM, 'test/java'), join(REPO, 'gradle-plugin/test/java'));
  await javac([...JAVAC_FLAGS, '-cp', gradleClassPath, '-d', drivers, ...sources]);
  const testKit = await startTestKit(gradleClassPath);

  provide('classPath', [drivers, jar].join(delimiter));
  provide('gradle', { repository, initScript, port: testKit.port });
  return async () => {
    await testKit.stop();
    rmSync(scratch, { recursive: true, force: true });
  };
}
