import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findOnPath } from '../../../scripts/support/run.mjs';
import { condaPrefix } from './conda.mjs';

/** What both the Android Gradle plugin 8.5 and the Kotlin plugin 2.0 run on. */
export const GRADLE_8 = { name: 'Gradle 8.7 or a later 8', suits: /^8\.([7-9]|1\d)\b/, pinned: '8.11.1' };

/** The version of the Gradle in this folder, or '' if there is none. */
export function gradleVersionAt(home) {
  const jars = existsSync(join(home, 'lib')) ? readdirSync(join(home, 'lib')) : [];
  return /^gradle-core-api-(.*)\.jar$/m.exec(jars.join('\n'))?.[1] ?? '';
}

const homeOf = (program) => join(realpathSync(program), '../..');

function foldersIn(dir) {
  const entries = existsSync(dir) ? readdirSync(dir, { withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => join(dir, name));
}

/** What `./gradlew` has downloaded, each in a folder such as `gradle-8.9-bin/<hash>/gradle-8.9`. */
function wrapperHomes() {
  const userHome = process.env.GRADLE_USER_HOME || join(homedir(), '.gradle');
  return foldersIn(join(userHome, 'wrapper/dists')).flatMap(foldersIn).flatMap(foldersIn);
}

function installedHomes() {
  const program = findOnPath('gradle');
  const onPath = program && homeOf(program);
  // Homebrew's program is a wrapper around the one in libexec.
  return [process.env.GRADLE_HOME, onPath, onPath && join(onPath, 'libexec'), ...wrapperHomes()].filter(Boolean);
}

/** The folder of a Gradle that suits: the one at GRADLE_HOME, on PATH or of a wrapper, else conda-forge's pinned one. */
export async function findGradle({ name, suits, pinned }) {
  const installed = installedHomes().find((home) => suits.test(gradleVersionAt(home)));
  if (installed) return installed;

  const alternative = `Or install ${name}, and put it on PATH or its folder in GRADLE_HOME.`;
  // Without its dependencies, it runs on the machine's JDK.
  return homeOf(join(await condaPrefix('gradle', pinned, { flags: ['--no-deps'], alternative }), 'bin/gradle'));
}
