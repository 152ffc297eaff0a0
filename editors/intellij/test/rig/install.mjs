import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { packageFor } from '../../../../scripts/support/debian.mjs';
import { copyFromMaven } from '../../../../test/android/rig/maven.mjs';
import { cacheDir, fillOnce } from '../../../support/cache.mjs';
import { DIST, EDITORS } from '../../../support/paths.mjs';
import { compileJava } from '../../build.mjs';
import { PLATFORM_JARS, debianJars } from '../../platform.mjs';

// default-jre has the X11 libraries that a headless JDK lacks.
export const DEBIAN_PACKAGES = [
  'default-jre',
  'xvfb',
  'fonts-dejavu-core',
  'unzip',
  'libguava-java',
  'libgoogle-gson-java',
  ...packageFor('mvn', 'maven'),
];

// FlatLaf gives pictures of the dialog the IDE's look, which Debian's part of the platform lacks.
const FROM_MAVEN = {
  jars: ['com.formdev:flatlaf:3.5.4'],
  jarsWithDependencies: ['org.jetbrains.intellij.plugins:structure-intellij:3.305'],
};
export const MAVEN_JARS = cacheDir('intellij-jars', JSON.stringify(FROM_MAVEN));

export const installMavenJars = () => fillOnce(MAVEN_JARS, (draft) => copyFromMaven(FROM_MAVEN, draft));

const DRIVER_CLASSES = join(DIST, 'driver');
/** What platform 2026.2 has, and older ones lack. */
export const CLASSES_OF_2026 = join(DIST, 'driver-2026');
const JARS = [
  ...PLATFORM_JARS,
  ...debianJars('gson', 'guava', 'libtrove-intellij', 'jdom2-intellij', 'log4j-1.2', 'jna', 'jna-platform'),
  ...debianJars('intellij-java-compatibility'),
  join(MAVEN_JARS, 'flatlaf-3.5.4.jar'),
];
export const DRIVER_CLASS_PATH = [DRIVER_CLASSES, join(EDITORS, 'intellij/test/resources'), ...JARS].join(':');

export async function compileDriver() {
  for (const dir of [DRIVER_CLASSES, CLASSES_OF_2026]) rmSync(dir, { recursive: true, force: true });
  await compileJava(join(EDITORS, 'intellij/test/java-2026'), JARS, CLASSES_OF_2026);
  await compileJava(join(EDITORS, 'intellij/test/java'), [...JARS, CLASSES_OF_2026], DRIVER_CLASSES);
}
