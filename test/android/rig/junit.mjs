import { delimiter } from 'node:path';
import { java } from './jvm.mjs';
import { testSetupOf } from './outputs.mjs';
import { jarsOf } from './tools.mjs';

/**
 * Runs a compiled module's own unit tests, with nothing from Android on the classpath, and returns how many passed.
 * Throws when one fails.
 */
export async function runUnitTests(module) {
  const { classpath, onJUnitPlatform } = testSetupOf(module);
  const ownClasses = classpath.filter((path) => path.startsWith(module.root));
  const kotlinLibrary = classpath.filter((path) => path.includes('kotlin-stdlib'));
  const output = await java([
    ...['-jar', ...(await jarsOf('junitConsole')), 'execute'],
    ...['--class-path', [...ownClasses, ...kotlinLibrary].join(delimiter), '--scan-class-path'],
    // As in Gradle, one runner does not see the other's tests.
    ...['--include-engine', onJUnitPlatform ? 'junit-jupiter' : 'junit-vintage'],
  ]);
  return Number(/(\d+) tests successful/.exec(output)[1]);
}
