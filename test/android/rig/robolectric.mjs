import { delimiter, join } from 'node:path';
import { readFile, rigPath, scratchDir, writeFile } from './files.mjs';
import { java, javac } from './jvm.mjs';
import { testClasspathOf } from './outputs.mjs';
import { jarsOf, toolDir } from './tools.mjs';

const HELPERS = [rigPath('java/JUnitReport.java'), rigPath('java/WindowWithBars.java')];

/** The source of a test in java/. */
export const testSource = (name) => readFile(rigPath('java', `${name}.java`));

function classNameOf(source) {
  return `${/^package (.*);/m.exec(source)[1]}.${/^public class (\w+)/m.exec(source)[1]}`;
}

/**
 * Runs JUnit 4 tests, given as Java source, against a compiled app. `properties` become system properties.
 * Returns `outcomes[className][testName]`, which is `passed` or a stack trace.
 */
export async function runRobolectric(module, sources, properties = {}) {
  const dir = scratchDir('robolectric');
  // The tests are written for API 35, whatever the app is compiled for.
  const api35 = join(process.env.SCAFFOLD_ANDROID_SDK, 'platforms/android-35/android.jar');
  const classpath = [dir, api35, ...(await jarsOf('robolectric')), ...testClasspathOf(module)].join(delimiter);

  const files = sources.map((source) => {
    const file = join(dir, `${classNameOf(source).replaceAll('.', '/')}.java`);
    writeFile(file, source);
    return file;
  });
  await javac(['-proc:none', '-cp', classpath, '-d', dir, ...HELPERS, ...files]);

  const allProperties = {
    'java.io.tmpdir': dir,
    'robolectric.offline': true,
    // No screen here uses TLS, and loading it is slow.
    'robolectric.conscryptMode': 'OFF',
    'robolectric.dependency.dir': await toolDir('robolectricRuntimes'),
    ...properties,
  };
  const flags = Object.entries(allProperties).map(([key, value]) => `-D${key}=${value}`);
  // The plugin gives Robolectric the app's resources by paths relative to the Gradle module.
  const output = await java(['-Xms1g', ...flags, '-cp', classpath, 'rig.JUnitReport', ...sources.map(classNameOf)], {
    cwd: module.dir,
  });
  return readOutcomes(output);
}

function readOutcomes(output) {
  const results = [...output.matchAll(/^RESULT\t(.*?)\t(.*?)\t(.*)$/gm)];
  if (results.length === 0) throw new Error(`JUnit ran no test:\n${output}`);
  const outcomes = {};
  for (const [, className, testName, outcome] of results) {
    outcomes[className] = { ...outcomes[className], [testName]: outcome };
  }
  return outcomes;
}
