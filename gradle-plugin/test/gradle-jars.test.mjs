import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { TestProject } from '../../test/support/project.mjs';
import { gradleJars } from '../gradle-jars.mjs';

const downloaded = (version) => `wrapper/dists/gradle-${version}-bin/hash/gradle-${version}`;

function userHomeWith(...versions) {
  const jars = versions.map((version) => [`${downloaded(version)}/lib/gradle-core-api-${version}.jar`, '']);
  const { root } = new TestProject(Object.fromEntries(jars));
  vi.stubEnv('GRADLE_USER_HOME', root);
  vi.stubEnv('GRADLE_HOME', '');
  vi.stubEnv('PATH', '');
  return root;
}

afterEach(() => vi.unstubAllEnvs());

test('the plugin is compiled against a Gradle that a wrapper has downloaded, if it is new enough', async () => {
  const userHome = userHomeWith('7.6', '8.13');
  expect(await gradleJars()).toContain(join(userHome, downloaded('8.13'), 'lib/*'));
});

test('GRADLE_HOME comes first, and must hold a Gradle', async () => {
  const userHome = userHomeWith('8.13', '9.0.0');
  vi.stubEnv('GRADLE_HOME', join(userHome, downloaded('9.0.0')));
  expect(await gradleJars()).toContain(join(userHome, downloaded('9.0.0'), 'lib/*'));

  vi.stubEnv('GRADLE_HOME', userHome);
  await expect(gradleJars()).rejects.toThrow('holds no Gradle');
});
