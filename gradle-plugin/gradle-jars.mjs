import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installDebianPackages, packageFor } from '../scripts/support/debian.mjs';
import { isOnPath } from '../scripts/support/run.mjs';
import { jarsOf } from '../test/android/rig/tools.mjs';

/** The class path to compile against: that of the Gradle at GRADLE_HOME, else the Gradle 8.7 that the tests pin. */
export async function gradleJars(home = process.env.GRADLE_HOME) {
  if (home) {
    if (existsSync(join(home, 'lib'))) return [join(home, 'lib/*'), join(home, 'lib/plugins/*')];
    throw new Error(`${home} has no lib folder. Set GRADLE_HOME to the folder of Gradle 8.6 or later.`);
  }
  if (isOnPath('apt-get')) {
    await installDebianPackages([...packageFor('javac', 'default-jdk-headless'), ...packageFor('mvn', 'maven')]);
  } else if (!isOnPath('mvn')) {
    throw new Error('The plugin compiles against Gradle. Set GRADLE_HOME to Gradle 8.6 or later, or install Maven.');
  }
  return (await jarsOf('gradle')).filter((jar) => /^(gradle-api|groovy)-\d/.test(basename(jar)));
}
