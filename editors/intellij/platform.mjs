import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installDebianPackages, packageFor } from '../../scripts/support/debian.mjs';
import { isOnPath } from '../../scripts/support/run.mjs';

export const DEBIAN_PACKAGES = [
  ...['platform-api', 'platform-impl', 'core', 'utils', 'extensions'].map((part) => `libintellij-${part}-java`),
  ...packageFor('javac', 'default-jdk-headless'),
];

export const debianJars = (...names) => names.map((name) => `/usr/share/java/${name}.jar`);

export const PLATFORM_JARS = debianJars(
  ...['platform-api', 'platform-impl', 'core', 'util', 'util-rt', 'extensions'].map((part) => `intellij-${part}`),
  'org.jetbrains.annotations-java8',
  'picocontainer-1.3',
);

/** The jars to compile against: those of the IDE at INTELLIJ_HOME, else Debian's part of the platform. */
export async function platformJars(ideHome = process.env.INTELLIJ_HOME) {
  if (ideHome) {
    const lib = [join(ideHome, 'lib'), join(ideHome, 'Contents/lib')].find(existsSync);
    if (!lib) throw new Error(`${ideHome} has no lib folder. Set INTELLIJ_HOME to the folder of an installed IDE.`);
    return readdirSync(lib).flatMap((name) => (name.endsWith('.jar') ? join(lib, name) : []));
  }
  if (!isOnPath('apt-get')) {
    throw new Error(
      'The plugin compiles against an IDE. Set INTELLIJ_HOME to the folder of Android Studio or IntelliJ.',
    );
  }
  await installDebianPackages(DEBIAN_PACKAGES);
  return PLATFORM_JARS;
}
