import { cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { copyEngine, version } from '../support/engine.mjs';
import { DIST, EDITORS } from '../support/paths.mjs';
import { run } from '../../scripts/support/run.mjs';
import { platformJars } from './platform.mjs';

const SOURCE = join(EDITORS, 'intellij');
export const PLUGIN_ZIP = join(DIST, `scaffold-mvp-intellij-${version}.zip`);

/** Compiles a folder of sources for Java 11, which platform 2020.3 runs on. */
export function compileJava(sourceDir, jars, classesDir) {
  const sources = readdirSync(sourceDir).map((name) => join(sourceDir, name));
  const flags = ['--release', '11', '-encoding', 'UTF-8', '-proc:none', '-Xlint:all,-path,-classfile,-options'];
  return run('javac', [...flags, '-cp', jars.join(delimiter), '-d', classesDir, ...sources]);
}

export async function buildPlugin(workDir) {
  const classes = join(workDir, 'classes');
  cpSync(join(SOURCE, 'resources'), classes, { recursive: true });
  const descriptor = join(classes, 'META-INF/plugin.xml');
  writeFileSync(descriptor, readFileSync(descriptor, 'utf8').replace('@version@', version));
  await compileJava(join(SOURCE, 'src/scaffoldmvp'), await platformJars(), classes);

  const plugin = join(workDir, 'scaffold-mvp');
  mkdirSync(join(plugin, 'lib'), { recursive: true });
  await run('jar', ['--create', '--file', join(plugin, 'lib/scaffold-mvp.jar'), '-C', classes, '.']);
  copyEngine(join(plugin, 'engine'));
  // The extension makes it CommonJS, whatever package.json lies above the IDE's plugins folder.
  cpSync(join(SOURCE, 'bridge.cjs'), join(plugin, 'bridge.cjs'));
  await run('jar', ['--create', '--no-manifest', '--file', PLUGIN_ZIP, '-C', workDir, 'scaffold-mvp']);
  return PLUGIN_ZIP;
}
