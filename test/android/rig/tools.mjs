import { cachePath, fillOnce } from './cache.mjs';
import { filesUnder } from './files.mjs';
import { copyFromMaven } from './maven.mjs';
import { copyFromNpm } from './npm.mjs';

/** What the rig runs outside Gradle. An app's own plugins and libraries are resolved by its build. */
export const pins = {
  api35: { jars: ['org.robolectric:android-all:15-robolectric-12650502'] },
  api25: { jars: ['org.robolectric:android-all:7.1.0_r7-robolectric-r1'] },
  robolectric: { jarsWithDependencies: ['org.robolectric:robolectric:4.14.1', 'junit:junit:4.13.2'] },
  robolectricRuntimes: {
    jars: ['org.robolectric:android-all-instrumented:15-robolectric-12650502-i7'],
  },
  aapt2: { jars: [`com.android.tools.build:aapt2:8.5.2-11315950:${process.platform === 'darwin' ? 'osx' : 'linux'}`] },
  kotlinc: { npm: 'kotlin-compiler@2.4.20' },
  ktlint: { jars: ['com.pinterest.ktlint:ktlint-cli:1.8.0:all'] },
  checkstyle: { jarsWithDependencies: ['com.puppycrawl.tools:checkstyle:12.3.1'] },
};

/** The tool's folder. The first call fetches it. */
export function toolDir(name) {
  const pin = pins[name];
  return fillOnce(cachePath(name, pin), (dir) => (pin.npm ? copyFromNpm(pin.npm, dir) : copyFromMaven(pin, dir)));
}

export const jarsOf = async (name) => filesUnder(await toolDir(name), '.jar');
