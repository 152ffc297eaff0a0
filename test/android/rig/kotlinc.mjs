import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { scratchDir } from './files.mjs';
import { java } from './jvm.mjs';
import { testClasspathOf } from './outputs.mjs';
import { toolDir } from './tools.mjs';

/**
 * Compiles the Kotlin of built modules again, all at once, with a newer compiler than the builds have.
 * Returns what it printed, which is nothing for clean code.
 */
export async function compileWithNewestKotlin(modules, flags) {
  const home = await toolDir('kotlinc');
  const classpath = new Set(modules.flatMap(testClasspathOf));
  const compiler = ['-cp', join(home, 'lib/kotlin-compiler.jar'), 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler'];
  return java([
    ...[...compiler, '-kotlin-home', home, ...flags],
    ...['-cp', [...classpath].filter(existsSync).join(delimiter), '-d', scratchDir('kotlinc')],
    ...modules.flatMap((module) => module.sources('.kt')),
  ]).catch((failure) => failure.message);
}
