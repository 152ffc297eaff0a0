import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { run, runWithRetries } from '../../../scripts/support/run.mjs';
import { cacheDir } from './cache.mjs';
import { rigPath, scratchDir, scratchRoot, writeFile } from './files.mjs';
import { jvmEnv, QUICK_JVM } from './jvm.mjs';

// A home of the rig's own keeps the developer's settings and daemons out of the tests.
export const USER_HOME = join(cacheDir, 'gradle-user-home');
export const FAILED_DOWNLOAD = /Could not (GET|HEAD|get resource) /;

export const gradleEnv = () => ({
  ...jvmEnv,
  GRADLE_OPTS: QUICK_JVM.join(' '),
  GRADLE_USER_HOME: USER_HOME,
  ANDROID_USER_HOME: join(cacheDir, 'android-user-home'),
  ANDROID_HOME: process.env.SCAFFOLD_ANDROID_SDK,
  ANDROID_SDK_ROOT: undefined,
});

export function fillUserHome() {
  for (const file of ['gradle.properties', 'init.gradle']) cpSync(rigPath('gradle', file), join(USER_HOME, file));
}

function command(args, cwd) {
  // With its own list of daemons, a run never uses or stops those of another.
  const daemons = `-Dorg.gradle.daemon.registry.base=${join(scratchRoot(), 'daemons')}`;
  return [process.env.SCAFFOLD_ANDROID_GRADLE, [daemons, ...args], { cwd, env: gradleEnv() }];
}

/** Returns what Gradle printed, whether or not the build passed. Every task that can run does. */
export function runGradle(root, tasks) {
  const [gradle, args, options] = command(['--continue', ...tasks], root);
  const retries = { retryOn: FAILED_DOWNLOAD, pausesInSeconds: [5, 20] };
  // Through two pipes, a compiler's errors can overtake the heading of their task, and count for another module.
  const withOnePipe = ['-c', 'exec "$@" 2>&1', 'sh', gradle, ...args];
  return runWithRetries('sh', withOnePipe, { ...options, ...retries }).catch((failure) => failure.message);
}

/** Starts the daemon, and has it fetch the plugins. */
export async function startGradle() {
  fillUserHome();
  const root = scratchDir('warm-up');
  writeFile(join(root, 'settings.gradle'), '');
  cpSync(rigPath('gradle/root.gradle'), join(root, 'build.gradle'));
  await runWithRetries(...command(['help'], root));
}

export const stopGradle = () => run(...command(['--stop'], scratchRoot()));
