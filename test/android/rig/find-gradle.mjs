import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, isOnPath, run } from '../../../scripts/support/run.mjs';
import { cachePath, fillOnce } from './cache.mjs';
import { filesUnder, readFile, rigPath, scratchDir } from './files.mjs';
import { java, javac } from './jvm.mjs';
import { GRADLE_VERSION, pins, toolDir } from './tools.mjs';

// What both the Android Gradle plugin 8.5 and the Kotlin plugin 2.0 run on.
const SUITABLE_VERSION = /^Gradle 8\.([7-9]|1\d)\b/m;

/** The command that runs Gradle: the installed one if it suits, else a stand-in. */
export async function findGradle() {
  if (isOnPath('gradle')) {
    const { output } = await attempt('gradle', ['--version']);
    if (SUITABLE_VERSION.test(output)) return 'gradle';
  }
  return join(await layOutGradle(), 'bin/gradle');
}

/** The folder of the stand-in. */
export function layOutGradle() {
  const program = rigPath('stand-ins/GradleHome.java');
  const compileTask = rigPath('stand-ins/IncrementalCompileTask.java');
  const files = rigPath('stand-ins/gradle');
  const recipe = [pins.gradle, [program, compileTask, ...filesUnder(files)].map(readFile)];
  return fillOnce(cachePath('gradle-stand-in', recipe), async (home) => {
    await java([program, GRADLE_VERSION, await toolDir('gradle'), home]);
    const classes = scratchDir('classes');
    await javac(['-d', classes, compileTask]);
    const pluginJar = join(home, `lib/gradle-java-compiler-plugin-${GRADLE_VERSION}.jar`);
    await run('jar', ['--update', '--file', pluginJar, '-C', classes, '.']);
    cpSync(files, home, { recursive: true });
  });
}
