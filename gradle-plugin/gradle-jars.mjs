import { join } from 'node:path';
import { GRADLE_8, findGradle, gradleVersionAt } from '../test/android/rig/find-gradle.mjs';

// The Problems API came in 8.6.
const WITH_PROBLEMS_API = { name: 'Gradle 8.6 or later', suits: /^(8\.[6-9]|8\.\d\d|9|\d\d)/, pinned: GRADLE_8.pinned };

/** The class path to compile against: that of an installed Gradle, else conda-forge's. */
export async function gradleJars() {
  const named = process.env.GRADLE_HOME;
  if (named && !gradleVersionAt(named)) {
    throw new Error(`${named} holds no Gradle. Set GRADLE_HOME to the folder of ${WITH_PROBLEMS_API.name}.`);
  }
  const home = await findGradle(WITH_PROBLEMS_API);
  return [join(home, 'lib/*'), join(home, 'lib/plugins/*')];
}
